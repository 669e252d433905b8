package org.stickney.api.condition;

import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.mission.Bounds;

/** The mass that a launcher can send away, in SI units. Thread-safe. */
public interface LaunchCurve {

    /** The values of C3 for which it is known; both ends are finite. */
    Bounds c3();

    /** The declinations of the outgoing asymptote that it serves. */
    Bounds declination();

    /**
     * It must be smooth somewhat beyond both ranges too, where a solver may try it. The arguments have derivatives of
     * order 0, 1 or 2.
     */
    DerivativeStructure mass(DerivativeStructure c3, DerivativeStructure declination);
}
