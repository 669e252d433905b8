package org.stickney.api.mission;

import java.util.OptionalDouble;

/**
 * What a mission says about a body. Constants that are left out come from the ephemeris.
 *
 * @param minAltitude kept along the whole path wherever the body attracts
 */
public record BodySettings(OptionalDouble mu, OptionalDouble radius, double minAltitude) {
    public static final BodySettings DEFAULT = new BodySettings(OptionalDouble.empty(), OptionalDouble.empty(), 0);

    public BodySettings withMu(double value) {
        return new BodySettings(OptionalDouble.of(value), radius, minAltitude);
    }

    public BodySettings withRadius(double value) {
        return new BodySettings(mu, OptionalDouble.of(value), minAltitude);
    }

    public BodySettings withMinAltitude(double value) {
        return new BodySettings(mu, radius, value);
    }
}
