package org.stickney.optimizer.conditions;

import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;

/** The longitude of the point below the spacecraft, on a body that turns. */
final class Longitude {

    /** Half the span over which the body's rate of rotation is measured, in seconds. */
    private static final double STEP = 600;

    private final Body body;
    private final Ephemeris ephemeris;
    private final OrbitPlanes equator;

    /** Throws what the ephemeris throws if it does not know how the body turns. */
    Longitude(Body body, Ephemeris ephemeris) {
        this.body = body;
        this.ephemeris = ephemeris;
        equator = new OrbitPlanes(Place.orbit(body), ephemeris);
        meridian(0);
    }

    DerivativeStructure of(Motion motion) {
        double time = motion.tdbSeconds().getValue();
        OrbitPlanes.Axes axes = equator.expand(motion.tdbSeconds());
        double rate = (meridian(time + STEP) - meridian(time - STEP)) / (2 * STEP);
        return OrbitAngles.angle(
                        motion.position().dotProduct(axes.y()),
                        motion.position().dotProduct(axes.x()))
                .subtract(motion.tdbSeconds().subtract(time).multiply(rate))
                .subtract(Math.IEEEremainder(meridian(time), 2 * Math.PI));
    }

    private double meridian(double tdbSeconds) {
        return ephemeris.primeMeridian(body, Dates.ofTdbSeconds(tdbSeconds));
    }
}
