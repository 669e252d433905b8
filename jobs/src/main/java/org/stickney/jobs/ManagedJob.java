package org.stickney.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.stickney.api.InputException;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.ProviderException;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** A job from its submission to its end: its wait in the queue, and one more attempt for each update that stops it. */
final class ManagedJob implements Job {
    /** Between two looks for a plug-in that has gone. */
    private static final long POLL_MILLIS = 50;

    private final int number;
    private final Mission mission;
    private final Attempts attempts;
    private final Slots slots;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile List<Service> services;
    private volatile boolean queued;
    private volatile @Nullable String stop;
    private volatile @Nullable Attempt current;
    private @Nullable Solution solution;
    private @Nullable RuntimeException fault;

    ManagedJob(int number, Mission mission, List<Service> services, Attempts attempts, Slots slots) {
        this.number = number;
        this.mission = mission;
        this.services = services;
        this.attempts = attempts;
        this.slots = slots;
    }

    /** With its first attempt if it has a slot. The request is held by the thread alone, and so only to the end. */
    void start(JobRequest request, Optional<Attempt> first) {
        queued = first.isEmpty();
        Attempt.daemon("stickney-job-" + number + "-keeper", () -> keep(request, first))
                .start();
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public Mission mission() {
        return mission;
    }

    @Override
    public List<Service> services() {
        return services;
    }

    @Override
    public State state() {
        if (ended.getCount() == 0) {
            return State.ENDED;
        }
        Attempt attempt = current;
        if (stop != null || (attempt != null && attempt.loss().isPresent() && !attempt.hasEnded())) {
            return State.STOPPING;
        }
        return queued ? State.QUEUED : State.RUNNING;
    }

    @Override
    public synchronized void cancel(String reason) {
        if (stop == null) {
            stop = reason;
            Attempt attempt = current;
            if (attempt != null) {
                attempt.cancel(reason);
            }
        }
    }

    @Override
    public Solution await() throws InterruptedException {
        ended.await();
        if (solution != null) {
            return solution;
        }
        throw fault != null ? fault : new IllegalStateException("job " + number + " has no result");
    }

    /** Waits only for the solve, and not on its own thread, where a progress listener may stop a bundle. */
    void awaitSolve() throws InterruptedException {
        Attempt attempt = current;
        if (attempt != null) {
            attempt.awaitEnd();
        }
    }

    private void keep(JobRequest request, Optional<Attempt> first) {
        boolean hasSlot = first.isPresent();
        try {
            hasSlot = hasSlot || slots.awaitTurn(this, () -> isCancelled(request));
            queued = false;
            solution =
                    hasSlot ? solve(request, first.isPresent() ? first.get() : attempts.engage(request)) : neverRun();
        } catch (InputException mistake) {
            fault = Attempt.copy(mistake);
        } catch (ProviderException named) {
            fault = named;
        } catch (InterruptedException | RuntimeException | Error thrown) {
            fault = new ProviderException("job " + number + " could not go on: " + thrown);
        } finally {
            current = null;
            if (hasSlot) {
                slots.leave();
            }
            ended.countDown();
        }
    }

    private Solution solve(JobRequest request, Attempt first) throws InterruptedException {
        long start = System.nanoTime();
        SolveOptions options = request.options();
        History history = new History();
        for (Attempt attempt = first; ; ) {
            SolveOptions resumed = history.resume(options);
            begin(attempt, timeLeft(options, start).map(resumed::withTimeLimit).orElse(resumed));
            attempt.awaitEnd();
            Optional<Attempt.Loss> loss = attempt.loss();
            Optional<Solution> reached = attempt.result();
            Optional<Attempt> next =
                    loss.isPresent() && reached.filter(History::isComplete).isEmpty()
                            ? successor(request, attempt.roster(), loss.get().bundle(), start)
                            : Optional.empty();
            if (next.isEmpty()) {
                return history.close(attempt.await(), loss.map(Attempt.Loss::words), Optional.ofNullable(stop));
            }
            attempt = next.get();
            try {
                options.progress()
                        .accept(history.goOn(reached, loss.orElseThrow().words(), options));
            } catch (RuntimeException | Error listenerFault) {
                attempt.discard();
                throw listenerFault;
            }
        }
    }

    private synchronized void begin(Attempt attempt, SolveOptions options) {
        current = attempt;
        services = attempt.services();
        String reason = stop;
        if (reason != null) {
            attempt.cancel(reason);
        }
        attempt.start("stickney-job-" + number, options);
    }

    /** Waits for the providers that have gone to come back, for as long as a stopped plug-in is expected to. */
    private Optional<Attempt> successor(JobRequest request, Roster roster, Bundle lost, long start)
            throws InterruptedException {
        long deadline = System.nanoTime() + Changes.PATIENCE_NANOS;
        while (!isCancelled(request)
                && timeLeft(request.options(), start).filter(Duration::isZero).isEmpty()) {
            boolean changing = (lost.getState() & (Bundle.STOPPING | Bundle.STARTING)) != 0;
            deadline = changing ? System.nanoTime() + Changes.PATIENCE_NANOS : deadline;
            boolean last = System.nanoTime() - deadline > 0;
            Optional<Attempt> next = attempts.engageAgain(request, roster);
            if (next.isPresent() || last) {
                return next;
            }
            Thread.sleep(POLL_MILLIS);
        }
        return Optional.empty();
    }

    private boolean isCancelled(JobRequest request) {
        return stop != null || request.options().cancelled().getAsBoolean();
    }

    private static Optional<Duration> timeLeft(SolveOptions options, long start) {
        return options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - start))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }

    private Solution neverRun() {
        Failure failure = new Failure("queue", Optional.ofNullable(stop).orElse("the solve was cancelled"));
        return new Solution(
                Status.FAILED,
                mission,
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.of(failure),
                services);
    }
}
