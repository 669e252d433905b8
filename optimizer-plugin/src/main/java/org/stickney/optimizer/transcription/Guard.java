package org.stickney.optimizer.transcription;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.PathConstraint;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Shadow;

/** Keeps the nodes within the limits on distance, and thrust out of shadows. */
final class Guard {
    /** A floor is only watched from nodes that are this many times its distance away, or nearer. */
    private static final double WATCHED = 10;

    private final Cursor cursor;
    private final double leeway;
    private final Daylight daylight;
    private final Set<Limit> pending = new LinkedHashSet<>();
    private final Set<Body> pinned = new HashSet<>();

    /** The leeway leaves an interior to a path that must run along a limit, as a share of that limit. */
    Guard(Cursor cursor, double leeway) {
        this.cursor = cursor;
        this.leeway = leeway;
        daylight = new Daylight(cursor, leeway);
    }

    /** Asks that the present node keep a step's limits. */
    void watch(int step) {
        pending.addAll(cursor.problem.limits(step));
    }

    /** The same where a phase starts (1) or stops (-1). */
    void watch(Piece.Phase phase, int side) {
        watch(phase.step());
        daylight.watch(phase, side);
    }

    /** Notes that a target fixes the present node's distance from a body, so that a limit would repeat it. */
    void pin(Body body) {
        pinned.add(body);
    }

    /** Adds the rows of the present node, before the spacecraft leaves it. */
    void close(int step, Affine time) {
        for (Limit limit : pending) {
            double distance = cursor.problem
                    .bodies()
                    .about(limit.body(), cursor.guess(), cursor.epoch + cursor.program.guess(time))
                    .rv()
                    .r()
                    .getNorm();
            if (!pinned.contains(limit.body()) && limit.margin(distance) < WATCHED) {
                int row = cursor.program.row(
                        cursor.problem.name(step) + ": " + limit.name(), Affine.ZERO, 1, Bounds.atLeast(-leeway));
                cursor.prices.limit(limit, row);
                UnaryOperator<DerivativeStructure[]> relative = cursor.relativeTo(limit.body());
                double sign = limit.isFloor() ? 1 : -1;
                cursor.program.add(new Formula(
                        cursor.inputs(time),
                        new int[] {row},
                        in -> Cursor.outputs(Cursor.vector(relative.apply(in), 0)
                                .getNorm()
                                .multiply(sign / limit.distance())
                                .subtract(sign))));
            }
        }
        daylight.close(step, time);
        pending.clear();
        pinned.clear();
    }

    /** Makes the present node the nearest to a path constraint. */
    void touch(int step, PathConstraint constraint) {
        if (constraint instanceof Shadow shadow) {
            daylight.graze(step, shadow);
        } else {
            apsis(step, constraint.body());
        }
    }

    /** Makes the present node an apsis, so that the limit there is the limit on the path around it. */
    void apsis(int step, Body body) {
        Rv rv = cursor.problem
                .bodies()
                .about(body, cursor.guess(), cursor.guessedTime())
                .rv();
        int row = cursor.program.row(
                cursor.problem.name(step) + ": apsis about " + body,
                Affine.ZERO,
                rv.r().getNormSq() / rv.timeScale(cursor.problem.bodies().mu(body)));
        UnaryOperator<DerivativeStructure[]> relative = cursor.relativeTo(body);
        cursor.program.add(new Formula(cursor.inputs(cursor.time), new int[] {row}, in -> {
            DerivativeStructure[] x = relative.apply(in);
            return Cursor.outputs(Cursor.vector(x, 0).dotProduct(Cursor.vector(x, 3)));
        }));
    }
}
