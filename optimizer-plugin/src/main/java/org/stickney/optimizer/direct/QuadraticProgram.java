package org.stickney.optimizer.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stickney.optimizer.nlp.FrontalLdl;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.nlp.SparseMatrix;
import org.stickney.optimizer.nlp.Vectors;

/**
 * The quadratic model of a program at one point, with its rows linearised and its bounds exact. A primal-dual
 * active-set method solves it: it holds the variables that would pass a bound, and frees those that pull away.
 */
final class QuadraticProgram {
    /** Keeps the matrix regular when rows repeat each other. */
    private static final double ROW_SOFTNESS = 1e-13;

    /** A variable that starts this near to a bound starts held. */
    private static final double NEAR = 1e-5;

    private static final double ROUNDING = 1e-13;
    private static final int REVISIONS = 20;

    private final Lagrangian lagrangian;
    private final int size;
    private final int variables;
    private final double[] lower;
    private final double[] upper;

    /** For each slot: -1 if it is held at its lower bound, 1 at its upper, and 0 if it is free. */
    private final int[] held;

    private final SparseMatrix model;
    private final SparseMatrix reduced;
    private final FrontalLdl factors;
    private double[] gradient = new double[0];

    QuadraticProgram(Lagrangian lagrangian, double[] x) {
        this.lagrangian = lagrangian;
        size = lagrangian.size();
        variables =
                (int) IntStream.range(0, size).filter(i -> !lagrangian.isRow(i)).count();
        lower = new double[size];
        upper = new double[size];
        held = new int[size];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (Program.Range range : lagrangian.program().ranges()) {
            int slot = range.slot();
            lower[slot] = range.bounds().min() / lagrangian.unit(slot);
            upper[slot] = range.bounds().max() / lagrangian.unit(slot);
            held[slot] = x[slot] < lower[slot] + NEAR ? -1 : x[slot] > upper[slot] - NEAR ? 1 : 0;
        }
        model = new SparseMatrix(size);
        reduced = new SparseMatrix(size);
        factors = new FrontalLdl(reduced);
    }

    /** The nearest point within the bounds. */
    double[] clamp(double[] x) {
        double[] within = new double[size];
        Arrays.setAll(within, i -> Math.max(lower[i], Math.min(upper[i], x[i])));
        return within;
    }

    /** Builds the model at a point, and returns false where that cannot be done. */
    boolean expand(double[] x) {
        model.truncate(0);
        boolean evaluated = lagrangian.evaluate(x, 2, model) && model.isFinite();
        gradient = lagrangian.gradient().clone();
        return evaluated;
    }

    /** Of the Lagrangian, at the point of the model. */
    double[] gradient() {
        return gradient;
    }

    /** The step in variables and multipliers; null if the damped model has no maximum, or the active set cycles. */
    double @Nullable [] solve(double[] x, double damping) {
        int[] before = held.clone();
        for (int revision = 0; revision < REVISIONS && factor(damping); revision++) {
            double[] step = new double[size];
            Arrays.setAll(step, i -> held[i] == 0 ? 0 : (held[i] < 0 ? lower[i] : upper[i]) - x[i]);
            double[] right = slope(step, damping);
            Arrays.setAll(right, i -> held[i] == 0 ? -right[i] : 0);
            step = Vectors.sum(step, 1, factors.solve(right));
            if (!revise(x, step, slope(step, damping))) {
                return step;
            }
        }
        System.arraycopy(before, 0, held, 0, size);
        return null;
    }

    /** With the last factorisation, the move of the free variables that removes errors in the rows. */
    double[] correction(double[] errors) {
        double[] right = new double[size];
        Arrays.setAll(right, i -> lagrangian.isRow(i) ? -errors[i] : 0);
        double[] move = factors.solve(right);
        Arrays.setAll(move, i -> lagrangian.isRow(i) ? 0 : move[i]);
        return move;
    }

    private boolean factor(double damping) {
        reduced.truncate(0);
        model.forEach(
                (row, column, value) -> reduced.add(row, column, held[row] == 0 && held[column] == 0 ? value : 0));
        for (int i = 0; i < size; i++) {
            reduced.add(i, i, lagrangian.isRow(i) ? ROW_SOFTNESS : held[i] == 0 ? -damping : -1);
        }
        return factors.factor() == variables;
    }

    /** The model's gradient after a step. */
    private double[] slope(double[] step, double damping) {
        double[] slope = new double[size];
        Arrays.setAll(slope, i -> gradient[i] - (lagrangian.isRow(i) ? 0 : damping * step[i]));
        model.forEach((row, column, value) -> {
            slope[row] += value * step[column];
            slope[column] += row == column ? 0 : value * step[row];
        });
        return slope;
    }

    private boolean revise(double[] x, double[] step, double[] slope) {
        boolean revised = false;
        for (int i = 0; i < size; i++) {
            double reached = x[i] + step[i];
            int side = held[i] != 0
                    ? (held[i] * slope[i] < -ROUNDING ? 0 : held[i])
                    : reached < lower[i] - ROUNDING ? -1 : reached > upper[i] + ROUNDING ? 1 : 0;
            revised |= side != held[i];
            held[i] = side;
        }
        return revised;
    }
}
