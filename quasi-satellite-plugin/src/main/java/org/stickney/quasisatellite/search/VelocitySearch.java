package org.stickney.quasisatellite.search;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.analysis.MultivariateVectorFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.util.MathArrays;

/**
 * Finds the velocity at a point whose passes have the least greatest miss.
 *
 * <p>That miss is not smooth: it is a narrow, creased valley with an almost level floor. Least squares over a growing
 * number of passes find the valley, and their Jacobian gives axes in which it is round. The simplex method then descends
 * in those axes, over growing spans. The counts of evaluations are fixed, so the result does not depend on the machine.
 */
public final class VelocitySearch {
    private static final int FITTED = 128;

    /** A simplex collapses on a crease; a fresh one, turned about, goes on. */
    private static final List<Descent> DESCENTS = List.of(
            new Descent(0, 300, 0.5, 40),
            new Descent(0, 1000, -0.15, 30),
            new Descent(1000, Integer.MAX_VALUE, 0.05, 20));

    private final Model model;

    private VelocitySearch(Model model) {
        this.model = model;
    }

    /** Orbits from one point. Velocities are of order one. */
    public interface Model {
        Passes fly(double[] velocity, int revolutions);
    }

    public static double[] best(Model model, double[] guess, int revolutions) {
        return new VelocitySearch(model).from(guess, revolutions);
    }

    /** Fitted to a few passes alone. */
    public static double[] rough(Model model, double[] guess) {
        return LeastSquares.fit(new VelocitySearch(model).residuals(4), guess);
    }

    private double[] from(double[] guess, int revolutions) {
        int fitted = Math.min(FITTED, revolutions - 1);
        double[] velocity = guess;
        for (int passes = 2; passes < fitted; passes *= 4) {
            velocity = LeastSquares.fit(residuals(passes), velocity);
        }
        velocity = LeastSquares.fit(residuals(fitted), velocity);
        RealMatrix axes = axes(residuals(fitted), velocity);
        for (Descent descent : DESCENTS) {
            if (revolutions > descent.beyond()) {
                velocity = descend(
                        velocity,
                        axes.scalarMultiply(descent.reach()),
                        Math.min(descent.span(), revolutions),
                        descent.evaluations() * (guess.length - 1));
            }
        }
        return velocity;
    }

    private MultivariateVectorFunction residuals(int passes) {
        return velocity -> model.fly(velocity, passes + 1).residuals(passes);
    }

    /** Columns along which the misses change independently, each by as much as they now are. */
    private static RealMatrix axes(MultivariateVectorFunction residuals, double[] velocity) {
        RealVector value = new ArrayRealVector(residuals.value(velocity), false);
        SingularValueDecomposition parts =
                new SingularValueDecomposition(LeastSquares.jacobian(residuals, velocity, value));
        double[] lengths = Arrays.stream(parts.getSingularValues())
                .map(gain -> gain > 0 ? Math.min(0.1, value.getNorm() / gain) : 0.1)
                .toArray();
        return parts.getV().multiply(MatrixUtils.createRealDiagonalMatrix(lengths));
    }

    private double[] descend(double[] start, RealMatrix axes, int revolutions, int evaluations) {
        double[][] best = {start};
        double[] least = {Double.POSITIVE_INFINITY};
        MultivariateFunction deviation = along -> {
            double[] velocity = MathArrays.ebeAdd(start, axes.operate(along));
            double value = model.fly(velocity, revolutions).deviation();
            if (value < least[0]) {
                least[0] = value;
                best[0] = velocity;
            }
            return value;
        };
        try {
            new SimplexOptimizer((iteration, before, after) -> false)
                    .optimize(
                            new MaxEval(evaluations),
                            new ObjectiveFunction(deviation),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[start.length]),
                            new NelderMeadSimplex(start.length));
            return best[0];
        } catch (MathIllegalStateException spent) {
            return best[0];
        }
    }

    /**
     * @param beyond it is made only if more revolutions than this are asked for
     * @param span the most revolutions that it flies
     * @param reach the size of the first simplex
     * @param evaluations in two dimensions; three take twice as many
     */
    private record Descent(int beyond, int span, double reach, int evaluations) {}
}
