package org.stickney.optimizer.ocp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A part of a trajectory. Each step of the timeline has one or more, in order. */
public sealed interface Piece {
    int step();

    /**
     * A stretch of time under one kind of control.
     *
     * @param cells those of the mesh on which it was solved; none if it is a guess
     * @param deltaV what its thrust delivers
     */
    record Phase(int step, Mode mode, double start, double duration, Curve curve, List<Cell> cells, double deltaV)
            implements Piece {
        /** Enough to stay on the phase's own side of an impulse at its end. */
        private static final double INSET = 2e-6;

        public double end() {
            return start + duration;
        }

        /** Whether it is too short to be told from its neighbours by time. */
        public boolean isInstant() {
            return duration < 4 * INSET;
        }

        public State at(double time) {
            // A solved burn has no impulse to avoid, and its thrust would turn the inset into a miss of what follows.
            double inset = mode == Mode.THRUST && !cells.isEmpty() ? 0 : INSET;
            return curve.at(Math.max(start + inset, Math.min(end() - inset, time)));
        }

        /** Phases that follow each other, as one. */
        public static Phase join(Mode mode, List<Phase> parts) {
            double[] ends = parts.stream().mapToDouble(Phase::end).toArray();
            Curve curve = time -> {
                int found = Arrays.binarySearch(ends, time);
                int k = Math.min(parts.size() - 1, found >= 0 ? found : -found - 1);
                while (k < parts.size() - 1
                        && (time >= parts.get(k).end() || parts.get(k).isInstant())) {
                    k++;
                }
                return parts.get(k).curve.at(time);
            };
            return new Phase(
                    parts.get(0).step,
                    mode,
                    parts.get(0).start,
                    parts.stream().mapToDouble(Phase::duration).sum(),
                    curve,
                    parts.stream().flatMap(part -> part.cells.stream()).toList(),
                    parts.stream().mapToDouble(Phase::deltaV).sum());
        }

        public Phase part(double from, double to) {
            return part(mode, from, to, duration > 0 ? deltaV * Math.max(0, to - from) / duration : 0);
        }

        /** A guess for part of this phase under another control. */
        public Phase part(Mode control, double from, double to, double delivered) {
            return new Phase(step, control, from, Math.max(0, to - from), curve, List.of(), delivered);
        }
    }

    record Impulse(int step, double time, Vector3D deltaV, State after) implements Piece {}

    /** A depart, reach or drop, or a stay, which ends at {@code time}. */
    record Node(int step, double time, double duration, State after, Optional<Clock> clock) implements Piece {
        public Node with(Clock other) {
            return new Node(step, time, duration, after, Optional.of(other));
        }
    }

    /** A point between two phases at which the path comes nearest to a path constraint, and may touch it. */
    record Contact(int step, PathConstraint constraint) implements Piece {}

    /**
     * The time at which a fast moon is looked up. While it is not tied to the spacecraft's time, the moon may be
     * anywhere on its orbit, which smooths away the optimum that each of its revolutions would make.
     */
    record Clock(double time, boolean tied) {}
}
