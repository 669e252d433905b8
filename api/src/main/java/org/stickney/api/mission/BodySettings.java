package org.stickney.api.mission;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a mission says about a body. What is left out comes from the ephemeris.
 *
 * @param minAltitude kept along the whole path wherever the body attracts
 * @param j2 the unnormalised second zonal harmonic, for the body's radius; zero for a sphere
 */
public record BodySettings(
        OptionalDouble mu, OptionalDouble radius, double minAltitude, double j2, Optional<BodyOrbit> orbit) {
    public static final BodySettings DEFAULT =
            new BodySettings(OptionalDouble.empty(), OptionalDouble.empty(), 0, 0, Optional.empty());

    public BodySettings withMu(double value) {
        return new BodySettings(OptionalDouble.of(value), radius, minAltitude, j2, orbit);
    }

    public BodySettings withRadius(double value) {
        return new BodySettings(mu, OptionalDouble.of(value), minAltitude, j2, orbit);
    }

    public BodySettings withMinAltitude(double value) {
        return new BodySettings(mu, radius, value, j2, orbit);
    }

    public BodySettings withJ2(double value) {
        return new BodySettings(mu, radius, minAltitude, value, orbit);
    }

    public BodySettings withOrbit(BodyOrbit value) {
        return new BodySettings(mu, radius, minAltitude, j2, Optional.of(value));
    }
}
