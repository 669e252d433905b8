package org.stickney.optimizer.direct;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stickney.api.shooting.Equations;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Vectors;

/**
 * Sequential quadratic programming with second derivatives. The model is damped until it has a maximum nearby, and a
 * step must raise Powell's merit, the payoff less the rows' errors weighted by their multipliers.
 */
final class Sqp {
    private static final int ITERATIONS = 80;
    private static final double TRUST = 0.5;
    private static final double LEAST_DAMPING = 1e-9;
    private static final double MOST_DAMPING = 1e6;
    private static final int CORRECTIONS = 4;

    /** The solve has settled once a step promises less than this share of the payoff's scale. */
    private static final double SETTLED = 1e-8;

    /** The error in the rows below which the last steps only seek feasibility, and the error that they may leave. */
    private static final double NEARLY_FEASIBLE = 1e-6;

    private static final double FEASIBLE = 1e-9;

    private final Lagrangian lagrangian;
    private final QuadraticProgram model;
    private final Equations.Entries unused = (row, column, value) -> {};
    private double[] x;
    private double damping = 1e-4;

    /**
     * The last iterate.
     *
     * @param values of all slots, in SI
     * @param settled whether no step would gain more
     * @param missed the row that is furthest from being met; empty if all are met
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Result(double[] values, boolean settled, int iterations, Optional<String> missed) {}

    Sqp(Lagrangian lagrangian) {
        this.lagrangian = lagrangian;
        double[] start = lagrangian.scaled(lagrangian.program().start());
        model = new QuadraticProgram(lagrangian, start);
        x = model.clamp(start);
    }

    /** The checkpoint runs at each iteration, and may throw. */
    Result solve(Runnable checkpoint) {
        boolean settled = false;
        int iteration = 0;
        for (; iteration < ITERATIONS && !settled; iteration++) {
            checkpoint.run();
            double[] step = model.expand(x) ? dampedStep(iteration == 0) : null;
            if (step == null) {
                break;
            }
            if (iteration == 0) {
                // The first step only finds the multipliers, without which the curvature is unknown.
                x = move(step, 0, 1);
                continue;
            }
            double error = error();
            double promise = Math.abs(Vectors.dot(model.gradient(), step));
            settled = promise < SETTLED && error < NEARLY_FEASIBLE;
            double share = settled ? 0 : lineSearch(step);
            Trace.iteration(
                    "sqp %d payoff %.9f error %.1e promise %.1e step %.1e share %.3f damping %.1e",
                    iteration, lagrangian.payoff(), error, promise, length(step), share, damping);
        }
        boolean met = restore();
        Optional<String> missed =
                met ? Optional.empty() : Optional.of(lagrangian.program().name(lagrangian.worstRow()));
        return new Result(lagrangian.physical(x), settled, iteration, missed);
    }

    private double @Nullable [] dampedStep(boolean first) {
        double previous = Double.POSITIVE_INFINITY;
        for (; damping < MOST_DAMPING; damping = Math.max(4 * damping, 1e-7)) {
            double[] step = model.solve(x, first ? Math.max(damping, 1e-2) : damping);
            if (step != null) {
                // What the rows alone demand, no damping shortens.
                if (first || length(step) <= TRUST || (length(step) > 0.9 * previous && damping > 1e-3)) {
                    return step;
                }
                previous = length(step);
            }
        }
        return null;
    }

    /** Moves as far along the step as pays, adapts the damping, and returns the share taken. */
    private double lineSearch(double[] step) {
        double[] gradient = model.gradient();
        double[] weights = new double[x.length];
        double slope = 0;
        for (int i = 0; i < x.length; i++) {
            weights[i] = lagrangian.isRow(i) ? 1.5 * Math.abs(x[i] + step[i]) + 1e-3 : 0;
            slope += weights[i] * Math.abs(gradient[i]) + gradient[i] * (lagrangian.isRow(i) ? x[i] : step[i]);
        }
        double start = merit(weights);
        double share = Math.min(1, TRUST / length(step));
        for (int attempt = 0; attempt < 8; attempt++, share *= 0.4) {
            double[] trial = move(step, share, share);
            // Corrections undo what the curvature of the rows adds to their errors.
            for (int k = 0; k <= CORRECTIONS && lagrangian.evaluate(trial, 0, unused); k++) {
                if (merit(weights) >= start + 0.05 * share * slope) {
                    x = trial;
                    damping = attempt == 0
                            ? Math.max(LEAST_DAMPING, damping / 5)
                            : Math.max(damping, 1e-7) * Math.pow(3, attempt);
                    return share;
                }
                double[] correction = model.correction(Vectors.sum(lagrangian.gradient(), share - 1, gradient));
                if (!(length(correction) < share * length(step))) {
                    break;
                }
                trial = model.clamp(Vectors.sum(trial, 1, correction));
            }
        }
        damping = Math.max(damping, 1e-4) * 100;
        return 0;
    }

    /** Meets the rows to rounding by the shortest moves, and tells whether that worked. */
    private boolean restore() {
        if (!model.expand(x)) {
            return false;
        }
        double least = error();
        double[] step = model.solve(x, MOST_DAMPING);
        double[] trial = step == null ? x : move(step, 1, 0);
        for (int k = 0; step != null && k < 20 && lagrangian.evaluate(trial, 0, unused); k++) {
            if (k > 0 && error() >= least && least < FEASIBLE) {
                break;
            }
            if (error() < least) {
                least = error();
                x = trial;
            }
            trial = model.clamp(Vectors.sum(trial, 1, model.correction(lagrangian.gradient())));
        }
        return lagrangian.evaluate(x, 0, unused) && error() < FEASIBLE;
    }

    /** At the point of the last evaluation. */
    private double merit(double[] weights) {
        double merit = lagrangian.payoff();
        for (int i = 0; i < weights.length; i++) {
            merit -= weights[i] * Math.abs(lagrangian.gradient()[i]);
        }
        return merit;
    }

    private double error() {
        return Math.abs(lagrangian.gradient()[lagrangian.worstRow()]);
    }

    private double length(double[] step) {
        return IntStream.range(0, step.length)
                .filter(i -> !lagrangian.isRow(i))
                .mapToDouble(i -> Math.abs(step[i]))
                .max()
                .orElse(0);
    }

    private double[] move(double[] step, double variableShare, double multiplierShare) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> x[i] + (lagrangian.isRow(i) ? multiplierShare : variableShare) * step[i]);
        return model.clamp(moved);
    }
}
