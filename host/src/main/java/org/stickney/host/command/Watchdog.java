package org.stickney.host.command;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs code that may never return. */
public final class Watchdog {
    private Watchdog() {}

    /** The result, or nothing if the work outlasts the limit. It is then interrupted, and left on a daemon thread. */
    public static <T> Optional<T> run(Optional<Duration> limit, Supplier<T> work) throws InterruptedException {
        if (limit.isEmpty()) {
            return Optional.of(work.get());
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "stickney-watched");
        thread.setDaemon(true);
        thread.start();
        try {
            return Optional.of(task.get(limit.get().toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } finally {
            task.cancel(true);
        }
    }
}
