package org.stickney.api.job;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Solves missions with the providers that a framework holds. For each role an id in the request wins, then one in the
 * configuration {@link #PID}, then the highest {@code service.ranking}.
 */
@ProviderType
public interface Jobs {
    /**
     * The Configuration Admin PID. Its keys are {@link JobRequest#ROLES}, with provider ids, and
     * {@code running} and {@code waiting}, the most jobs that do so.
     */
    String PID = "org.stickney.jobs";

    /**
     * Chooses the providers, and starts the job on a thread of its own or puts it in the queue. If a plug-in is in
     * the middle of an update, this first waits a few seconds at most for the new version.
     *
     * @throws org.stickney.api.InputException if a role has no provider, or none with the id asked for
     * @throws ProviderException if the provider asked for does not activate
     * @throws java.util.concurrent.RejectedExecutionException if the queue is full
     */
    Job submit(JobRequest request) throws InterruptedException;

    /** Every job that runs or waits, and the last hundred that ended, the oldest first. */
    List<Job> list();
}
