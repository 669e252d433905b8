package org.stickney.api.dynamics;

import java.util.Arrays;

/**
 * A reusable sum of accelerations g(r, t) and their derivatives, in SI units. The accessors give the live arrays, which
 * each {@link Force} adds to. A matrix holds row i, column j at {@code 3 * i + j}. Second derivatives are contracted
 * with the velocity costate p_v, since the variational equations need no more.
 */
public final class Acceleration {
    private final double[] value = new double[3];
    private final double[] gradient = new double[9];
    private final double[] rate = new double[3];
    private final double[] curvature = new double[9];
    private final double[] gradientRate = new double[3];

    /** g. */
    public double[] value() {
        return value;
    }

    /** The matrix dg_i / dr_j. */
    public double[] gradient() {
        return gradient;
    }

    /** dg / dt at a fixed position. */
    public double[] rate() {
        return rate;
    }

    /** The matrix d2(p_v . g) / dr_i dr_j. */
    public double[] curvature() {
        return curvature;
    }

    /** d2(p_v . g) / dr_i dt. */
    public double[] gradientRate() {
        return gradientRate;
    }

    /** Zeroes the parts that {@code order} includes. */
    public void clear(Force.Order order) {
        Arrays.fill(value, 0);
        if (order != Force.Order.VALUE) {
            Arrays.fill(gradient, 0);
        }
        if (order == Force.Order.VARIATION) {
            Arrays.fill(rate, 0);
            Arrays.fill(curvature, 0);
            Arrays.fill(gradientRate, 0);
        }
    }
}
