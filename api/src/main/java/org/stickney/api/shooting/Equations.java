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

    /**
     * Where a step from {@code x} leads. To first order that is their sum, but the equations may know of a curve along
     * which they are more nearly linear.
     */
    default double[] move(double[] x, double[] step) {
        double[] moved = x.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] += step[i];
        }
        return moved;
    }

    /** Receives a sparse matrix. */
    @FunctionalInterface
    interface Entries {
        void add(int row, int column, double value);
    }
}
