package org.stickney.optimizer.indirect;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.command.Result;
import org.stickney.api.shooting.Equations;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.optimizer.nlp.LeastSquares;
import org.stickney.optimizer.nlp.SparseMatrix;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Vectors;

/**
 * Lowers the sum of the squared residuals by damped Gauss-Newton steps. The damping is a multiple of the residual's
 * norm (Fan and Yuan), so convergence stays quadratic at a singular root, and the multiple follows the ratio of the
 * actual gain to the predicted one.
 */
@Component(property = {Provider.ID + "=levenberg-marquardt", "service.ranking:Integer=-10"})
public final class LevenbergMarquardtSolver implements ShootingSolver {
    private static final double FIRST_MULTIPLE = 3e-3;
    private static final double LEAST_MULTIPLE = 1e-6;
    private static final double LEAST_DAMPING = 1e-11;
    private static final double LONGEST_STEP = 0.5;
    private static final double POOR_GAIN = 0.25;
    private static final double GOOD_GAIN = 0.75;
    private static final int CORRECTIONS = 3;

    /** A step that promises less than this share of the sum is at a minimum, or within its rounding. */
    private static final double LEAST_PROMISE = 1e-8;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Point(double[] x, double[] residuals) {
        /** Infinite where the equations cannot be evaluated. */
        static Point at(Equations equations, double[] x) {
            double[] residuals = new double[x.length];
            if (!equations.evaluate(x, residuals) || !Double.isFinite(Vectors.largest(residuals))) {
                Arrays.fill(residuals, Double.POSITIVE_INFINITY);
            }
            return new Point(x, residuals);
        }

        double squares() {
            return Vectors.dot(residuals, residuals);
        }

        double error() {
            return Vectors.largest(residuals);
        }

        Result result(Termination termination, int iterations) {
            return new Result(termination, x, error(), iterations);
        }
    }

    @Override
    public String id() {
        return "levenberg-marquardt";
    }

    @Override
    public Result solve(Equations equations, double[] guess, double tolerance, int maxIterations) {
        Point point = Point.at(equations, guess.clone());
        if (!Double.isFinite(point.squares())) {
            return point.result(Termination.NOT_EVALUABLE, 0);
        }
        SparseMatrix jacobian = new SparseMatrix(equations.size());
        LeastSquares linear = new LeastSquares(equations.size());
        Point best = point;
        double multiple = FIRST_MULTIPLE;
        int iteration = 0;
        for (; best.error() > tolerance && iteration < maxIterations; iteration++) {
            jacobian.truncate(0);
            if (!equations.jacobian(point.x(), jacobian) || !jacobian.isFinite()) {
                return best.result(Termination.NOT_EVALUABLE, iteration);
            }
            double size = Math.min(1, Math.sqrt(point.squares()));
            Point trial = point;
            for (double growth = 4; !(trial.squares() < point.squares()); growth *= 2) {
                multiple = Math.max(multiple, LEAST_DAMPING / size);
                linear.factor(jacobian, multiple * size);
                double[] step = linear.step(point.residuals());
                double promise = promise(jacobian, point, step);
                if (Vectors.largest(step) <= LONGEST_STEP && promise > LEAST_PROMISE * point.squares()) {
                    trial = advance(equations, linear, point, step, promise);
                } else if (!(Vectors.largest(step) > LONGEST_STEP)) {
                    return best.result(Termination.STALLED, iteration);
                }
                double gain = (point.squares() - trial.squares()) / promise;
                multiple = gain > GOOD_GAIN
                        ? Math.max(LEAST_MULTIPLE, multiple / 4)
                        : gain > POOR_GAIN ? multiple : multiple * growth;
            }
            point = trial;
            best = point.error() < best.error() ? point : best;
            Trace.iteration(
                    "levenberg-marquardt %d error %.2e damping %.2e", iteration, point.error(), multiple * size);
        }
        return best.result(best.error() <= tolerance ? Termination.CONVERGED : Termination.ITERATION_LIMIT, iteration);
    }

    /** By how much the linear model says that a step lowers the sum. */
    private static double promise(SparseMatrix jacobian, Point point, double[] step) {
        double[] left = point.residuals().clone();
        jacobian.forEach((row, column, value) -> left[row] += value * step[column]);
        return point.squares() - Vectors.dot(left, left);
    }

    /** Takes a step. One that has left a curved valley is bent back into it, with the same factorisation. */
    private static Point advance(Equations equations, LeastSquares linear, Point from, double[] step, double promise) {
        Point trial = Point.at(equations, equations.move(from.x(), step));
        for (int i = 0; i < CORRECTIONS && from.squares() - trial.squares() < GOOD_GAIN * promise; i++) {
            double[] correction = linear.step(trial.residuals());
            if (!(Vectors.norm(correction) < Vectors.norm(step))) {
                break;
            }
            Point bent = Point.at(equations, Vectors.sum(trial.x(), 1, correction));
            if (!(bent.squares() < trial.squares())) {
                break;
            }
            trial = bent;
        }
        return trial;
    }
}
