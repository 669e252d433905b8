package org.stickney.api.mission;

import org.orekit.time.AbsoluteDate;

/**
 * The mean elements of an Earth satellite in a TLE or an OMM, which have a meaning only through SGP4. Angles are in
 * radians, and refer to the true equator and mean equinox.
 *
 * @param revolutionsPerDay Kozai's mean motion
 * @param dragTerm B*, per Earth radius
 */
public record ElementSet(
        AbsoluteDate epoch,
        double revolutionsPerDay,
        double eccentricity,
        double inclination,
        double node,
        double argumentOfPeriapsis,
        double meanAnomaly,
        double dragTerm) {}
