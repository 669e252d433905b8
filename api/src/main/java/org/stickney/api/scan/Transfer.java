package org.stickney.api.scan;

import org.stickney.api.conics.LambertArc;

/**
 * One conic arc from a body to a body.
 *
 * @param departureSpeed relative to the body left
 * @param arrivalSpeed relative to the body reached
 * @param deltaV the impulses that the mission makes on this leg. One that joins two legs at a body counts with the
 *     second; a porkchop, which has no first, puts the departure speed in its place.
 * @param declination of the departure's excess velocity, from the equator of the body left; NaN if it is not known
 * @param type the half turns that are begun: 1 for type I, which sweeps less than 180 deg; 0 if it is not known
 */
public record Transfer(
        double departure,
        double duration,
        int revolutions,
        LambertArc.Branch branch,
        double departureSpeed,
        double arrivalSpeed,
        double deltaV,
        double declination,
        int type) {

    /** With no declination and no type. */
    public Transfer(
            double departure,
            double duration,
            int revolutions,
            LambertArc.Branch branch,
            double departureSpeed,
            double arrivalSpeed,
            double deltaV) {
        this(departure, duration, revolutions, branch, departureSpeed, arrivalSpeed, deltaV, Double.NaN, 0);
    }

    public double arrival() {
        return departure + duration;
    }

    public double c3() {
        return departureSpeed * departureSpeed;
    }
}
