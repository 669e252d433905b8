package org.stickney.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Chooses what the second pass retries, and from which neighbours.
 *
 * @param payoffs by case; NaN for a failure
 * @param starts by case, the one that it was continued from, or {@link Row#COLD}
 */
record Suspects(Grid grid, IntToDoubleFunction payoffs, IntUnaryOperator starts) {
    /** Of cases that follow from each other and fall short alike, one in so many is retried. A gain spreads anyway. */
    private static final int SAMPLE = 4;

    /** For a failure, every solved neighbour. For another case, those whose trend promises more than it has. */
    List<Integer> sources(int index) {
        if (!solved(index)) {
            return grid.neighbours(index).filter(this::solved).boxed().toList();
        }
        List<Integer> sources = new ArrayList<>();
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            for (int side : new int[] {-1, 1}) {
                if (grid.isNumeric(axis) && fallsShort(index, axis, side) && isWorthTrying(index, axis, side)) {
                    sources.add(grid.shifted(index, axis, side));
                }
            }
        }
        return sources;
    }

    private boolean fallsShort(int index, int axis, int side) {
        double own = payoffs.applyAsDouble(index);
        return promise(index, axis, side) > own + Row.margin(own);
    }

    /** A start from the neighbour that the case came from would only give the same again. */
    private boolean isWorthTrying(int index, int axis, int side) {
        int start = starts.applyAsInt(index);
        return start != grid.shifted(index, axis, side)
                && (start == Row.COLD
                        || !fallsShort(start, axis, side)
                        || grid.place(index, grid.finestFirst().get(0)) % SAMPLE == 0);
    }

    /**
     * The payoff that up to three cases on one side lead one to expect, less the doubt in that: the last term of
     * Newton's polynomial through them. A smooth curve seldom falls under this, and a jump to a poorer optimum does.
     * A lone neighbour shows no trend, and promises its own payoff. NaN if there is no neighbour.
     */
    private double promise(int index, int axis, int side) {
        double[] x = new double[3];
        double[] differences = new double[3];
        double expected = Double.NaN;
        double doubt = 0;
        double product = 1;
        for (int n = 0; n < x.length && solved(grid.shifted(index, axis, side * (n + 1))); n++) {
            int other = grid.shifted(index, axis, side * (n + 1));
            x[n] = grid.number(other, axis);
            differences[n] = payoffs.applyAsDouble(other);
            for (int k = n - 1; k >= 0; k--) {
                differences[k] = (differences[k + 1] - differences[k]) / (x[n] - x[k]);
            }
            double term = differences[0] * product;
            expected = n == 0 ? term : expected + term;
            doubt = n == 0 ? 0 : Math.abs(term);
            product *= grid.number(index, axis) - x[n];
        }
        return expected - doubt;
    }

    private boolean solved(int index) {
        return index >= 0 && !Double.isNaN(payoffs.applyAsDouble(index));
    }
}
