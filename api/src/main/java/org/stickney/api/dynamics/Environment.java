package org.stickney.api.dynamics;

import java.util.List;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;

/**
 * Where an arc is flown.
 *
 * @param gravity the bodies that attract
 * @param centre the origin of the arc's coordinates, one of {@code gravity}
 */
public record Environment(Mission mission, Ephemeris ephemeris, List<Body> gravity, Body centre) {
    public Environment {
        gravity = List.copyOf(gravity);
        if (!gravity.contains(centre)) {
            throw new IllegalArgumentException("the centre " + centre + " is not among " + gravity);
        }
    }
}
