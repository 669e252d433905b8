package org.stickney.ephemeris.body;

import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.time.Dates;

/** Prime meridians from the IAU's models of 2009, and for the Earth from its rotation angle. */
public final class Meridians {
    /** TDB less UT1, as it has been since 2017 to within a second. */
    private static final double EARTH_LAG = 69.184 / 86400;

    private Meridians() {}

    /** The angle that {@code Ephemeris.primeMeridian} describes. */
    public static double of(Body body, AbsoluteDate date) {
        double days = Dates.tdbSeconds(date) / 86400;
        return switch (body.name()) {
            case "earth" -> 2 * Math.PI * (0.7790572732640 + 1.0027378119113546 * (days - EARTH_LAG));
            case "moon" -> LunarAxes.at(days).meridian();
            case "venus" -> Math.toRadians(160.20 - 1.4813688 * days);
            case "mars" -> Math.toRadians(176.630 + 350.89198226 * days);
            default ->
                throw new InputException(
                        "the rotation of " + body + " is not known; those of venus, earth, moon and mars are");
        };
    }
}
