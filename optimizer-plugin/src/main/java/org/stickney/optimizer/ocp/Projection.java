package org.stickney.optimizer.ocp;

import java.util.Optional;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;

/**
 * Moves a state about a target's centre to a near one that meets the target's rows.
 *
 * @param tolerance on the worst row
 */
record Projection(Constraints target, TwoBody own, int iterations, double tolerance) {

    private static final DSFactory SLOPES = new DSFactory(6, 1);

    /** By Gauss and Newton's shortest steps, in units of the local distance and circular speed. */
    Optional<Rv> nearest(Rv start, double time) {
        Rv state = start;
        for (int iteration = 0; iteration < iterations; iteration++) {
            double length = state.r().getNorm();
            double speed = Math.max(own.circularSpeed(length), state.v().getNorm());
            DerivativeStructure[] values = target.evaluate(
                    SLOPES.constant(time), variables(0, length, state.r()), variables(3, speed, state.v()));
            double[] misses = new double[values.length];
            double[][] slopes = new double[values.length][6];
            for (int i = 0; i < values.length; i++) {
                Bounds bounds = target.rows().get(i).bounds();
                misses[i] = bounds.clamp(values[i].getValue()) - values[i].getValue();
                if (misses[i] != 0 || bounds.isFixed()) {
                    System.arraycopy(values[i].getAllDerivatives(), 1, slopes[i], 0, 6);
                }
            }
            double worst = MatrixUtils.createRealVector(misses).getLInfNorm();
            if (worst < tolerance) {
                return Optional.of(state).filter(found -> length >= (1 - 10 * Math.min(tolerance, 1e-6)) * own.floor());
            }
            RealMatrix jacobian = MatrixUtils.createRealMatrix(slopes);
            RealMatrix normal = jacobian.multiplyTransposed(jacobian)
                    .add(MatrixUtils.createRealIdentityMatrix(values.length).scalarMultiply(1e-8));
            if (!Double.isFinite(worst + normal.getTrace())) {
                break;
            }
            double[] step = jacobian.preMultiply(new LUDecomposition(normal, 0)
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(misses))
                    .toArray());
            double share = Math.min(1, 0.4 / MatrixUtils.createRealVector(step).getLInfNorm());
            Rv move = Rv.of(step);
            state = new Rv(state.r().add(share * length, move.r()), state.v().add(share * speed, move.v()));
        }
        return Optional.empty();
    }

    private static FieldVector3D<DerivativeStructure> variables(int first, double unit, Vector3D value) {
        return new FieldVector3D<>(
                        SLOPES.variable(first, 0), SLOPES.variable(first + 1, 0), SLOPES.variable(first + 2, 0))
                .scalarMultiply(unit)
                .add(value);
    }
}
