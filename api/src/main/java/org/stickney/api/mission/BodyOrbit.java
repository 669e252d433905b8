package org.stickney.api.mission;

import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;

/**
 * The ellipse or hyperbola on which a mission puts a body, in metres and radians.
 *
 * @param plane what the angles refer to; an equator is that of the epoch
 * @param semiMajorAxis negative for a hyperbola
 * @param meanAnomaly at the epoch
 */
public record BodyOrbit(
        Body around,
        AbsoluteDate epoch,
        Place.Plane plane,
        double semiMajorAxis,
        double eccentricity,
        double inclination,
        double node,
        double argumentOfPeriapsis,
        double meanAnomaly) {}
