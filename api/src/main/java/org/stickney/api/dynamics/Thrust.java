package org.stickney.api.dynamics;

import java.util.Optional;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.thruster.Thruster;

/**
 * An engine that is on throughout an arc, and points along the velocity costate.
 *
 * @param throttle the factor on both thrust and mass flow
 * @param centreFromSun the motion of the arc's centre about the Sun; needed unless the thruster is constant
 */
public record Thrust(Thruster thruster, double throttle, Optional<Track> centreFromSun) {
    public Thrust {
        if (!thruster.isConstant() && centreFromSun.isEmpty()) {
            throw new IllegalArgumentException("a thruster that is not constant needs the centre's track");
        }
    }
}
