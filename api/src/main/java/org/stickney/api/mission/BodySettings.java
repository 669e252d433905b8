package org.stickney.api.mission;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stickney.api.ephemeris.Body;

/**
 * What a mission says about a body. What is left out comes from the ephemeris.
 *
 * @param minAltitude kept along the whole path wherever the body attracts
 * @param j2 the unnormalised second zonal harmonic, for the body's radius; zero for a sphere
 * @param states its motion, in place of an orbit
 * @param harmonics the whole field beyond the central term, in place of {@code j2}
 * @param tle its motion about the Earth, in place of an orbit
 * @param perturbed whether its {@code orbit} only osculates at the epoch; empty leaves that to {@link Mission#perturbs}
 */
public record BodySettings(
        OptionalDouble mu,
        OptionalDouble radius,
        double minAltitude,
        double j2,
        Optional<BodyOrbit> orbit,
        Optional<BodyStates> states,
        Optional<GravityField> harmonics,
        Optional<ElementSet> tle,
        Optional<Boolean> perturbed) {
    public static final BodySettings DEFAULT =
            new BodySettings(OptionalDouble.empty(), OptionalDouble.empty(), 0, 0, Optional.empty());

    /** With no TLE, and the default for whether it is perturbed. */
    public BodySettings(
            OptionalDouble mu,
            OptionalDouble radius,
            double minAltitude,
            double j2,
            Optional<BodyOrbit> orbit,
            Optional<BodyStates> states,
            Optional<GravityField> harmonics) {
        this(mu, radius, minAltitude, j2, orbit, states, harmonics, Optional.empty(), Optional.empty());
    }

    /** With no harmonics. */
    public BodySettings(
            OptionalDouble mu,
            OptionalDouble radius,
            double minAltitude,
            double j2,
            Optional<BodyOrbit> orbit,
            Optional<BodyStates> states) {
        this(mu, radius, minAltitude, j2, orbit, states, Optional.empty());
    }

    /** With no states either. */
    public BodySettings(
            OptionalDouble mu, OptionalDouble radius, double minAltitude, double j2, Optional<BodyOrbit> orbit) {
        this(mu, radius, minAltitude, j2, orbit, Optional.empty());
    }

    public BodySettings withMu(double value) {
        return new BodySettings(
                OptionalDouble.of(value), radius, minAltitude, j2, orbit, states, harmonics, tle, perturbed);
    }

    public BodySettings withRadius(double value) {
        return new BodySettings(
                mu, OptionalDouble.of(value), minAltitude, j2, orbit, states, harmonics, tle, perturbed);
    }

    public BodySettings withMinAltitude(double value) {
        return new BodySettings(mu, radius, value, j2, orbit, states, harmonics, tle, perturbed);
    }

    public BodySettings withJ2(double value) {
        return new BodySettings(mu, radius, minAltitude, value, orbit, states, harmonics, tle, perturbed);
    }

    public BodySettings withOrbit(BodyOrbit value) {
        return new BodySettings(mu, radius, minAltitude, j2, Optional.of(value), states, harmonics, tle, perturbed);
    }

    public BodySettings withStates(BodyStates value) {
        return new BodySettings(mu, radius, minAltitude, j2, orbit, Optional.of(value), harmonics, tle, perturbed);
    }

    public BodySettings withHarmonics(GravityField value) {
        return new BodySettings(mu, radius, minAltitude, j2, orbit, states, Optional.of(value), tle, perturbed);
    }

    public BodySettings withTle(ElementSet value) {
        return new BodySettings(mu, radius, minAltitude, j2, orbit, states, harmonics, Optional.of(value), perturbed);
    }

    public BodySettings withPerturbed(boolean value) {
        return new BodySettings(mu, radius, minAltitude, j2, orbit, states, harmonics, tle, Optional.of(value));
    }

    /** The body that this one moves about, if the mission itself gives its motion. */
    public Optional<Body> around() {
        return orbit.map(BodyOrbit::around)
                .or(() -> states.map(BodyStates::around))
                .or(() -> tle.map(elements -> Body.EARTH));
    }
}
