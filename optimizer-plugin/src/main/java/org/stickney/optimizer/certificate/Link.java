package org.stickney.optimizer.certificate;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Steering;

/** One element of a trajectory. In a list of them, each begins where the one before ends. */
sealed interface Link {
    /** The index in the timeline. */
    int step();

    /** The state that the solution gives at the end of this link. */
    State after();

    /** The start of a step that takes time. */
    record Opening(int step, State after) implements Link {}

    /** The end of a step that takes time. */
    record Closing(int step, State after, double duration) implements Link {}

    /** A place where the step may take time, and takes none. */
    record Pause(int step, State after) implements Link {}

    /** A stay. Its state is the origin of the body that it rides. */
    record Ride(int step, State after, double duration) implements Link {}

    /** An event; {@code deltaV} is zero unless it is an impulse. */
    record Instant(int step, State after, Event.Kind kind, Vector3D deltaV) implements Link {}

    /** An arc, with its index in the solution. */
    record Segment(int step, int index, boolean thrusting, Sample start, Sample end, Optional<Steering> steering)
            implements Link {
        @Override
        public State after() {
            return end.state();
        }

        Optional<Course> course() {
            return steering.map(law -> new Course(law, start.state().time(), duration()));
        }

        double duration() {
            return end.state().time() - start.state().time();
        }
    }
}
