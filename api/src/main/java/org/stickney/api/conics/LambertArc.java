package org.stickney.api.conics;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A solution of Lambert's problem.
 *
 * @param revolutions the whole turns made on the way
 */
public record LambertArc(int revolutions, Branch branch, Vector3D departureVelocity, Vector3D arrivalVelocity) {
    /** Which of the solutions with the same number of revolutions this is. */
    public enum Branch {
        /** The only one, with less than a turn. */
        DIRECT,
        /** Of two, the one with the smaller semi-major axis. */
        SHORT_PERIOD,
        /** Of two, the one with the larger semi-major axis. */
        LONG_PERIOD
    }
}
