package org.stickney.optimizer.transcription;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.FieldUnivariateDerivative1;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Shadow;

/**
 * Keeps the ends of thrust arcs out of shadows. Where such a row is active it makes the engine stop at the shadow's
 * edge, and its multiplier times the margin's gradient is the jump of the costate and the Hamiltonian there.
 */
final class Daylight {
    /** A shadow is only watched from nodes within this angle of it. */
    private static final double WATCHED = 0.5;

    /** Within this angle, a node of a direct mesh is kept on its own side of the shadow. */
    private static final double BESIDE = 0.02;

    private final Cursor cursor;
    private final double leeway;

    /** For each shadow at the present node, 1 if thrust starts here, -1 if it stops, and 0 if it goes on. */
    private final Map<Shadow, Integer> pending = new LinkedHashMap<>();

    Daylight(Cursor cursor, double leeway) {
        this.cursor = cursor;
        this.leeway = leeway;
    }

    /** Notes that a phase starts (1) or stops (-1) at the present node. */
    void watch(Piece.Phase phase, int side) {
        if (phase.mode() == Mode.THRUST) {
            cursor.problem.shadows(phase.step()).forEach(shadow -> pending.merge(shadow, side, Integer::sum));
        }
    }

    /** Adds the rows of the present node. */
    void close(int step, Affine time) {
        Bodies bodies = cursor.problem.bodies();
        double now = cursor.epoch + cursor.program.guess(time);
        pending.forEach((shadow, side) -> {
            double margin = shadow.margin(bodies, cursor.guess(), now);
            if (margin < WATCHED) {
                add(
                        step,
                        shadow,
                        time,
                        Bounds.atLeast(0),
                        (body, sun) -> shadow.margin(bodies, Cursor.vector(body, 0), Cursor.vector(sun, 0)));
            }
            // Else both ends of a short eclipse could slip to one side of it, and the engine run right through.
            if (leeway > 0 && margin < BESIDE && side * shadow.slope(bodies, cursor.guess(), now) > 0) {
                slope(step, shadow, time, side > 0 ? Bounds.atLeast(0) : Bounds.atMost(0));
            }
        });
        pending.clear();
    }

    /** Makes the present node the nearest to a shadow, so that its margin is that of the path around it. */
    void graze(int step, Shadow shadow) {
        slope(step, shadow, cursor.time, Bounds.exactly(0));
    }

    private void slope(int step, Shadow shadow, Affine time, Bounds bounds) {
        Bodies bodies = cursor.problem.bodies();
        double pace = bodies.about(shadow.body(), cursor.guess(), cursor.epoch + cursor.program.guess(time))
                .rv()
                .timeScale(bodies.mu(shadow.body()));
        add(
                step,
                shadow,
                time,
                bounds,
                (body, sun) -> shadow.margin(bodies, moving(body), moving(sun))
                        .getFirstDerivative()
                        .multiply(pace));
    }

    private static FieldVector3D<FieldUnivariateDerivative1<DerivativeStructure>> moving(DerivativeStructure[] x) {
        return new FieldVector3D<>(
                new FieldUnivariateDerivative1<>(x[0], x[3]),
                new FieldUnivariateDerivative1<>(x[1], x[4]),
                new FieldUnivariateDerivative1<>(x[2], x[5]));
    }

    /** A row that is a function of the states relative to the body and to the Sun. */
    private void add(
            int step,
            Shadow shadow,
            Affine time,
            Bounds bounds,
            BiFunction<DerivativeStructure[], DerivativeStructure[], DerivativeStructure> function) {
        int[] row = {cursor.program.row(cursor.problem.name(step) + ": " + shadow.name(), Affine.ZERO, 1, bounds)};
        UnaryOperator<DerivativeStructure[]> fromBody = cursor.relativeTo(shadow.body());
        UnaryOperator<DerivativeStructure[]> fromSun = cursor.relativeTo(Body.SUN);
        cursor.program.add(new Formula(
                cursor.inputs(time), row, in -> Cursor.outputs(function.apply(fromBody.apply(in), fromSun.apply(in)))));
    }
}
