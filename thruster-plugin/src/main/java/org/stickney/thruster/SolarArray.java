package org.stickney.thruster;

import org.orekit.utils.Constants;

/**
 * The source of an engine's power.
 *
 * @param growth the logarithmic rate of change of the output, per second; ageing makes it negative
 * @param epoch when the output at 1 au is {@code powerAtOneAu}, in seconds of TDB from J2000
 * @param busPower what the rest of the spacecraft takes first
 */
record SolarArray(double powerAtOneAu, double exponent, double growth, double epoch, double busPower) {
    double output(double distance, double tdbSeconds) {
        return powerAtOneAu
                * Math.exp(exponent * Math.log(Constants.IAU_2012_ASTRONOMICAL_UNIT / distance)
                        + growth * (tdbSeconds - epoch));
    }
}
