package org.stickney.api.mission;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;

/**
 * The states through which a mission moves a body, such as another spacecraft.
 *
 * @param states in order of time. A time that is given twice is a maneuver: nothing is interpolated across it
 */
public record BodyStates(Body around, List<State> states) {
    /** Relative to the centre, in SI units and ICRF axes. */
    public record State(double tdbSeconds, Vector3D position, Vector3D velocity) {}

    public BodyStates {
        states = List.copyOf(states);
        if (states.size() < 2) {
            throw new InputException("at least two states are needed");
        }
        for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            if (!Double.isFinite(state.tdbSeconds + state.position.getNorm() + state.velocity.getNorm())) {
                throw new InputException("state " + i + " is not finite");
            }
            double before = i > 0 ? states.get(i - 1).tdbSeconds : Double.NEGATIVE_INFINITY;
            double after = i + 1 < states.size() ? states.get(i + 1).tdbSeconds : state.tdbSeconds;
            boolean alone = state.tdbSeconds == after && (i == 0 || state.tdbSeconds == before);
            if (state.tdbSeconds < before || alone) {
                throw new InputException(
                        "the states are not in order of time at " + CoverageException.text(state.tdbSeconds));
            }
        }
    }

    /** The motion of {@code body} about the centre, by Hermite interpolation of the four nearest states. */
    public Track track(Body body) {
        return new StatesTrack(body, states);
    }
}
