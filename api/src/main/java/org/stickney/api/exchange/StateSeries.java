package org.stickney.api.exchange;

import java.util.List;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.ephemeris.Body;

/**
 * Samples of a smooth path about one centre, in ICRF axes. Accelerations are not used.
 *
 * @param remark what the path is, in words; may be empty
 * @param states two or more, in order of time
 */
public record StateSeries(Body centre, String remark, List<TimeStampedPVCoordinates> states) {
    public StateSeries {
        states = List.copyOf(states);
        if (states.size() < 2) {
            throw new IllegalArgumentException("a series needs at least two states");
        }
        for (int i = 1; i < states.size(); i++) {
            if (!states.get(i).getDate().isAfter(states.get(i - 1))) {
                throw new IllegalArgumentException("state " + i + " is not later than the one before it");
            }
        }
    }
}
