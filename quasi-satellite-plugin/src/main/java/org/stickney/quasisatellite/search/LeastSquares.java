package org.stickney.quasisatellite.search;

import org.hipparchus.analysis.MultivariateVectorFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;

/** Levenberg-Marquardt on differenced residuals, for velocities of order one. */
public final class LeastSquares {
    private static final double DIFFERENCE = 1e-7;
    private static final int EVALUATIONS = 15;

    private LeastSquares() {}

    /** Stops at a fixed count of evaluations with the best that it has. */
    public static double[] fit(MultivariateVectorFunction residuals, double[] start) {
        double[][] best = {start};
        double[] least = {Double.POSITIVE_INFINITY};
        MultivariateJacobianFunction model = point -> {
            RealVector value = new ArrayRealVector(residuals.value(point.toArray()), false);
            if (value.getNorm() < least[0]) {
                least[0] = value.getNorm();
                best[0] = point.toArray();
            }
            return new Pair<>(value, jacobian(residuals, point.toArray(), value));
        };
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-3)
                    .withParameterRelativeTolerance(1e-7)
                    .optimize(new LeastSquaresBuilder()
                            .model(model)
                            .start(start)
                            .target(new double[residuals.value(start).length])
                            .maxEvaluations(EVALUATIONS)
                            .maxIterations(EVALUATIONS)
                            .build());
            return best[0];
        } catch (MathIllegalStateException spent) {
            return best[0];
        }
    }

    static RealMatrix jacobian(MultivariateVectorFunction residuals, double[] point, RealVector value) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(value.getDimension(), point.length);
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] += DIFFERENCE;
            jacobian.setColumnVector(
                    i,
                    new ArrayRealVector(residuals.value(moved), false)
                            .subtract(value)
                            .mapDivide(DIFFERENCE));
        }
        return jacobian;
    }
}
