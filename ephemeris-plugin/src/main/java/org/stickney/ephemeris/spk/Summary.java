package org.stickney.ephemeris.spk;

import org.stickney.api.ephemeris.Body;

/**
 * What a kernel's index says of one segment.
 *
 * @param start TDB seconds from J2000, like {@code end}
 * @param targetId as it is written, for an asteroid has two; like {@code centreId}
 * @param frame NAIF's code for the axes
 * @param first address of the segment's first double, counting the file's doubles from 1
 * @param last address of its last double
 */
record Summary(double start, double end, int targetId, int centreId, int frame, int type, int first, int last) {

    Body target() {
        return Body.ofNaifId(targetId);
    }

    Body centre() {
        return Body.ofNaifId(centreId);
    }
}
