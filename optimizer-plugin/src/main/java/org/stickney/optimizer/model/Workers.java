package org.stickney.optimizer.model;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs independent tasks on a solve's threads. Results come in the order of the tasks, whatever the timing. The
 * caller works too, so a task may itself run tasks.
 */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final int helpers;

    public Workers(int threads) {
        helpers = threads - 1;
        pool = Executors.newFixedThreadPool(Math.max(1, helpers), task -> {
            Thread thread = new Thread(task, "stickney-solve");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Runs a task on a spare thread, if there is one, and does not wait for it. */
    public void whenIdle(Runnable task) {
        if (helpers > 0) {
            pool.execute(task);
        }
    }

    /** Applies a function to each item, and waits for all. What the first to fail threw is thrown again. */
    public <S, T> List<T> map(List<S> items, Function<S, T> function) {
        List<CompletableFuture<T>> results =
                Stream.generate(CompletableFuture<T>::new).limit(items.size()).toList();
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                try {
                    results.get(i).complete(function.apply(items.get(i)));
                } catch (RuntimeException | Error e) {
                    results.get(i).completeExceptionally(e);
                }
            }
        };
        for (int i = 0; i < Math.min(helpers, items.size() - 1); i++) {
            pool.execute(work);
        }
        work.run();
        results.forEach(result -> result.handle((value, failure) -> true).join());
        try {
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
