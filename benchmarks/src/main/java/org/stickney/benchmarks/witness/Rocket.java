package org.stickney.benchmarks.witness;

import org.orekit.utils.Constants;
import org.stickney.api.mission.Engine;

/** An engine of constant thrust and specific impulse. */
public record Rocket(double thrust, double isp) {
    public Engine engine() {
        return Engine.constant(thrust, isp);
    }

    public double exhaustSpeed() {
        return isp * Constants.G0_STANDARD_GRAVITY;
    }

    public double massFlow() {
        return thrust / exhaustSpeed();
    }

    public double massAfter(double mass, double deltaV) {
        return mass * Math.exp(-deltaV / exhaustSpeed());
    }
}
