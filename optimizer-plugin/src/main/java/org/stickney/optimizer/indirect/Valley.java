package org.stickney.optimizer.indirect;

import java.util.Optional;
import org.stickney.optimizer.nlp.LeastSquares;
import org.stickney.optimizer.nlp.SparseMatrix;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Vectors;

/**
 * Follows a flat and curved valley of the payoff to its top, as from the optimum of a neighbouring mission.
 *
 * <p>Off the valley's floor the Jacobian says nothing true about so slight a curvature, and Newton's steps wander. So
 * each step here has a proximal term to its own start, as stiff as the residual is large. Off the floor that makes a short step
 * back to it, and on the floor a long one along it. Near a root the proximal term vanishes, and convergence is quadratic.
 */
final class Valley {
    private static final double WEIGHT_PER_ERROR = 0.3;
    private static final double STIFFEST = 1e-2;
    private static final double LONGEST_STEP = 0.5;
    /** Once the residual is no longer rough, a long step is one along the valley, which bends. */
    private static final double ROUGH = 1e-2;

    private static final double LONGEST_STRIDE = 0.15;
    /** Under this residual a point is on the floor. */
    private static final double FLOOR = 1e-4;
    /** A step that is shorter leaves nothing for the solver but to confirm the root. */
    private static final double ARRIVED = 1e-5;

    /** The share of the proximal term for a start that is already close, until it proves too little. */
    private static final double BOLD = 0.03;

    private static final double MOST_CAUTION = 300;
    private static final int STEPS = 60;

    private Valley() {}

    /** A point close to a root, unless none is near. It activates the bounds that it meets. */
    static Optional<double[]> follow(ShootingSystem system, double[] start) {
        double[] x = start;
        double[] residuals = new double[system.size()];
        SparseMatrix jacobian = new SparseMatrix(system.size());
        LeastSquares linear = new LeastSquares(system.size());
        double caution = 1;
        double[] earlier = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int iteration = 0; iteration < STEPS && caution < MOST_CAUTION; iteration++) {
            jacobian.truncate(0);
            if (!system.linearise(x, residuals, jacobian) || !jacobian.isFinite()) {
                break;
            }
            double error = Vectors.largest(residuals);
            if (iteration == 0) {
                caution = error < ROUGH ? BOLD : 1;
            } else if (error > FLOOR && earlier[0] > FLOOR && error > Math.min(earlier[0], earlier[1]) / 2) {
                caution = Math.max(1, 3 * caution); // two steps have not led back to the floor
            } else if (caution > 1 && error < earlier[0] / 10) {
                caution = Math.max(1, caution / 2);
            }
            earlier[1] = earlier[0];
            earlier[0] = error;
            system.stiffen(jacobian, caution * Math.min(STIFFEST, WEIGHT_PER_ERROR * error));
            linear.factor(jacobian, NewtonSolver.regularisation(error));
            double[] step = linear.step(residuals);
            double length = Vectors.largest(step);
            double share = Math.min(1, (error < ROUGH ? LONGEST_STRIDE : LONGEST_STEP) / length);
            Trace.iteration("valley %d error %.2e step %.2e share %.3f", iteration, error, length, share);
            x = system.move(x, Vectors.sum(new double[step.length], share, step));
            if (!system.holdPassed(x) && length < ARRIVED) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }
}
