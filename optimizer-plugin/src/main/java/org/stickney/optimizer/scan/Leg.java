package org.stickney.optimizer.scan;

import org.stickney.api.ephemeris.Body;

/**
 * A flight from a body to a body.
 *
 * @param start the {@link Timetable} instant at which it leaves
 * @param end the instant at which it arrives
 * @param matches whether it ends with an impulse to the body's velocity
 * @param step the timeline's step that it arrives at
 */
record Leg(Body from, Body to, int start, int end, Launch launch, boolean matches, int step) {
    /** What the first impulse starts from. */
    enum Launch {
        /** There is none: any velocity will do. */
        FREE,
        /** The body's velocity. */
        BODY,
        /** The velocity with which the leg before arrives. */
        PASSING
    }
}
