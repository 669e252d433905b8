package org.stickney.optimizer.nlp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on a solve's threads. Results come in the order of the tasks, whatever the timing. The
 * caller works too, so a task may itself run tasks.
 */
public final class Workers implements AutoCloseable {
    /** The unknowns of a problem whose inner loops take long enough to be worth waking a thread for. */
    public static final int SHARED_FROM = 3000;

    /** Those that a thread works for, so that a solver that is a service of its own can share them too. */
    private static final ThreadLocal<@Nullable Workers> CURRENT = new ThreadLocal<>();

    private final @Nullable Workers outer = CURRENT.get();
    private final ThreadPoolExecutor pool;
    private final int helpers;
    private final Runnable checkpoint;
    private final Timers timers = new Timers();

    public Workers(int threads) {
        this(threads, () -> {});
    }

    /** The checkpoint runs before each part of a large inner loop, and may throw. */
    public Workers(int threads, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        helpers = threads - 1;
        int most = Math.max(1, helpers);
        pool = new ThreadPoolExecutor(most, most, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(
                    () -> {
                        CURRENT.set(this);
                        task.run();
                    },
                    "stickney-solve");
            thread.setDaemon(true);
            return thread;
        });
        CURRENT.set(this);
    }

    static @Nullable Timers timers() {
        Workers workers = CURRENT.get();
        return workers == null ? null : workers.timers;
    }

    /** Runs the checkpoint of the solve that the calling thread works for, if any. */
    public static void checkpoint() {
        Workers workers = CURRENT.get();
        if (workers != null) {
            workers.checkpoint.run();
        }
    }

    /** Runs the parts of an inner loop, at the same time if its problem is large and the solve has threads to spare. */
    public static void share(int unknowns, List<Runnable> parts) {
        Workers workers = CURRENT.get();
        if (workers == null || unknowns < SHARED_FROM) {
            parts.forEach(Runnable::run);
        } else {
            workers.map(parts, part -> {
                workers.checkpoint.run();
                part.run();
                return part;
            });
        }
    }

    /** The same for parts that are each worth a thread. */
    public static void share(List<Runnable> parts) {
        share(SHARED_FROM, parts);
    }

    /** The same for a loop over items, which are taken in runs. */
    public static <T> void share(int unknowns, List<T> items, Consumer<T> action) {
        int run = Math.max(1, unknowns < SHARED_FROM ? items.size() : items.size() / 16);
        List<Runnable> parts = new ArrayList<>();
        for (int first = 0; first < items.size(); first += run) {
            List<T> part = items.subList(first, Math.min(items.size(), first + run));
            parts.add(() -> part.forEach(action));
        }
        share(unknowns, parts);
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
        // Calls that no thread was free to answer would keep the items in memory.
        pool.getQueue().removeIf(work::equals);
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
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }
}
