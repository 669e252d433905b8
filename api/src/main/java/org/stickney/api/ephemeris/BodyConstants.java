package org.stickney.api.ephemeris;

import java.util.Optional;

/**
 * The physical constants of a body.
 *
 * @param mu gravitational parameter, m3/s2; zero for a point without a known mass
 * @param radius equatorial radius, m; zero for a point without a known size
 * @param primary the body that it orbits; empty for the Sun
 */
public record BodyConstants(double mu, double radius, Optional<Body> primary) {}
