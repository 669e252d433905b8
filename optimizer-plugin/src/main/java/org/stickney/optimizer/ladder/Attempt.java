package org.stickney.optimizer.ladder;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * What a rung made of a guess.
 *
 * @param payoff comparable between attempts at the same rung
 * @param missed why it is no solution; empty if it is one
 * @param error how far it is from being one, comparable between failed attempts
 */
record Attempt(Trajectory trajectory, double payoff, Optional<String> missed, double error) {
    static Attempt solved(Trajectory trajectory, double payoff) {
        return new Attempt(trajectory, payoff, Optional.empty(), 0);
    }

    static Attempt failed(Trajectory trajectory, String missed, double error) {
        return new Attempt(trajectory, Double.NEGATIVE_INFINITY, Optional.of(missed), error);
    }

    /** Solutions by falling payoff, then failures by rising error. */
    static final Comparator<Attempt> BEST_FIRST =
            Comparator.comparingDouble((Attempt attempt) -> -attempt.payoff).thenComparingDouble(Attempt::error);

    boolean succeeded() {
        return missed.isEmpty();
    }

    /** Runs a rung, for which a path that cannot be flown is a failure like any other. */
    static Attempt of(Trajectory guess, Function<Trajectory, Attempt> rung) {
        try {
            return rung.apply(guess);
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return failed(guess, "the path cannot be flown: " + e.getMessage(), Double.POSITIVE_INFINITY);
        }
    }
}
