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
 * @param guessOnly whether the solve may fail when the guess leads nowhere, and not start again from nothing
 * @param effort the rounds of the global search, each about twice as thorough as the one before. The first rounds do
 *     not depend on it, so more effort never gives a worse result
 * @param interim given each better solution as it is reached: the one that would be handed in if the solve ended then
 * @param until the rung at which to stop with an {@linkplain org.stickney.api.solution.Status#ESTIMATE estimate}
 */
public record SolveOptions(
        int threads,
        Optional<Duration> timeLimit,
        Optional<Solution> guess,
        Consumer<Rung> progress,
        BooleanSupplier cancelled,
        boolean guessOnly,
        int effort,
        Optional<Consumer<Solution>> interim,
        Optional<Until> until) {
    public static final int MOST_EFFORT = 8;

    public SolveOptions {
        if (effort < 1 || effort > MOST_EFFORT) {
            throw new InputException("the effort must be from 1 to " + MOST_EFFORT);
        }
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1");
        }
    }

    /** With the least effort. */
    public SolveOptions(
            int threads,
            Optional<Duration> timeLimit,
            Optional<Solution> guess,
            Consumer<Rung> progress,
            BooleanSupplier cancelled,
            boolean guessOnly) {
        this(threads, timeLimit, guess, progress, cancelled, guessOnly, 1, Optional.empty(), Optional.empty());
    }

    /** A solve that starts from nothing if its guess leads nowhere. */
    public SolveOptions(
            int threads,
            Optional<Duration> timeLimit,
            Optional<Solution> guess,
            Consumer<Rung> progress,
            BooleanSupplier cancelled) {
        this(threads, timeLimit, guess, progress, cancelled, false);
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
        return new SolveOptions(count, timeLimit, guess, progress, cancelled, guessOnly, effort, interim, until);
    }

    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(
                threads, Optional.of(limit), guess, progress, cancelled, guessOnly, effort, interim, until);
    }

    public SolveOptions withGuess(Solution solution) {
        return new SolveOptions(
                threads, timeLimit, Optional.of(solution), progress, cancelled, guessOnly, effort, interim, until);
    }

    /** For a caller who has other guesses to try, or who knows that a start from nothing fails. */
    public SolveOptions withGuessOnly(Solution solution) {
        return new SolveOptions(
                threads, timeLimit, Optional.of(solution), progress, cancelled, true, effort, interim, until);
    }

    public SolveOptions withProgress(Consumer<Rung> listener) {
        return new SolveOptions(threads, timeLimit, guess, listener, cancelled, guessOnly, effort, interim, until);
    }

    public SolveOptions withCancellation(BooleanSupplier signal) {
        return new SolveOptions(threads, timeLimit, guess, progress, signal, guessOnly, effort, interim, until);
    }

    public SolveOptions withEffort(int rounds) {
        return new SolveOptions(threads, timeLimit, guess, progress, cancelled, guessOnly, rounds, interim, until);
    }

    public SolveOptions withInterim(Consumer<Solution> listener) {
        return new SolveOptions(
                threads, timeLimit, guess, progress, cancelled, guessOnly, effort, Optional.of(listener), until);
    }

    public SolveOptions withUntil(Until rung) {
        return new SolveOptions(
                threads, timeLimit, guess, progress, cancelled, guessOnly, effort, interim, Optional.of(rung));
    }
}
