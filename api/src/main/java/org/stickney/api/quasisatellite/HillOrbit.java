package org.stickney.api.quasisatellite;

/**
 * An orbit of the elliptic Hill problem, in the units of its {@link HillPoint}, over the revolutions asked for.
 *
 * @param p1 the rate of q1 at the point
 * @param p2 the angular momentum there: q1 squared times (1 + the rate of q2)
 * @param deviation the greatest difference in q1 between the point and a later pass over its longitude
 * @param ringWidth the spread of q1 among the passes over a longitude, where it is widest
 * @param loopsPerRevolution how often the orbit rounds the moon while the moon rounds the planet
 * @param quasiPeriod the whole number of revolutions after which the state is nearest to the first
 * @param quasiPeriodMiss how far the orbit then is from the point
 */
public record HillOrbit(
        HillPoint point,
        double p1,
        double p2,
        double deviation,
        double ringWidth,
        double loopsPerRevolution,
        int quasiPeriod,
        double quasiPeriodMiss) {}
