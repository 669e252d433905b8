package com.example.radioisotope;

import java.util.OptionalDouble;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/**
 * Thrust in proportion to the power of a decaying source, at a constant exhaust speed. Units are SI.
 *
 * @param fuelled when the thrust was {@code initialThrust}, in TDB seconds from J2000
 */
record DecayingThruster(double initialThrust, double fuelled, double halfLife, double exhaustSpeed)
        implements Thruster {
    @Override
    public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
        double rate = -Math.log(2) / halfLife;
        double value = initialThrust * Math.exp(rate * (tdbSeconds - fuelled));
        setExponential(thrust, value, rate);
        setExponential(massFlow, value / exhaustSpeed, rate);
    }

    private static void setExponential(Expansion target, double value, double rate) {
        target.setConstant(value);
        target.setFirst(Expansion.TIME, rate * value);
        target.setSecond(Expansion.TIME, Expansion.TIME, rate * rate * value);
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
