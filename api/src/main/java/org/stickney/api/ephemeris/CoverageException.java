package org.stickney.api.ephemeris;

import org.stickney.api.InputException;
import org.stickney.api.time.Dates;

/** An ephemeris was asked for a body at a time that it does not cover. */
public class CoverageException extends InputException {

    private static final long serialVersionUID = 1L;

    /** About 3000 years. Further from J2000 than this, a time is printed as a Julian date. */
    private static final double CALENDAR_REACH = 1e11;

    /**
     * All times are seconds of TDB from J2000.
     *
     * @param source what was asked, as the subject of a sentence: "the built-in ephemeris"
     */
    public CoverageException(String source, Body body, double tdbSeconds, double start, double end) {
        this(source + " covers " + body + " from " + text(start) + " to " + text(end) + ", not at " + text(tdbSeconds));
    }

    public CoverageException(String message) {
        super(message);
    }

    /** A time as these messages print it: in TDB, which is what the limits of ephemerides are round numbers in. */
    public static String text(double tdbSeconds) {
        if (Double.isNaN(tdbSeconds)) {
            return "an undefined time";
        }
        if (Math.abs(tdbSeconds) > CALENDAR_REACH) {
            return "JD " + (2451545.0 + tdbSeconds / 86400) + " TDB";
        }
        String text = Dates.ofTdbSeconds(tdbSeconds).toStringWithoutUtcOffset(Dates.tdb(), 0);
        return text.replace("T00:00:00", "") + " TDB";
    }
}
