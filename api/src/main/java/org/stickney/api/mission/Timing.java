package org.stickney.api.mission;

import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.time.Dates;

/**
 * When a {@code depart} or {@code reach} may happen.
 *
 * @param elapsed TDB seconds since departure
 */
public record Timing(Optional<AbsoluteDate> earliest, Optional<AbsoluteDate> latest, Bounds elapsed) {
    public static final Timing FREE = new Timing(Optional.empty(), Optional.empty(), Bounds.FREE);

    public Timing {
        if (earliest.isPresent() && latest.isPresent() && earliest.get().isAfter(latest.get())) {
            throw new InputException("the earliest date is after the latest");
        }
    }

    public static Timing at(AbsoluteDate date) {
        return between(date, date);
    }

    public static Timing between(AbsoluteDate earliest, AbsoluteDate latest) {
        return new Timing(Optional.of(earliest), Optional.of(latest), Bounds.FREE);
    }

    public static Timing elapsed(Bounds elapsed) {
        return new Timing(Optional.empty(), Optional.empty(), elapsed);
    }

    /** The dates, as TDB seconds from J2000. */
    public Bounds tdbSeconds() {
        return new Bounds(
                earliest.map(Dates::tdbSeconds).orElse(Double.NEGATIVE_INFINITY),
                latest.map(Dates::tdbSeconds).orElse(Double.POSITIVE_INFINITY));
    }
}
