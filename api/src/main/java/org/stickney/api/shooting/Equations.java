package org.stickney.api.shooting;

/** A square system F(x) = 0, scaled so that unknowns and residuals are of order 1. Not thread-safe. */
public interface Equations {
    int size();

    /** Overwrites {@code residuals}, and returns false instead where F cannot be evaluated. */
    boolean evaluate(double[] x, double[] residuals);

    /**
     * Reports the Jacobian's entries, and returns false instead where it cannot be evaluated. Entries at the
     * same place add up. Rows and columns are numbered along the trajectory, so most lie near the diagonal.
     */
    boolean jacobian(double[] x, Entries entries);

    /** Receives a sparse matrix. */
    @FunctionalInterface
    interface Entries {
        void add(int row, int column, double value);
    }
}
