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
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/** Reads the {@code orbit} of an entry under {@code bodies}. */
final class BodyOrbits {

    private static final String AXIS = "semi-major-axis";
    private static final String PERIAPSIS = "periapsis-radius";
    private static final String MEAN = "mean-anomaly";
    private static final String TRUE = "true-anomaly";
    private static final String TIME = "periapsis-time";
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
            TRUE,
            TIME);

    /**
     * A parabola is held as the hyperbola whose eccentricity exceeds 1 by this, a double that keeps 1 - e exact. At a
     * hundred times the periapsis distance the two are 1e-12 of the radius apart.
     */
    private static final double PARABOLIC_EXCESS = 0x1p-44;

    private BodyOrbits() {}

    /** Empty if there are mistakes, which are recorded. */
    static Optional<BodyOrbit> read(Value value) {
        if (value.node() instanceof Node.Scalar) {
            return StateFiles.unread(value);
        }
        int before = value.mistakes().count();
        Fields fields = new Fields(value, KEYS);
        Optional<Body> around = fields.required("around", Terms::body);
        Optional<AbsoluteDate> epoch =
                fields.required(fields.mentions(TIME) ? TIME : "epoch", date -> Dates.parse(date.text()));
        Optional<Place.Plane> plane = fields.optional("plane", word -> word.choice(Place.Plane.values()));
        Optional<Double> eccentricity = fields.required("eccentricity", Terms.quantity(Dimension.NONE));
        Optional<Double> inclination = fields.required("inclination", Terms.quantity(Dimension.ANGLE));
        Optional<Double> node = fields.required("node", Terms.quantity(Dimension.ANGLE));
        Optional<Double> argument = fields.required("argument-of-periapsis", Terms.quantity(Dimension.ANGLE));
        Optional<Double> size = either(value, fields, AXIS, PERIAPSIS, Dimension.LENGTH);
        Optional<Double> anomaly =
                fields.mentions(TIME) ? Optional.of(0.0) : either(value, fields, MEAN, TRUE, Dimension.ANGLE);
        fields.excludes(TIME, List.of(MEAN, TRUE), "each places the body on its orbit");
        if (fields.has(TIME)) {
            // Catalogues give the epoch of osculation too, which changes nothing on a conic.
            fields.optional("epoch", date -> Dates.parse(date.text()));
        }
        if (value.mistakes().count() > before) {
            return Optional.empty();
        }
        boolean parabola = eccentricity.orElseThrow() == 1;
        double e = parabola ? 1 + PARABOLIC_EXCESS : eccentricity.orElseThrow();
        if (parabola && fields.has(AXIS)) {
            fields.report(AXIS, "a parabola has none; give '" + PERIAPSIS + "'");
        }
        if (parabola && fields.has(MEAN) && anomaly.orElseThrow() != 0) {
            fields.report(MEAN, "a parabola has none; give '" + TIME + "'");
        }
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
                fields.has(TRUE) ? meanAnomaly(e, anomaly.orElseThrow()) : anomaly.orElseThrow()));
    }

    private static Optional<Double> either(Value owner, Fields fields, String one, String other, Dimension dimension) {
        fields.excludes(one, List.of(other), "give one of the two");
        if (!fields.mentions(one) && !fields.mentions(other)) {
            owner.report("needs '" + one + "' or '" + other + "'");
        }
        return fields.optional(fields.has(one) ? one : other, Terms.quantity(dimension));
    }

    private static double meanAnomaly(double eccentricity, double trueAnomaly) {
        if (eccentricity == 1 + PARABOLIC_EXCESS) {
            // Barker's equation, times the hyperbola's mean motion. Kepler's would cancel to nothing here.
            double d = Math.tan(trueAnomaly / 2);
            return Math.sqrt(2) * Math.pow(PARABOLIC_EXCESS, 1.5) * (d + d * d * d / 3);
        }
        return eccentricity < 1
                ? KeplerianAnomalyUtility.ellipticTrueToMean(eccentricity, trueAnomaly)
                : KeplerianAnomalyUtility.hyperbolicTrueToMean(eccentricity, trueAnomaly);
    }
}
