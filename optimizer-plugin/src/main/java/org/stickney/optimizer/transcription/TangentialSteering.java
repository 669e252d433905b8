package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.ocp.Problem;

/** Holds an impulse, or the delta-v of a direct cell, to the line of the velocity where its step asks for that. */
final class TangentialSteering {
    private TangentialSteering() {}

    /**
     * Adds two rows, before the delta-v is added to the cursor's velocity.
     *
     * @param change its size, then its three components
     */
    static void hold(Cursor cursor, int step, Affine time, Affine[] change) {
        Problem problem = cursor.problem;
        if (problem.activity(step).steering() != SteeringLaw.TANGENTIAL || change[0].isConstant()) {
            return;
        }
        double scale = Math.max(
                cursor.program.guess(change[0]),
                0.1 * cursor.scales(cursor.guess().rv())[Flow.VELOCITY]);
        String name = problem.name(step) + ": tangential steering";
        int[] rows = {cursor.program.row(name, Affine.ZERO, scale), cursor.program.row(name, Affine.ZERO, scale)};
        Affine[] inputs = Arrays.copyOf(cursor.inputs(time), 10);
        System.arraycopy(change, 1, inputs, 7, 3);
        UnaryOperator<DerivativeStructure[]> relative =
                cursor.relativeTo(problem.mission().steeringCentre(step));
        cursor.program.add(new Formula(inputs, rows, in -> {
            DerivativeStructure[] x = relative.apply(in);
            FieldVector3D<DerivativeStructure> velocity = Cursor.vector(x, 3);
            FieldVector3D<DerivativeStructure> normal = Cursor.vector(x, 0).crossProduct(velocity);
            FieldVector3D<DerivativeStructure> across = normal.crossProduct(velocity);
            FieldVector3D<DerivativeStructure> deltaV = Cursor.vector(in, 7);
            return Cursor.outputs(
                    deltaV.dotProduct(normal).divide(normal.getNorm()),
                    deltaV.dotProduct(across).divide(across.getNorm()));
        }));
    }
}
