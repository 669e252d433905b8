package org.stickney.optimizer.nlp;

import java.util.Arrays;
import org.stickney.api.shooting.Equations;

/**
 * Fits a program's multipliers to the stationarity of its variables, by least squares. Those that have a guess are only
 * smoothed: the fit is nearly homogeneous in them, and would shrink them all.
 */
final class MultiplierFit {
    /** The weight that holds a multiplier to its guess. It lets errors over some tens of nodes be mended. */
    private static final double SMOOTHING = 1e-3;

    private static final double FREE = 1e-12;

    private MultiplierFit() {}

    /** The point with its new multipliers, and the controls that are best for them; the same if it cannot be evaluated. */
    static double[] of(Lagrangian lagrangian, Barrier barrier, double[] x) {
        SparseMatrix matrix = new SparseMatrix(x.length);
        Equations.Entries slopes = (row, column, value) -> {
            if (lagrangian.isRow(row) != lagrangian.isRow(column)) {
                matrix.add(row, column, value);
            }
        };
        if (!lagrangian.evaluate(x, 2, slopes) || !matrix.isFinite()) {
            return x;
        }
        barrier.addHessian(x, matrix);
        double[] right = barrier.gradient(x);
        for (int i = 0; i < x.length; i++) {
            boolean row = lagrangian.isRow(i);
            matrix.add(i, i, row ? (x[i] == 0 ? FREE : SMOOTHING) : -1);
            right[i] = row ? 0 : -right[i] - lagrangian.gradient()[i];
        }
        FrontalLdl factors = new FrontalLdl(matrix);
        factors.factor();
        double[] step = factors.solve(right);
        Arrays.setAll(step, i -> lagrangian.isRow(i) ? step[i] : 0);
        lagrangian.complete(x, step);
        return Vectors.sum(x, 1, step);
    }
}
