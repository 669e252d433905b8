package org.stickney.formats.mission;

import java.util.Map;
import java.util.Optional;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.stickney.api.InputException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;

/** Turns the mean anomaly of a target's orbit into the true anomaly, which the solver works with. */
final class Anomalies {

    private Anomalies() {}

    /** The one rises with the other, so bounds map to bounds. */
    static Bounds trueAnomaly(Bounds mean, Map<OrbitElement, Bounds> elements) {
        if (mean.min() == 0 && mean.max() == 0) {
            return mean;
        }
        double e = eccentricity(elements)
                .orElseThrow(
                        () -> new InputException(
                                "needs the orbit's shape to be fixed, by 'eccentricity' or by"
                                        + " two of 'semi-major-axis', 'periapsis-radius' and 'apoapsis-radius'; or give 'true-anomaly'"));
        if (e == 1) {
            throw new InputException("a parabola has none; give 'true-anomaly'");
        }
        return new Bounds(trueAnomaly(mean.min(), e), trueAnomaly(mean.max(), e));
    }

    private static double trueAnomaly(double mean, double e) {
        if (Double.isInfinite(mean)) {
            return mean;
        }
        return e < 1
                ? KeplerianAnomalyUtility.ellipticMeanToTrue(e, mean)
                : KeplerianAnomalyUtility.hyperbolicMeanToTrue(e, mean);
    }

    private static Optional<Double> eccentricity(Map<OrbitElement, Bounds> elements) {
        if ((elements.containsKey(OrbitElement.ALTITUDE) || elements.containsKey(OrbitElement.RADIUS))
                && !elements.containsKey(OrbitElement.FLIGHT_PATH_ANGLE)) {
            return Optional.of(0.0);
        }
        Optional<Double> axis = fixed(elements, OrbitElement.SEMI_MAJOR_AXIS);
        Optional<Double> low = fixed(elements, OrbitElement.PERIAPSIS_RADIUS);
        Optional<Double> high = fixed(elements, OrbitElement.APOAPSIS_RADIUS);
        return fixed(elements, OrbitElement.ECCENTRICITY)
                .or(() -> low.flatMap(q -> high.map(far -> (far - q) / (far + q))))
                .or(() -> low.flatMap(q -> axis.map(a -> 1 - q / a)))
                .or(() -> high.flatMap(far -> axis.map(a -> far / a - 1)))
                .filter(e -> e >= 0 && Double.isFinite(e));
    }

    private static Optional<Double> fixed(Map<OrbitElement, Bounds> elements, OrbitElement element) {
        return Optional.ofNullable(elements.get(element))
                .filter(bounds -> bounds.min() == bounds.max())
                .map(Bounds::min);
    }
}
