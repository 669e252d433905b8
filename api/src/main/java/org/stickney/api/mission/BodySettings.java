package org.stickney.api.mission;

import java.util.OptionalDouble;

/**
 * What a mission says about a body. Constants that are left out come from the ephemeris.
 *
 * @param minAltitude kept along the whole path wherever the body attracts
 * @param j2 the unnormalised second zonal harmonic, for the body's radius; zero for a sphere
 */
public record BodySettings(OptionalDouble mu, OptionalDouble radius, double minAltitude, double j2) {
    public static final BodySettings DEFAULT = new BodySettings(OptionalDouble.empty(), OptionalDouble.empty(), 0, 0);

    public BodySettings withMu(double value) {
        return new BodySettings(OptionalDouble.of(value), radius, minAltitude, j2);
    }

    public BodySettings withRadius(double value) {
        return new BodySettings(mu, OptionalDouble.of(value), minAltitude, j2);
    }

    public BodySettings withMinAltitude(double value) {
        return new BodySettings(mu, radius, value, j2);
    }

    public BodySettings withJ2(double value) {
        return new BodySettings(mu, radius, minAltitude, value);
    }
}
