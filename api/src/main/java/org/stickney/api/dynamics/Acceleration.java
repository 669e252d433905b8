package org.stickney.api.dynamics;

import java.util.Arrays;

/**
 * A reusable sum of accelerations g(r, v, m, t) and their derivatives, in SI units. The accessors give the live arrays, which
 * each {@link Force} adds to. A matrix holds row i, column j at {@code 3 * i + j}. Second derivatives are contracted
 * with the velocity costate p_v, since the variational equations need no more.
 */
public final class Acceleration {
    /** The size of w = (v, m), on which few forces depend. */
    public static final int MOTION = 4;

    /** The size of (r, v, m, t). */
    public static final int VARIABLES = 8;

    private final double[] value = new double[3];
    private final double[] gradient = new double[9];
    private final double[] rate = new double[3];
    private final double[] curvature = new double[9];
    private final double[] gradientRate = new double[3];

    private final double[] motionGradient = new double[3 * MOTION];
    private final double[] motionCurvature = new double[MOTION * VARIABLES];
    private boolean dependsOnMotion;

    /** g. */
    public double[] value() {
        return value;
    }

    /** The matrix dg_i / dr_j. */
    public double[] gradient() {
        return gradient;
    }

    /** dg / dt at a fixed state. */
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

    /** dg_i / dw_j, at {@code MOTION * i + j}. It belongs to {@link Force.Order#GRADIENT}. */
    public double[] motionGradient() {
        dependsOnMotion = true;
        return motionGradient;
    }

    /** d2(p_v . g) / dw_i dx_j for x = (r, v, m, t), at {@code VARIABLES * i + j}. */
    public double[] motionCurvature() {
        dependsOnMotion = true;
        return motionCurvature;
    }

    /** False if no derivative in w has been asked for since the last clearing, so that all of them are zero. */
    public boolean dependsOnMotion() {
        return dependsOnMotion;
    }

    /** Zeroes the parts that {@code order} includes. */
    public void clear(Force.Order order) {
        Arrays.fill(value, 0);
        if (dependsOnMotion) {
            Arrays.fill(motionGradient, 0);
            Arrays.fill(motionCurvature, 0);
            dependsOnMotion = false;
        }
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
