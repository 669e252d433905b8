package org.stickney.thruster;

import java.util.OptionalDouble;
import org.orekit.utils.Constants;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/**
 * T = min(cap, thrustAtOneAu (au / r)^exponent). The variational equations need two derivatives, so the corner is
 * rounded from below by a quartic, where the uncapped thrust is within {@link #BAND} of the cap.
 *
 * @param cap infinite if there is none
 */
record SolarThruster(double thrustAtOneAu, double exponent, double cap, double exhaustSpeed) implements Thruster {
    private static final double BAND = 0.01;

    @Override
    public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
        double distance = Math.sqrt(fromSun[0] * fromSun[0] + fromSun[1] * fromSun[1] + fromSun[2] * fromSun[2]);
        double value = thrustAtOneAu * Math.pow(Constants.IAU_2012_ASTRONOMICAL_UNIT / distance, exponent);
        if (value >= (1 + BAND) * cap) {
            thrust.setConstant(cap);
            massFlow.setConstant(cap / exhaustSpeed);
            return;
        }
        double slope = -exponent * value / distance;
        double curvature = -(exponent + 1) * slope / distance;
        if (value > (1 - BAND) * cap) {
            double width = 2 * BAND * cap;
            // From 0 at the capped edge of the band to 1 at the other.
            double s = ((1 + BAND) * cap - value) / width;
            double share = s * s * (3 - 2 * s);
            value = cap - width * s * s * s * (1 - s / 2);
            curvature = share * curvature - 6 * s * (1 - s) / width * slope * slope;
            slope *= share;
        }
        thrust.setRadial(fromSun, value, slope, curvature);
        massFlow.setRadial(fromSun, value / exhaustSpeed, slope / exhaustSpeed, curvature / exhaustSpeed);
    }

    @Override
    public boolean isConstant() {
        return false;
    }

    @Override
    public OptionalDouble exhaustVelocity() {
        return OptionalDouble.of(exhaustSpeed);
    }
}
