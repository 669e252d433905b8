package org.stickney.host.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** On Ctrl-C or SIGTERM, stops some work and keeps the process alive until what it has is saved. */
final class Interruption {
    /** Longer than an optimizer has to stop, with time to save. */
    private static final long PATIENCE_SECONDS = 30;

    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook;

    /** @param result names what is to be saved */
    Interruption(Runnable stop, String result) {
        hook = new Thread(() -> hold(stop, result), "stickney-interrupted");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void hold(Runnable stop, String result) {
        stop.run();
        try {
            if (!saved.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("stickney: interrupted, and " + result + " could not be saved in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lets the process end. If a signal is ending it, this does not return, so that the exit code is the signal's. */
    void release() {
        saved.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            new Semaphore(0).acquireUninterruptibly();
        }
    }
}
