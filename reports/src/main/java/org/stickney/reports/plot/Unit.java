package org.stickney.reports.plot;

import org.orekit.utils.Constants;

/**
 * A unit in which the numbers on an axis are short.
 *
 * @param size in SI
 */
record Unit(String symbol, double size) {
    static Unit ofLength(double greatest) {
        double au = Constants.IAU_2012_ASTRONOMICAL_UNIT;
        return greatest > 0.05 * au ? new Unit("au", au) : new Unit("km", 1e3);
    }

    static Unit ofTime(double greatest) {
        if (greatest > 5 * Constants.JULIAN_DAY) {
            return new Unit("d", Constants.JULIAN_DAY);
        }
        return greatest > 3 * 3600 ? new Unit("h", 3600) : new Unit("s", 1);
    }

    String label(String quantity) {
        return quantity + " (" + symbol + ")";
    }
}
