package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.orbits.PositionAngleType;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Rv;

/**
 * The lengths of a phase's cells, given its duration.
 *
 * <p>Over many revolutions a small change of the period would carry nodes that are fixed in time right round the
 * orbit. So in a {@link SpiralArc} each cell keeps its share of the angle swept, and its length is a variable that
 * follows. The nodes then stay where they are, and only the slow elements and the times change.
 */
final class Pace {
    /** The distortion of a spiral that has swept half a turn more or less than it was laid for. */
    private static final double HALF_TURN_DISTORTION = 1.9;

    private final Cursor cursor;
    private final Mesh mesh;
    private final String name;
    private final Affine duration;
    private final Affine end;

    /** How far a spiral may sweep beyond its guess; null if the cells follow the time. */
    private final @Nullable Bounds sweeps;

    private final Map<SpiralArc, Affine> swept = new HashMap<>();

    /** The time of the cells that stretch together, and its guess. */
    private final Affine elastic;

    private final double elasticGuess;
    private Mesh.Interval current;

    /** The runs that are to keep their angles, from the last cell of each to its first; and the states met so far. */
    private final Map<Integer, Integer> fixedAngleRuns;

    private final Map<Integer, Affine[]> runStarts = new HashMap<>();

    /** With no bounds on the sweep, the cells follow the time however many revolutions there are. */
    Pace(Cursor cursor, int step, Mesh mesh, Affine duration, Optional<Bounds> sweeps) {
        this.cursor = cursor;
        this.mesh = mesh;
        this.duration = duration;
        this.sweeps = sweeps.filter(bounds -> mesh.winds()).orElse(null);
        name = cursor.problem.name(step) + ": continuity of time";
        end = cursor.time.plus(duration);
        current = mesh.intervals().get(0);
        fixedAngleRuns = this.sweeps == null ? Map.of() : mesh.approaches();
        elasticGuess = mesh.time(interval -> !mesh.isRigid(interval) && !followsAngle(interval));
        if (this.sweeps == null) {
            elastic = duration.plus(-mesh.rigid());
        } else {
            elastic = elasticGuess > 0
                    ? cursor.program.variable(elasticGuess, mesh.timeScale(), Bounds.atLeast(0.1 * elasticGuess))
                    : Affine.ZERO;
        }
    }

    private boolean followsAngle(Mesh.Interval interval) {
        return sweeps != null && interval.spiral().isPresent();
    }

    int cells() {
        return mesh.intervals().size();
    }

    Affine duration() {
        return duration;
    }

    /** Call it once for each cell, in order. */
    Affine length(int cell) {
        current = mesh.intervals().get(cell);
        chart();
        keepAngle(cell);
        if (followsAngle(current)) {
            return cursor.program.variable(current.duration(), current.duration());
        }
        return mesh.isRigid(current)
                ? Affine.constant(current.duration())
                : elastic.times(elasticGuess > 0 ? current.duration() / elasticGuess : 1);
    }

    /** A spiral and the cells beside it could trade time without changing the path, so those cells keep their angle. */
    private void keepAngle(int cell) {
        if (fixedAngleRuns.containsValue(cell)) {
            runStarts.put(cell, cursor.state.clone());
        }
        Affine[] first = runStarts.get(fixedAngleRuns.getOrDefault(cell, -1));
        if (first != null) {
            boolean inwards = followsAngle(current);
            hold(inwards ? cursor.state : first, inwards ? first : cursor.state, Affine.ZERO);
        }
    }

    private void chart() {
        if (mesh.crowded() || followsAngle(current)) {
            cursor.chart(followsAngle(current) ? PositionAngleType.TRUE : PositionAngleType.MEAN);
        }
    }

    /** Holds the present cell to its angle, by the mean rate at states placed evenly about its middle. */
    void tie(Affine length, Affine[]... states) {
        if (!followsAngle(current)) {
            return;
        }
        Program program = cursor.program;
        double angle = 0;
        for (Affine[] state : states) {
            Rv rv = guess(state);
            angle += program.guess(length) * rv.momentum().getNorm() / rv.r().getNormSq();
        }
        int[] row = {program.row(name, added().times(-states.length).plus(-angle), angle)};
        for (Affine[] x : states) {
            program.add(new Formula(new Affine[] {length, x[0], x[1], x[2], x[3], x[4], x[5]}, row, in -> {
                FieldVector3D<DerivativeStructure> r = Cursor.vector(in, 1);
                return Cursor.outputs(r.crossProduct(Cursor.vector(in, 4))
                        .getNorm()
                        .multiply(in[0])
                        .divide(r.getNormSq()));
            }));
        }
    }

    /** Holds the present cell to the angle between its two ends, which is exact however long it is. */
    void span(Affine[] from, Affine[] to) {
        if (followsAngle(current)) {
            hold(from, to, added());
        }
    }

    /** Holds the angle between two positions, in the plane of the first, to its guess and an addition. */
    private void hold(Affine[] from, Affine[] to, Affine added) {
        Rv start = guess(from);
        Vector3D pole = start.momentum().normalize();
        Vector3D arrival = guess(to).r();
        double angle = Math.atan2(
                start.r().crossProduct(arrival).dotProduct(pole), start.r().dotProduct(arrival));
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        int[] row = {cursor.program.row(name, added.times(-1), 1)};
        cursor.program.add(new Formula(new Affine[] {from[0], from[1], from[2], to[0], to[1], to[2]}, row, in -> {
            FieldVector3D<DerivativeStructure> r = Cursor.vector(in, 0);
            DerivativeStructure along = r.dotProduct(Cursor.vector(in, 3));
            DerivativeStructure across = r.crossProduct(Cursor.vector(in, 3)).dotProduct(pole);
            return Cursor.outputs(along.linearCombination(cos, across, -sin, along)
                    .atan2(along.linearCombination(cos, along, sin, across)));
        }));
    }

    private Rv guess(Affine[] state) {
        return Rv.of(Arrays.stream(state).mapToDouble(cursor.program::guess).toArray());
    }

    /** The present cell's part of the angle that its spiral adds to the guess's. */
    private Affine added() {
        return current.give() == 0
                ? Affine.ZERO
                : swept.computeIfAbsent(
                                current.spiral().orElseThrow(),
                                spiral -> cursor.program.variable(0, 1, Objects.requireNonNull(sweeps)))
                        .times(current.give());
    }

    /** The same time, as a variable of its own if it would otherwise depend on every cell before it. */
    Affine mark(Affine time) {
        return sweeps == null ? time : cursor.condense(name, time);
    }

    /** Makes the cells add up to the duration. */
    void close(Affine time) {
        chart();
        if (sweeps != null) {
            cursor.program.row(name, time.minus(end), cursor.timeScale);
        }
    }

    /** The factor by which a solution has stretched or squeezed cells that matter, given the duration's scale. */
    double distortion(double[] values, double scale) {
        double distortion = 1;
        for (Affine sweep : swept.values()) {
            distortion = Math.max(distortion, 1 + (HALF_TURN_DISTORTION - 1) * Math.abs(sweep.at(values)) / Math.PI);
        }
        if (mesh.isSpiral()) {
            return distortion;
        }
        long cells =
                mesh.intervals().stream().filter(cell -> !followsAngle(cell)).count();
        double stretch = elastic.at(values) / Math.max(elasticGuess, 0.01 * cells * scale);
        return Math.max(
                distortion,
                mesh.rigid() > 0 && stretch < 1 ? 1 / stretch : duration.at(values) > 0.1 * scale ? stretch : 1);
    }
}
