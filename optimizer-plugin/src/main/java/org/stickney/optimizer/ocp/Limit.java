package org.stickney.optimizer.ocp;

import org.stickney.api.ephemeris.Body;

/** A least or greatest distance from a body, to be kept along a path. */
public record Limit(Body body, double distance, boolean isFloor) implements PathConstraint {
    @Override
    public double margin(Bodies bodies, State state, double time) {
        return margin(bodies.about(body, state, time).rv().r().getNorm());
    }

    /** How far inside the limit a distance is, as a share of the limit. */
    public double margin(double actual) {
        return isFloor ? actual / distance - 1 : 1 - actual / distance;
    }

    @Override
    public String name() {
        return isFloor ? "min-altitude above " + body : "max-distance from " + body;
    }
}
