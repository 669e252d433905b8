package org.stickney.optimizer.problem;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.model.Rv;
import org.stickney.optimizer.program.Affine;
import org.stickney.optimizer.program.Formula;
import org.stickney.optimizer.program.Program;

/**
 * The lengths of a phase's cells, given its duration.
 *
 * <p>Over many revolutions a small change of the period would carry nodes that are fixed in time right round the
 * orbit. There each cell keeps its share of the angle swept, and its length is a variable that follows the local
 * angular rate. The nodes then stay where they are, and only the slow elements and the times change.
 */
final class Pace {
    /** Only the last turns stretch with the angle swept, so that the nodes before them need not move. */
    private static final double ELASTIC_TURNS = 2;

    private final Cursor cursor;
    private final Mesh mesh;
    private final String name;
    private final Affine end;
    private final Affine[] lengths;
    /** The angle added to the guess's, where the cells follow the angle. */
    private final @Nullable Affine sweep;

    private double swept;

    /** With no bounds on the sweep, the cells follow the time however many revolutions there are. */
    Pace(Cursor cursor, int step, Mesh mesh, Affine duration, Optional<Bounds> sweeps) {
        this.cursor = cursor;
        this.mesh = mesh;
        name = cursor.scene.name(step) + ": continuity of time";
        end = cursor.time.plus(duration);
        lengths = mesh.lengths(duration);
        sweep = sweeps.filter(bounds -> mesh.winds())
                .map(bounds -> cursor.program.variable(0, 1, bounds))
                .orElse(null);
    }

    int cells() {
        return lengths.length;
    }

    /** Call it once for each cell, in order. */
    Affine length(int cell) {
        double guess = mesh.intervals().get(cell).duration();
        return sweep == null ? lengths[cell] : cursor.program.variable(guess, guess);
    }

    /** Holds a cell to its angle, by the mean rate at states placed evenly about its middle. */
    void tie(Affine length, Affine[]... states) {
        if (sweep == null) {
            return;
        }
        Program program = cursor.program;
        double angle = 0;
        for (Affine[] state : states) {
            Rv rv = Rv.of(Arrays.stream(state).mapToDouble(program::guess).toArray());
            angle += program.guess(length) * rv.momentum().getNorm() / rv.r().getNormSq();
        }
        swept += angle / states.length;
        double share = swept > 2 * Math.PI * (mesh.turns() - ELASTIC_TURNS) ? angle / (2 * Math.PI * ELASTIC_TURNS) : 0;
        int[] row = {program.row(name, sweep.times(-share).plus(-angle), angle)};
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

    /** The same time, as a variable of its own if it would otherwise depend on every cell before it. */
    Affine mark(Affine time) {
        return sweep == null ? time : cursor.condense(name, time);
    }

    /** Makes the cells add up to the duration. */
    void close(Affine time) {
        if (sweep != null) {
            cursor.program.row(name, time.minus(end), cursor.timeScale);
        }
    }
}
