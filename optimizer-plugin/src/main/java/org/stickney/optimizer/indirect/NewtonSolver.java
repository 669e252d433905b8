package org.stickney.optimizer.indirect;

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
 * Newton's method, damped by Deuflhard's test: a step is good if the next correction, with the same Jacobian, is
 * shorter. That test does not depend on how the equations are scaled. The linear solves are regularised in
 * proportion to the residual, which keeps convergence quadratic when a symmetry makes the Jacobian singular.
 */
@Component(property = Provider.ID + "=newton")
public final class NewtonSolver implements ShootingSolver {
    private static final double REGULARISATION = 0.003;
    private static final double LONGEST_STEP = 0.5;
    private static final double SHORTEST_SHARE = 1e-3;

    /** Under this error, a step that does not halve the error has met rounding. */
    private static final double ROUNDING = 1e-10;

    @Override
    public String id() {
        return "newton";
    }

    @Override
    public Result solve(Equations equations, double[] guess, double tolerance, int maxIterations) {
        int size = equations.size();
        double[] x = guess.clone();
        double[] residuals = new double[size];
        if (!equations.evaluate(x, residuals)) {
            return new Result(Termination.NOT_EVALUABLE, x, Double.POSITIVE_INFINITY, 0);
        }
        SparseMatrix jacobian = new SparseMatrix(size);
        LeastSquares linear = new LeastSquares(size);
        double[] best = x;
        double before = Double.POSITIVE_INFINITY;
        double least = Vectors.largest(residuals);
        double share = 1;
        for (int iteration = 0; ; iteration++) {
            if (least <= tolerance || iteration == maxIterations) {
                return new Result(
                        least <= tolerance ? Termination.CONVERGED : Termination.ITERATION_LIMIT,
                        best,
                        least,
                        iteration);
            }
            if (least < ROUNDING && least > before / 2) {
                return new Result(Termination.STALLED, best, least, iteration);
            }
            before = least;
            jacobian.truncate(0);
            if (!equations.jacobian(x, jacobian) || !jacobian.isFinite()) {
                return new Result(Termination.NOT_EVALUABLE, best, least, iteration);
            }
            double error = Vectors.largest(residuals);
            linear.factor(jacobian, regularisation(error));
            double[] step = linear.step(residuals);
            share = Math.min(Math.min(1, 4 * share), LONGEST_STEP / Vectors.largest(step));
            double[] trial = equations.move(x, Vectors.sum(new double[size], share, step));
            while (!(equations.evaluate(trial, residuals)
                    && (Vectors.largest(residuals) < (1 - share / 2) * error
                            || Vectors.norm(linear.step(residuals)) < (1 - share / 4) * Vectors.norm(step)))) {
                share *= 0.4;
                if (!(share >= SHORTEST_SHARE)) {
                    return new Result(Termination.STALLED, best, least, iteration);
                }
                trial = equations.move(x, Vectors.sum(new double[size], share, step));
            }
            x = trial;
            Trace.iteration(
                    "newton %d error %.2e step %.2e share %.3f", iteration, error, Vectors.largest(step), share);
            if (Vectors.largest(residuals) < least) {
                least = Vectors.largest(residuals);
                best = x;
            }
        }
    }

    static double regularisation(double error) {
        return Math.max(1e-11, REGULARISATION * Math.min(error, 0.1));
    }
}
