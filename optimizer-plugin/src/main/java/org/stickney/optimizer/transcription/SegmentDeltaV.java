package org.stickney.optimizer.transcription;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Mode;

/**
 * What an engine does in one direct cell.
 *
 * @param cone the size of the change of velocity, then its three components
 * @param excess the part of that size which the engine cannot give
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SegmentDeltaV(Affine[] cone, Affine throttle, Affine excess) {
    /** The barrier weight of an impulse, and the most that a delta-v has. */
    static final double IMPULSE_WEIGHT = 0.05;

    static final SegmentDeltaV NONE = new SegmentDeltaV(
            new Affine[] {Affine.ZERO, Affine.ZERO, Affine.ZERO, Affine.ZERO}, Affine.ZERO, Affine.ZERO);

    /** Makes the variables of impulses, at a start that is well inside their bounds. */
    record Maker(Program program, ObjectiveScale objective, DirectProblem.Settings settings) {
        /** How far inside its bounds a control starts, as a share of their range. */
        double margin() {
            return 0.3 * settings.barrier();
        }

        private double weight(double size) {
            return Math.min(IMPULSE_WEIGHT, size / objective.deltaV());
        }

        private double unit(double capacity) {
            return Math.min(capacity, objective.deltaV());
        }

        /** The throttle of a cell whose engine can give a capacity; 1 unless the phase is throttled. */
        Affine throttle(Mode mode, double wanted, double capacity, double most) {
            if (mode != Mode.THROTTLED) {
                return Affine.constant(1);
            }
            double unit = unit(capacity);
            double share = Math.min(1 - margin(), wanted / capacity + margin() * unit / capacity);
            return program.control(Math.min(share, most), unit / capacity, new Bounds(0, 1), weight(unit));
        }

        /** A delta-v that starts as a vector, of which the engine gives some. The rest is excess, and is charged. */
        SegmentDeltaV change(Affine throttle, double capacity, double given, Vector3D vector) {
            double scale = Math.max(unit(capacity), vector.getNorm());
            double excess = Math.max(0, (1 + margin()) * vector.getNorm() - given) + 0.1 * margin() * scale;
            Affine beyond = program.control(excess, scale, Bounds.atLeast(0), weight(scale));
            program.addPayoff(beyond.times(-settings.penalty() * objective.price()));
            return new SegmentDeltaV(program.cone(given + excess, vector, scale, weight(scale)), throttle, beyond);
        }
    }

    /** A row, to which minus the size that the engine gives is to be added. */
    int sizeRow(Program program, String name) {
        return program.row(name + ": thrust", cone[0].minus(excess), program.scale(cone[0]));
    }

    Vector3D vector(double[] values) {
        return new Vector3D(cone[1].at(values), cone[2].at(values), cone[3].at(values));
    }
}
