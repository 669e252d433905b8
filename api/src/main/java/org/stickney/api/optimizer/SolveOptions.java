package org.stickney.api.optimizer;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.stickney.api.InputException;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;

/**
 * How one solve is run. The callbacks are called from any of its threads.
 *
 * @param guess an earlier solution of the same timeline, to be tried before the ladder
 * @param progress told of each rung as it ends
 * @param cancelled polled often; the solve stops soon after it turns true
 */
public record SolveOptions(
        int threads,
        Optional<Duration> timeLimit,
        Optional<Solution> guess,
        Consumer<Rung> progress,
        BooleanSupplier cancelled) {

    public SolveOptions {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1");
        }
    }

    /** Every core, no time limit and no guess. */
    public static SolveOptions defaults() {
        return new SolveOptions(
                Runtime.getRuntime().availableProcessors(),
                Optional.empty(),
                Optional.empty(),
                rung -> {},
                () -> false);
    }

    public SolveOptions withThreads(int count) {
        return new SolveOptions(count, timeLimit, guess, progress, cancelled);
    }

    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(threads, Optional.of(limit), guess, progress, cancelled);
    }

    public SolveOptions withGuess(Solution solution) {
        return new SolveOptions(threads, timeLimit, Optional.of(solution), progress, cancelled);
    }

    public SolveOptions withProgress(Consumer<Rung> listener) {
        return new SolveOptions(threads, timeLimit, guess, listener, cancelled);
    }

    public SolveOptions withCancellation(BooleanSupplier signal) {
        return new SolveOptions(threads, timeLimit, guess, progress, signal);
    }
}
