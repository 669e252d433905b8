package org.stickney.formats.export;

import org.orekit.utils.PVCoordinates;

/** How closely an exported ephemeris follows the solution. */
final class Accuracy {
    private static final double METRES = 1;
    private static final double SHARE_OF_DISTANCE = 1e-10;
    private static final double METRES_PER_SECOND = 1e-3;

    /** The errors are probed at a few points only, so those are held to this share of what is promised. */
    static final double MARGIN = 0.25;

    private Accuracy() {}

    /** The larger of the errors in position and in velocity, as a share of what is promised. */
    static double share(PVCoordinates truth, PVCoordinates found) {
        double allowed =
                Math.max(METRES, SHARE_OF_DISTANCE * truth.getPosition().getNorm());
        return Math.max(
                truth.getPosition().distance(found.getPosition()) / allowed,
                truth.getVelocity().distance(found.getVelocity()) / METRES_PER_SECOND);
    }
}
