package org.stickney.api.solution;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stickney.api.ephemeris.Body;

/**
 * What analysts read off an event, in SI units. They follow from the states, and are not part of what is certified. Angles
 * refer to the plane of the step's orbit, and otherwise to the body's equator, or the ICRF's if that is not known.
 *
 * @param body that they are about: the event's centre, or the body that a step meets
 * @param conic the osculating one; empty where a body's centre is met
 * @param incoming present on a hyperbola, and on arriving at a body's centre with a speed
 * @param outgoing likewise, on leaving
 */
public record Figures(Body body, Optional<Conic> conic, Optional<Asymptote> incoming, Optional<Asymptote> outgoing) {

    /**
     * An osculating conic, and the place on it.
     *
     * @param period present on an ellipse
     * @param bPlane present on a hyperbola
     */
    public record Conic(
            double c3,
            double periapsisAltitude,
            double flightPathAngle,
            OptionalDouble period,
            Optional<BPlane> bPlane) {}

    /** An excess velocity. Its right ascension is from 0 to 2 pi. */
    public record Asymptote(double speed, double declination, double rightAscension) {

        public double c3() {
            return speed * speed;
        }
    }

    /** Where the incoming asymptote S passes the body, along T, which is S x pole made a unit, and along R = S x T. */
    public record BPlane(double dotT, double dotR) {}
}
