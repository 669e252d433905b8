package org.stickney.optimizer.guess;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.optimizer.nlp.Trace;

/** A rough least-squares fit by Levenberg and Marquardt's method, with a Jacobian of differences. */
final class Fit implements MultivariateJacobianFunction {
    private static final double STEP = 1e-7;

    /** Each residual of a point that makes no trajectory. */
    private static final double INVALID = 1e6;

    /** A weak spring to the start keeps the steps short in directions that nothing else holds. */
    private static final double SPRING = 1e-3;

    private final UnaryOperator<double[]> residuals;
    private final double[] start;
    private final int count;
    private final IntPredicate moot;
    private double[] best;
    private double least = Double.POSITIVE_INFINITY;

    private Fit(UnaryOperator<double[]> residuals, double[] start, IntPredicate moot) {
        this.moot = moot;
        this.residuals = residuals;
        this.start = start;
        count = residuals.apply(start).length;
        best = start;
    }

    /** The best point within some iterations, with the moot coordinates left as they are. It throws what the residuals throw at the start. */
    static double[] from(double[] start, IntPredicate moot, int iterations, UnaryOperator<double[]> residuals) {
        Fit fit = new Fit(residuals, start, moot);
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(1e-7)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .model(fit)
                            .target(new double[fit.count + start.length])
                            .checker((iteration, previous, current) -> iteration >= iterations)
                            .maxIterations(iterations + 1)
                            .maxEvaluations(4 * iterations)
                            .build());
        } catch (MathRuntimeException e) {
            Trace.iteration("a rough fit ends early: %s", String.valueOf(e.getMessage()));
        }
        return fit.best;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        double[] x = point.toArray();
        double[] values = at(x);
        double[][] jacobian = new double[values.length][x.length];
        RealVector vector = new ArrayRealVector(values, false);
        // The method asks for derivatives at every trial, and uses them only at one that gains.
        if (vector.getNorm() <= least) {
            least = vector.getNorm();
            best = x;
            for (int j = 0; j < x.length; j++) {
                if (moot.test(j)) {
                    continue;
                }
                double[] moved = x.clone();
                moved[j] += STEP;
                double[] other = at(moved);
                for (int i = 0; i < values.length && other[0] != INVALID; i++) {
                    jacobian[i][j] = (other[i] - values[i]) / STEP;
                }
            }
        }
        return new Pair<>(vector, new Array2DRowRealMatrix(jacobian, false));
    }

    private double[] at(double[] x) {
        double[] values;
        try {
            values = Arrays.copyOf(residuals.apply(x), count + x.length);
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return invalid();
        }
        for (int j = 0; j < x.length; j++) {
            values[count + j] = SPRING * (x[j] - start[j]);
        }
        return Double.isFinite(Arrays.stream(values).sum()) ? values : invalid();
    }

    private double[] invalid() {
        double[] values = new double[count + start.length];
        Arrays.fill(values, INVALID);
        return values;
    }
}
