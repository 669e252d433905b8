package org.stickney.api.quasisatellite;

import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;

/**
 * Where and when an orbit is to pass, and how long it is judged for.
 *
 * @param distance from the moon's centre, m
 * @param longitude east of the direction to the planet, in the plane of the moon's orbit, rad
 * @param revolutions of the moon, for Hill's problem
 * @param duration of the flight with the ephemeris, s
 */
public record Overflight(
        Body moon,
        double distance,
        double longitude,
        AbsoluteDate date,
        int revolutions,
        double duration,
        Forces forces) {
    /** What moves the spacecraft. The planet with its J2, the moon and the Sun always do. */
    public enum Forces {
        /** Also whatever else moves the moon in the ephemeris, such as the planet's other harmonics: the truer model. */
        SHARED,
        /** Nothing else, as in a mission's coast. */
        LISTED
    }

    public Overflight {
        if (!(distance > 0 && Double.isFinite(distance))) {
            throw new InputException("the distance must be positive");
        }
        if (!Double.isFinite(longitude)) {
            throw new InputException("the longitude must be finite");
        }
        if (!(duration > 0 && Double.isFinite(duration))) {
            throw new InputException("the duration must be positive");
        }
    }
}
