package org.stickney.host.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.stickney.api.job.Job;

/** On Ctrl-C or SIGTERM, stops a job and keeps the process alive until the job's best rung is saved. */
final class Interruption {
    /** Longer than an optimizer has to stop, with time to save. */
    private static final long PATIENCE_SECONDS = 30;

    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Job job) {
        hook = new Thread(() -> hold(job), "stickney-interrupted");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void hold(Job job) {
        job.cancel("the solve was interrupted");
        try {
            if (!saved.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("stickney: interrupted, and job " + job.number() + " could not be saved in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lets the process end. If a signal is ending it, this does not return, so that the exit code is the signal's. */
    void release() throws InterruptedException {
        saved.countDown();
        release(hook);
    }

    /** Removes a shutdown hook, or never returns if the hooks are running. */
    static void release(Thread hook) throws InterruptedException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            Thread.currentThread().join();
        }
    }
}
