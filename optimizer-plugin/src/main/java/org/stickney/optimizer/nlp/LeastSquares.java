package org.stickney.optimizer.nlp;

import java.util.Arrays;

/**
 * Minimises |J d + f|^2 + damping^2 |d|^2 through the symmetric system [damping J'; J -damping], whose condition
 * number is that of J and not its square.
 */
public final class LeastSquares {
    private final int size;
    private final SparseMatrix augmented;
    private final FrontalLdl factors;

    public LeastSquares(int size) {
        this.size = size;
        augmented = new SparseMatrix(2 * size);
        factors = new FrontalLdl(augmented);
    }

    public void factor(SparseMatrix jacobian, double damping) {
        augmented.truncate(0);
        jacobian.forEach((row, column, value) -> augmented.add(2 * row + 1, 2 * column, value));
        for (int i = 0; i < size; i++) {
            augmented.add(2 * i, 2 * i, damping);
            augmented.add(2 * i + 1, 2 * i + 1, -damping);
        }
        factors.factor();
    }

    /** The step d for residuals f. */
    public double[] step(double[] residuals) {
        double[] right = new double[2 * size];
        for (int i = 0; i < size; i++) {
            right[2 * i + 1] = -residuals[i];
        }
        double[] solution = factors.solve(right);
        double[] step = new double[size];
        Arrays.setAll(step, i -> solution[2 * i]);
        return step;
    }
}
