package org.stickney.formats.mission;

import java.util.List;
import java.util.Optional;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Value;

/** Reads the {@code orbit} of an entry under {@code bodies}. */
final class BodyOrbits {

    private static final String AXIS = "semi-major-axis";
    private static final String PERIAPSIS = "periapsis-radius";
    private static final String MEAN = "mean-anomaly";
    private static final String TRUE = "true-anomaly";
    private static final List<String> KEYS = List.of(
            "around",
            "epoch",
            "plane",
            AXIS,
            PERIAPSIS,
            "eccentricity",
            "inclination",
            "node",
            "argument-of-periapsis",
            MEAN,
            TRUE);

    private BodyOrbits() {}

    /** Empty if there are mistakes, which are recorded. */
    static Optional<BodyOrbit> read(Value value) {
        int before = value.mistakes().count();
        Fields fields = new Fields(value, KEYS);
        Optional<Body> around = fields.required("around", Terms::body);
        Optional<AbsoluteDate> epoch = fields.required("epoch", date -> Dates.parse(date.text()));
        Optional<Place.Plane> plane = fields.optional("plane", word -> word.choice(Place.Plane.values()));
        Optional<Double> eccentricity = fields.required("eccentricity", Terms.quantity(Dimension.NONE));
        Optional<Double> inclination = fields.required("inclination", Terms.quantity(Dimension.ANGLE));
        Optional<Double> node = fields.required("node", Terms.quantity(Dimension.ANGLE));
        Optional<Double> argument = fields.required("argument-of-periapsis", Terms.quantity(Dimension.ANGLE));
        Optional<Double> size = either(value, fields, AXIS, PERIAPSIS, Dimension.LENGTH);
        Optional<Double> anomaly = either(value, fields, MEAN, TRUE, Dimension.ANGLE);
        if (value.mistakes().count() > before) {
            return Optional.empty();
        }
        double e = eccentricity.orElseThrow();
        if (fields.has(PERIAPSIS) && size.orElseThrow() <= 0) {
            fields.report(PERIAPSIS, "must be greater than zero");
        }
        if (fields.has(TRUE) && e > 1 && 1 + e * Math.cos(anomaly.orElseThrow()) <= 0) {
            fields.report(TRUE, "lies beyond the asymptotes of the hyperbola");
        }
        return Optional.of(new BodyOrbit(
                around.orElseThrow(),
                epoch.orElseThrow(),
                plane.orElse(Place.Plane.EQUATOR),
                fields.has(AXIS) ? size.orElseThrow() : size.orElseThrow() / (1 - e),
                e,
                inclination.orElseThrow(),
                node.orElseThrow(),
                argument.orElseThrow(),
                fields.has(MEAN) ? anomaly.orElseThrow() : meanAnomaly(e, anomaly.orElseThrow())));
    }

    private static Optional<Double> either(Value owner, Fields fields, String one, String other, Dimension dimension) {
        fields.excludes(one, List.of(other), "give one of the two");
        if (!fields.mentions(one) && !fields.mentions(other)) {
            owner.report("needs '" + one + "' or '" + other + "'");
        }
        return fields.optional(fields.has(one) ? one : other, Terms.quantity(dimension));
    }

    private static double meanAnomaly(double eccentricity, double trueAnomaly) {
        return eccentricity < 1
                ? KeplerianAnomalyUtility.ellipticTrueToMean(eccentricity, trueAnomaly)
                : KeplerianAnomalyUtility.hyperbolicTrueToMean(eccentricity, trueAnomaly);
    }
}
