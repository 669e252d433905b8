package org.stickney.sweeps;

import java.util.Iterator;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Solves chains on threads of this process. */
record LocalRunner(ChainSolver solver, int threads) implements Runner {

    @Override
    public void run(Iterator<Chain> chains, Consumer<Outcome> sink) throws InterruptedException {
        ExecutorService pool = Executors.newCachedThreadPool();
        CompletionService<Chain> solving = new ExecutorCompletionService<>(pool);
        try {
            for (int busy = 0; busy > 0 || chains.hasNext(); busy--) {
                for (; busy < threads && chains.hasNext(); busy++) {
                    Chain chain = chains.next();
                    solving.submit(() -> {
                        solver.solve(chain, sink);
                        return chain;
                    });
                }
                solving.take().get();
            }
        } catch (ExecutionException e) {
            throw unwrapped(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** What a task threw. An error is thrown from here. */
    static RuntimeException unwrapped(ExecutionException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        return e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
}
