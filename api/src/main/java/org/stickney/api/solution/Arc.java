package org.stickney.api.solution;

import java.util.Optional;
import org.stickney.api.ephemeris.Body;

/**
 * A shooting segment of non-zero length: about one centre, and all thrust or all coast.
 *
 * @param step the index in the timeline
 * @param engine empty on a coast
 * @param steering where the thrust points, if two angles say so. Unless the step's own law is linear, the velocity
 *     costate lies along the thrust at both ends
 */
public record Arc(int step, Body centre, Optional<String> engine, Point start, Point end, Optional<Steering> steering) {
    /** A coast, or thrust along the velocity costate. */
    public Arc(int step, Body centre, Optional<String> engine, Point start, Point end) {
        this(step, centre, engine, start, end, Optional.empty());
    }
}
