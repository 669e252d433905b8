package org.stickney.api.search;

import org.orekit.utils.PVCoordinates;
import org.stickney.api.mission.Bounds;

/**
 * Where and when a transfer begins and ends, about the leg's centre. Times are TDB seconds from J2000.
 *
 * @param from the state of what is left; the spacecraft's velocity may differ from it, at a price
 * @param to the same for what is met. For an {@linkplain Transfers#isOpenEnded open-ended} model it repeats {@code
 *     from}, and {@code arrival} is the earliest allowed
 * @param speeds a hint: a transfer whose speed relative to {@code from} is outside them costs too much to be kept
 */
public record Ends(double departure, PVCoordinates from, double arrival, PVCoordinates to, Bounds speeds) {
    public double duration() {
        return arrival - departure;
    }
}
