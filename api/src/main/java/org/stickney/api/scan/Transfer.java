package org.stickney.api.scan;

import org.stickney.api.conics.LambertArc;

/**
 * One conic arc from a body to a body.
 *
 * @param departureSpeed relative to the body left
 * @param arrivalSpeed relative to the body reached
 * @param deltaV the impulses that the mission makes on this leg. One that joins two legs at a body counts with the
 *     second; a porkchop, which has no first, puts the departure speed in its place.
 */
public record Transfer(
        double departure,
        double duration,
        int revolutions,
        LambertArc.Branch branch,
        double departureSpeed,
        double arrivalSpeed,
        double deltaV) {

    public double arrival() {
        return departure + duration;
    }

    public double c3() {
        return departureSpeed * departureSpeed;
    }
}
