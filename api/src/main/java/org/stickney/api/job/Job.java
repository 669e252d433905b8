package org.stickney.api.job;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;

/** One solve, which outlasts the updates of its providers. Once it has ended, it holds nothing of theirs. */
@ProviderType
public interface Job {
    /** Counts from 1, in the order submitted. */
    int number();

    Mission mission();

    /** The providers that it runs on, or last ran on. They change when it goes on after an update. */
    List<Service> services();

    State state();

    /** Asks it to stop, and returns at once. The first reason given becomes that of the solution's failure. */
    void cancel(String reason);

    /**
     * Waits for the end. A job that was cancelled, ran out of time or lost a provider for good gives a solution with a
     * {@link Solution#failure()} and its best rung: a checkpoint, from which another job resumes when given it as a
     * guess. An optimizer that does not stop when told is abandoned, and the solution then holds no trajectory.
     *
     * @throws org.stickney.api.InputException if the mission does not fit the providers' bodies or models
     * @throws ProviderException if a provider threw, or the optimizer's result is not a number
     */
    Solution await() throws InterruptedException;

    /** How far a job has come. */
    enum State {
        RUNNING,
        /** Told to stop, and handing in its best rung. */
        STOPPING,
        ENDED,
        /** Waiting for another job to end. */
        QUEUED
    }
}
