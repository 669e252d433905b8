package org.stickney.optimizer.certificate;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;

/**
 * Makes affine rows as small as possible, with some unknowns kept from being negative, by Lawson and Hanson's active
 * set. A slight ridge picks the smallest of solutions that are not unique, and keeps rows that are dependent but for
 * rounding from explaining a residual with huge multipliers.
 */
final class DenseLeastSquares {
    private static final double RIDGE = 1e-8;

    private final double[][] matrix;
    private final double[] target;
    private final double[] norms;

    /** In some of the unknowns, which it then counts from zero. */
    DenseLeastSquares(List<Affine> rows, int[] indices) {
        int unknowns = indices.length;
        matrix = new double[rows.size() + unknowns][unknowns];
        target = new double[matrix.length];
        norms = new double[unknowns];
        for (int j = 0; j < unknowns; j++) {
            for (Affine row : rows) {
                norms[j] = Math.hypot(norms[j], row.coefficient(indices[j]));
            }
            for (int i = 0; i < rows.size(); i++) {
                matrix[i][j] = norms[j] == 0 ? 0 : rows.get(i).coefficient(indices[j]) / norms[j];
                target[i] = -rows.get(i).constant();
            }
            matrix[rows.size() + j][j] = RIDGE;
        }
    }

    /** How much the rows change for a unit of an unknown. */
    double weight(int unknown) {
        return norms[unknown];
    }

    double[] solve(boolean[] nonNegative) {
        int count = norms.length;
        boolean[] held = nonNegative.clone();
        double[] x = solveWithout(held);
        for (int round = 0; round < 3 * count; round++) {
            int release = steepest(x, held);
            if (release < 0) {
                break;
            }
            held[release] = false;
            x = descend(x, held, nonNegative);
        }
        for (int j = 0; j < count; j++) {
            x[j] = norms[j] == 0 ? 0 : x[j] / norms[j];
        }
        return x;
    }

    /** Moves towards the best point for the unknowns that are not held, holding each that reaches zero on the way. */
    private double[] descend(double[] x, boolean[] held, boolean[] nonNegative) {
        while (true) {
            double[] goal = solveWithout(held);
            int blocking = -1;
            double fraction = 1;
            for (int j = 0; j < x.length; j++) {
                if (nonNegative[j] && goal[j] < 0 && x[j] / (x[j] - goal[j]) < fraction) {
                    fraction = x[j] / (x[j] - goal[j]);
                    blocking = j;
                }
            }
            if (blocking < 0) {
                return goal;
            }
            for (int j = 0; j < x.length; j++) {
                x[j] += fraction * (goal[j] - x[j]);
            }
            held[blocking] = true;
        }
    }

    /** The held unknown whose growth would lower the residual fastest, or -1. */
    private int steepest(double[] x, boolean[] held) {
        double[] descent = new double[x.length];
        for (int i = 0; i < matrix.length; i++) {
            double residual = target[i];
            for (int j = 0; j < x.length; j++) {
                residual -= matrix[i][j] * x[j];
            }
            for (int j = 0; j < x.length; j++) {
                descent[j] += matrix[i][j] * residual;
            }
        }
        int best = -1;
        for (int j = 0; j < x.length; j++) {
            if (held[j] && descent[j] > (best < 0 ? 1e-14 : descent[best])) {
                best = j;
            }
        }
        return best;
    }

    private double[] solveWithout(boolean[] held) {
        int[] columns = new int[held.length];
        int count = 0;
        for (int j = 0; j < held.length; j++) {
            if (!held[j]) {
                columns[count++] = j;
            }
        }
        double[] x = new double[held.length];
        if (count == 0) {
            return x;
        }
        double[][] part = new double[matrix.length][count];
        for (int i = 0; i < matrix.length; i++) {
            for (int k = 0; k < count; k++) {
                part[i][k] = matrix[i][columns[k]];
            }
        }
        double[] solved = new QRDecomposition(new Array2DRowRealMatrix(part, false))
                .getSolver()
                .solve(new ArrayRealVector(target, false))
                .toArray();
        for (int k = 0; k < count; k++) {
            x[columns[k]] = solved[k];
        }
        return x;
    }
}
