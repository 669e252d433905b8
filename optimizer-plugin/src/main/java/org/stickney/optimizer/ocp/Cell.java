package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.solution.Steering;

/**
 * One solved piece of a mesh, about one centre.
 *
 * @param state at the start of a shooting segment, or just before the delta-v of a direct cell
 * @param anchor the offset from the start at which {@code state} holds
 * @param deltaV the change of velocity at the anchor, which stands for the thrust of a direct cell
 * @param throttle the share of the cell for which the engine is on
 * @param shortfall the part of the delta-v that the engine cannot give
 * @param steering the angles of a segment of a linear burn
 */
public record Cell(
        Form form,
        double start,
        double duration,
        State state,
        double anchor,
        Vector3D deltaV,
        double throttle,
        double shortfall,
        Optional<Steering> steering) {
    public Cell(
            Form form,
            double start,
            double duration,
            State state,
            double anchor,
            Vector3D deltaV,
            double throttle,
            double shortfall) {
        this(form, start, duration, state, anchor, deltaV, throttle, shortfall, Optional.empty());
    }

    /** How the motion within a cell follows from its state. */
    public enum Form {
        /** No thrust, except for the delta-v as an impulse. */
        BALLISTIC,
        /** The delta-v is spread evenly over the cell. */
        SPREAD,
        /** Full thrust, pointed by the step's law. */
        POWERED
    }

    public static Cell segment(Mode mode, double start, double duration, State state) {
        boolean on = mode == Mode.THRUST;
        return new Cell(on ? Form.POWERED : Form.BALLISTIC, start, duration, state, 0, Vector3D.ZERO, on ? 1 : 0, 0);
    }

    public Cell steered(Steering law) {
        return new Cell(form, start, duration, state, anchor, deltaV, throttle, shortfall, Optional.of(law));
    }

    /** The calling thread's flow through this cell. */
    public Flow flow(Problem problem, int step) {
        return steering.map(law -> problem.toolkit()
                        .propagator()
                        .open(problem.dynamics(step, state.centre(), true).steered(law, start, duration), Problem.FINE))
                .orElseGet(() -> problem.flow(step, state.centre(), form == Form.POWERED, Problem.FINE));
    }

    /** The primer's component along the thrust, at a point of this cell. */
    public double leverage(Problem problem, int step, State at, double time) {
        return steering.map(law -> at.primer().dotProduct(law.direction(duration > 0 ? (time - start) / duration : 0)))
                .orElseGet(() -> problem.leverage(step, at, time));
    }

    public double middle() {
        return start + duration / 2;
    }

    /** The state at an offset from the start. */
    public State at(Problem problem, int step, double offset) {
        double[] z = state.z().clone();
        boolean after = offset > anchor;
        double[] change = deltaV.toArray();
        for (int i = 0; after && i < 3; i++) {
            z[Flow.VELOCITY + i] += change[i];
        }
        flow(problem, step).propagate(start + anchor, offset - anchor, z, z);
        if (form == Form.SPREAD && duration > 0) {
            double fromEdge = Math.max(0, Math.min(offset, duration - offset));
            for (int i = 0; i < 3; i++) {
                z[Flow.POSITION + i] += change[i] * fromEdge * fromEdge / (2 * duration);
                z[Flow.VELOCITY + i] += change[i] * (after ? -fromEdge : fromEdge) / duration;
            }
        }
        return new State(state.centre(), z);
    }

    /** The curve through cells that follow each other. */
    public static Curve join(Problem problem, int step, List<Cell> cells) {
        return new CellCurve(problem, step, cells);
    }
}
