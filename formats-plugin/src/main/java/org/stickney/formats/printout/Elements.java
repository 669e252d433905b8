package org.stickney.formats.printout;

import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;

/**
 * Osculating elements, in metres and radians.
 *
 * @param plane the ICRF's equator or the ecliptic
 * @param epoch that of the mean anomaly, and so the time of periapsis where that is what was printed
 */
public record Elements(
        Body centre,
        Place.Plane plane,
        AbsoluteDate epoch,
        double periapsis,
        double eccentricity,
        double inclination,
        double node,
        double argumentOfPeriapsis,
        double meanAnomaly) {}
