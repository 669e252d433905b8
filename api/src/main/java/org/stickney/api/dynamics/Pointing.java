package org.stickney.api.dynamics;

/** A direction of thrust u(v, t), with the derivatives that the costate and variational equations need. */
abstract class Pointing {
    final double[] direction = new double[3];
    /** du_i / dx_j for x = (r, v, m, t), at {@code [j][i]}. */
    final double[][] slope = new double[Acceleration.VARIABLES][3];
    /** d2(p_v . u) / dv_i dx_j. */
    final double[][] curvature = new double[3][Acceleration.VARIABLES];

    /** Overwrites the entries that are not always zero. */
    abstract void evaluate(double t, double[] z);
}
