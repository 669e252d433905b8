package org.stickney.optimizer.nlp;

/** Operations on small dense matrices, for inner loops. Hipparchus's take several times as long at these sizes. */
public final class Matrices {
    private Matrices() {}

    /** Inverts a matrix in place, by Gauss-Jordan elimination with row pivoting. Returns the sign of its determinant. If that is zero, the result is not finite. */
    public static double invert(double[][] a) {
        int size = a.length;
        int[] pivots = new int[size];
        double sign = 1;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                pivot = Math.abs(a[i][k]) > Math.abs(a[pivot][k]) ? i : pivot;
            }
            pivots[k] = pivot;
            double[] row = a[pivot];
            a[pivot] = a[k];
            a[k] = row;
            sign *= pivot == k ? Math.signum(row[k]) : -Math.signum(row[k]);
            double scale = 1 / row[k];
            row[k] = 1;
            for (int j = 0; j < size; j++) {
                row[j] *= scale;
            }
            for (int i = 0; i < size; i++) {
                double[] other = a[i];
                double factor = other[k];
                if (i != k && factor != 0) {
                    other[k] = 0;
                    for (int j = 0; j < size; j++) {
                        other[j] -= factor * row[j];
                    }
                }
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            for (double[] row : a) {
                double kept = row[k];
                row[k] = row[pivots[k]];
                row[pivots[k]] = kept;
            }
        }
        return sign;
    }
}
