package org.stickney.api.quasisatellite;

import org.stickney.api.InputException;

/**
 * A place and an instant in the planar elliptic Hill problem. The unit of length is the moon's present distance from
 * the planet times the cube root of its share of their mass, and the moon's true anomaly stands for time.
 *
 * @param eccentricity of the moon's orbit
 * @param trueAnomaly of the moon, rad
 * @param q1 the distance from the moon
 * @param q2 the angle from the direction away from the planet, towards the moon's motion, rad
 */
public record HillPoint(double eccentricity, double trueAnomaly, double q1, double q2) {
    public HillPoint {
        if (!(eccentricity >= 0 && eccentricity < 1 && q1 > 0 && Double.isFinite(q1 + q2 + trueAnomaly))) {
            throw new InputException("a point of Hill's problem needs an eccentricity from 0 to below 1,"
                    + " a positive distance and finite angles");
        }
    }
}
