package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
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

    /** An eclipse is brief if it lasts less than this share of the local time scale, and its ends are, on average, within an angle of the edge. */
    private static final double BRIEF = 0.3;

    private static final double ON_EDGE = 1e-4;

    private final Cursor cursor;
    private final double leeway;

    /** The controls of the phases that meet at the present node. */
    private final Set<Mode> modes = EnumSet.noneOf(Mode.class);

    /** Those in which the engine may not be at the present node. */
    private final Set<Shadow> pending = new LinkedHashSet<>();

    /** The two rows of each brief eclipse that has begun. */
    private final Map<Shadow, int[]> brief = new HashMap<>();

    /** The brief eclipses that begin at the present node. */
    private final Map<Shadow, Piece.Phase> entered = new HashMap<>();

    Daylight(Cursor cursor, double leeway) {
        this.cursor = cursor;
        this.leeway = leeway;
    }

    /** Notes that a phase starts (1) or stops (-1) at the present node. */
    void watch(Piece.Phase phase, int side) {
        modes.add(phase.mode());
        List<Shadow> shadows = cursor.problem.shadows(phase.step());
        if (phase.mode() == Mode.THRUST) {
            pending.addAll(shadows);

        } else if (phase.mode() == Mode.COAST && side > 0) {
            shadows.stream()
                    .filter(shadow -> pending.contains(shadow) && isBriefEclipse(phase, shadow))
                    .forEach(shadow -> entered.put(shadow, phase));
        }
    }

    private boolean isBriefEclipse(Piece.Phase coast, Shadow shadow) {
        Bodies bodies = cursor.problem.bodies();
        DoubleUnaryOperator margin = time -> shadow.margin(bodies, coast.at(time), time);
        return coast.duration() < BRIEF * pace(shadow, cursor.time)
                && Math.abs(margin.applyAsDouble(coast.start()) + margin.applyAsDouble(coast.end())) < ON_EDGE
                && margin.applyAsDouble(coast.start() + coast.duration() / 2) < ON_EDGE;
    }

    /** Adds the rows of the present node. */
    void close(int step, Affine time) {
        double now = cursor.epoch + cursor.program.guess(time);

        brief.forEach((shadow, rows) -> {
            pending.remove(shadow);
            addEnd(step, shadow, time, rows);
        });
        brief.clear();
        for (Shadow shadow : pending) {
            Piece.Phase eclipse = entered.get(shadow);
            if (eclipse != null) {
                // While climbing, the rows of the two ends would become one as the eclipse shrinks to a graze. Their
                // sum, and the sum of their slopes, stay independent.
                int[] rows = leeway > 0
                        ? new int[] {
                            cursor.program.rareRow(name(step, shadow), Bounds.atLeast(0)),
                            row(step, shadow, Bounds.exactly(skew(shadow, eclipse)))
                        }
                        : new int[0];
                brief.put(shadow, rows);
                addEnd(step, shadow, time, rows);
                continue;
            }
            double margin = shadow.margin(cursor.problem.bodies(), cursor.guess(), now);
            if (margin < WATCHED) {
                // While climbing, an engine that stops on the edge goes on doing so. Thousands of barriers would jam
                // each step.
                boolean held = leeway > 0 && Math.abs(margin) < ON_EDGE && modes.contains(Mode.COAST);
                addMargin(shadow, time, row(step, shadow, held ? Bounds.exactly(0) : Bounds.atLeast(0)));
            }
        }
        pending.clear();
        entered.clear();
        modes.clear();
    }

    /** Makes the present node the nearest to a shadow, so that its margin is that of the path around it. */
    void graze(int step, Shadow shadow) {
        addSlope(shadow, cursor.time, row(step, shadow, Bounds.exactly(0)));
    }

    /** The sum of the margin's slopes at the ends of an eclipse. It is of second order in the length. */
    private double skew(Shadow shadow, Piece.Phase eclipse) {
        return DoubleStream.of(eclipse.start(), eclipse.end())
                .map(time -> shadow.slope(cursor.problem.bodies(), eclipse.at(time), time))
                .sum();
    }

    /** Adds an end of a brief eclipse to its two rows. Without those it gets its own, which the climb has left nearly met. */
    private void addEnd(int step, Shadow shadow, Affine time, int[] rows) {
        if (rows.length > 0) {
            addMargin(shadow, time, rows[0]);
            addSlope(shadow, time, rows[1]);
        } else {
            int row = row(step, shadow, Bounds.atLeast(0));
            cursor.program.startAtZero(row);
            addMargin(shadow, time, row);
        }
    }

    private String name(int step, Shadow shadow) {
        return cursor.problem.name(step) + ": " + shadow.name();
    }

    private int row(int step, Shadow shadow, Bounds bounds) {
        return cursor.program.row(name(step, shadow), Affine.ZERO, 1, bounds);
    }

    private double pace(Shadow shadow, Affine time) {
        Bodies bodies = cursor.problem.bodies();
        return bodies.about(shadow.body(), cursor.guess(), cursor.epoch + cursor.program.guess(time))
                .rv()
                .timeScale(bodies.mu(shadow.body()));
    }

    private void addMargin(Shadow shadow, Affine time, int row) {
        add(
                shadow,
                Arrays.copyOf(cursor.inputs(time), 4),
                row,
                (body, sun) -> shadow.margin(cursor.problem.bodies(), Cursor.vector(body, 0), Cursor.vector(sun, 0)));
    }

    private void addSlope(Shadow shadow, Affine time, int row) {
        double pace = pace(shadow, time);
        add(
                shadow,
                cursor.inputs(time),
                row,
                (body, sun) -> shadow.margin(cursor.problem.bodies(), moving(body), moving(sun))
                        .getFirstDerivative()
                        .multiply(pace));
    }

    private static FieldVector3D<FieldUnivariateDerivative1<DerivativeStructure>> moving(DerivativeStructure[] x) {
        return new FieldVector3D<>(
                new FieldUnivariateDerivative1<>(x[0], x[3]),
                new FieldUnivariateDerivative1<>(x[1], x[4]),
                new FieldUnivariateDerivative1<>(x[2], x[5]));
    }

    /** Adds to a row a function of the states relative to the body and to the Sun. The inputs may leave out the velocity. */
    private void add(
            Shadow shadow,
            Affine[] inputs,
            int row,
            BiFunction<DerivativeStructure[], DerivativeStructure[], DerivativeStructure> function) {

        UnaryOperator<DerivativeStructure[]> fromBody = cursor.relativeTo(shadow.body());
        UnaryOperator<DerivativeStructure[]> fromSun = cursor.relativeTo(Body.SUN);
        cursor.program.add(new Formula(inputs, new int[] {row}, in -> {
            DerivativeStructure[] all = new DerivativeStructure[7];
            Arrays.setAll(all, i -> i < in.length ? in[i] : in[0].getField().getZero());
            return Cursor.outputs(function.apply(fromBody.apply(all), fromSun.apply(all)));
        }));
    }
}
