package org.stickney.benchmarks.witness;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A patched-conic tour with unpowered flybys and one deep-space manoeuvre on each leg.
 *
 * @param deltaV the departure, the manoeuvres and the capture
 */
public record Tour(List<Leg> legs, double deltaV) {
    /** From one planet to the next, with the excess velocities at both. */
    public record Leg(
            double departure, Vector3D departureExcess, Impulse manoeuvre, double arrival, Vector3D arrivalExcess) {}

    public Leg first() {
        return legs.get(0);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }
}
