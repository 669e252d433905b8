package org.stickney.api.quasisatellite;

import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;

/**
 * Finds the quasi-synchronous orbit through a point whose later passes over the same longitude stay nearest to that
 * point. Both methods throw {@link org.stickney.api.InputException} if the point is out of their range, and
 * {@link NoOrbitException} if no orbit through it lasts.
 */
public interface QuasiSatelliteDesigner extends Provider {
    /** Designs in Hill's problem, then flies and corrects among the bodies of an ephemeris. */
    QuasiSatellite design(Overflight overflight, Ephemeris ephemeris);

    /** Designs in Hill's problem alone. */
    HillOrbit design(HillPoint point, int revolutions);
}
