package org.stickney.benchmarks.families;

import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Timing;
import org.stickney.api.time.Dates;

/** How a mission limits its duration. Consecutive seeds take these in turn. */
enum Schedule {
    FIXED,
    BOUNDED,
    FREE;

    /** The limit on a duration that the witness flies in {@code flown}. */
    Bounds duration(double flown, double longest) {
        return switch (this) {
            case FIXED -> Bounds.exactly(flown);
            case BOUNDED -> Bounds.atMost(longest);
            case FREE -> Bounds.FREE;
        };
    }

    /** The durations that a witness may search, where {@code free} stands for no limit. */
    Bounds searched(double shortest, double longest, double free) {
        return new Bounds(this == FIXED ? longest : shortest, this == FREE ? free : longest);
    }

    /**
     * The limit on an arrival at a planet, which the witness makes at {@code arrival}. More time nearly always saves
     * something there, so a mission of free duration has an optimum only if it has a last date.
     */
    Timing arrival(Bounds departures, double arrival, double longest) {
        return this == FREE
                ? between(new Bounds(departures.min(), Math.max(departures.max(), arrival + Constants.JULIAN_DAY)))
                : Timing.elapsed(duration(longest, longest));
    }

    /** The UTC midnights nearest to the ends of a range of TDB seconds. */
    static Timing between(Bounds dates) {
        return Timing.between(nearestMidnight(dates.min()), nearestMidnight(dates.max()));
    }

    static double midnightBefore(double time) {
        return Dates.tdbSeconds(Dates.parse(day(time)));
    }

    static AbsoluteDate nearestMidnight(double time) {
        return Dates.parse(day(time + Constants.JULIAN_DAY / 2));
    }

    static String text(double time) {
        return Dates.utcText(Dates.ofTdbSeconds(time));
    }

    static String day(double time) {
        return text(time).substring(0, "yyyy-mm-dd".length());
    }
}
