package org.stickney.optimizer.conditions;

import static org.stickney.optimizer.conditions.ShapeRegion.Measure.ECCENTRICITY;
import static org.stickney.optimizer.conditions.ShapeRegion.Measure.INVERSE_APOAPSIS;
import static org.stickney.optimizer.conditions.ShapeRegion.Measure.INVERSE_AXIS;
import static org.stickney.optimizer.conditions.ShapeRegion.Measure.INVERSE_PERIAPSIS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.optimizer.conditions.ShapeRegion.Measure;

/** The size and shape that an orbit's elements ask for, reduced to independent rows. */
final class OrbitShape {
    /** Elements that agree this closely say the same thing. */
    static final double SAME = 1e-9;

    private final Place.OnOrbit orbit;
    private final double mu;
    private final double surface;
    private final double length;
    private final Map<Measure, Bounds> limits = new EnumMap<>(Measure.class);
    private final List<String> given = new ArrayList<>();
    private final ShapeRegion region;

    /** What the mission asks, for the words of a message. */
    private final Place.OnOrbit written;

    OrbitShape(Place.OnOrbit written, BodyConstants constants) {
        this.written = written;
        orbit = ClassicalOrbits.of(written, constants.mu());
        mu = constants.mu();
        surface = constants.radius();
        length = size();
        orbit.elements().forEach(this::read);
        region = new ShapeRegion(limits);
        if (region.isEmpty()) {
            throw contradiction();
        }
        if (region.range(INVERSE_APOAPSIS).min() * surface > length * (1 + SAME)) {
            throw new InputException("the whole orbit is inside " + body());
        }
    }

    /** About the size of the orbit near the body. */
    double length() {
        return length;
    }

    boolean isCircle() {
        return region.range(ECCENTRICITY).max() <= 4 * SAME;
    }

    /** The least semi-major axis that clears the surface. */
    double leastAxis() {
        return Math.max(surface, length / region.range(INVERSE_AXIS).max());
    }

    Bounds eccentricities() {
        return region.range(ECCENTRICITY);
    }

    /** Whether one size and one shape are left. */
    boolean isFixed() {
        return region.pins(INVERSE_PERIAPSIS) && region.pins(ECCENTRICITY);
    }

    /** Refuses a range of true anomaly that is beyond the asymptotes or under the surface. */
    void requireReachable(double leastCosine, double greatestCosine) {
        Bounds e = region.range(ECCENTRICITY);
        if (1 + e.min() * greatestCosine <= 0) {
            throw new InputException("the true-anomaly is beyond the asymptotes of this orbit");
        }
        double periapsis = length / region.range(INVERSE_PERIAPSIS).min();
        if (periapsis * (1 + e.max()) < surface * (1 - SAME) * (1 + e.max() * leastCosine)) {
            throw new InputException("at this true-anomaly the orbit is inside " + body());
        }
    }

    void addTo(RowSet rows) {
        if (isCircle()) {
            addCircle(rows);
            return;
        }
        List<Measure> pinned = new ArrayList<>(limits.keySet());
        pinned.removeIf(measure -> !region.pins(measure));
        if (isFixed()) {
            for (Measure measure :
                    pinned.size() < 2 ? List.of(INVERSE_PERIAPSIS, ECCENTRICITY) : pinned.subList(0, 2)) {
                add(rows, measure, pinnedValue(measure));
            }
            return;
        }
        Map<Measure, Bounds> needed = new EnumMap<>(limits);
        pinned.forEach(needed::remove);
        if (!pinned.isEmpty()) {
            needed.put(pinned.get(0), pinnedValue(pinned.get(0)));
        }
        for (Measure measure : List.copyOf(needed.keySet())) {
            needed.put(measure, binding(needed, measure));
        }
        needed.forEach((measure, bounds) -> add(rows, measure, bounds));
    }

    private Bounds pinnedValue(Measure measure) {
        return Bounds.exactly(limits.getOrDefault(measure, Bounds.FREE)
                .clamp(region.range(measure).min()));
    }

    /** A measure's bounds, less the sides that the other limits already enforce. */
    private static Bounds binding(Map<Measure, Bounds> all, Measure measure) {
        Bounds own = all.getOrDefault(measure, Bounds.FREE);
        if (own.isFixed()) {
            return own;
        }
        Map<Measure, Bounds> others = new EnumMap<>(all);
        others.remove(measure);
        Bounds reach = new ShapeRegion(others).range(measure);
        return new Bounds(
                reach.min() < own.min() - ShapeRegion.slack(own.min()) ? own.min() : Double.NEGATIVE_INFINITY,
                reach.max() > own.max() + ShapeRegion.slack(own.max()) ? own.max() : Double.POSITIVE_INFINITY);
    }

    private void addCircle(RowSet rows) {
        Bounds inverse =
                region.pins(INVERSE_PERIAPSIS) ? pinnedValue(INVERSE_PERIAPSIS) : region.range(INVERSE_PERIAPSIS);
        rows.add("radius", lengths(inverse), m -> m.distance().divide(length));
        rows.add(
                "radial velocity",
                RowSet.ZERO,
                m -> m.position()
                        .dotProduct(m.velocity())
                        .divide(m.distance().multiply(mu).sqrt()));
        rows.add(
                "circular speed",
                Bounds.exactly(1),
                m -> m.speed().multiply(m.distance().divide(mu).sqrt()));
    }

    private void add(RowSet rows, Measure measure, Bounds bounds) {
        switch (measure) {
            case INVERSE_PERIAPSIS ->
                rows.add(
                        "periapsis",
                        lengths(bounds),
                        m -> m.semiLatusRectum(mu).divide(eccentricity(m).add(1).multiply(length)));
            // 1 / (a (1 + e)) keeps its precision on a nearly radial orbit, where (1 - e) / p does not.
            case INVERSE_APOAPSIS ->
                rows.add(
                        "apoapsis",
                        bounds,
                        m -> inverseAxis(m).divide(eccentricity(m).add(1)));
            case INVERSE_AXIS ->
                rows.add(
                        !orbit.bounds(OrbitElement.C3).isFree()
                                ? "c3"
                                : written.bounds(OrbitElement.PERIOD).isFree() ? "semi-major-axis" : "period",
                        bounds,
                        this::inverseAxis);
            case ECCENTRICITY -> {
                if (bounds.hasMin()) {
                    rows.add("eccentricity", bounds, this::eccentricity);
                } else if (bounds.hasMax()) {
                    // The range holds the circle, where only the square is smooth.
                    rows.add(
                            "eccentricity",
                            Bounds.atMost(bounds.max() / 2),
                            m -> m.eccentricity(mu).getNormSq().divide(2 * bounds.max()));
                }
            }
        }
    }

    private DerivativeStructure eccentricity(Motion motion) {
        return Motion.length(motion.eccentricity(mu));
    }

    private DerivativeStructure inverseAxis(Motion motion) {
        return motion.inverseAxis(mu).multiply(length);
    }

    private static Bounds lengths(Bounds inverse) {
        return new Bounds(
                inverse.max() < ShapeRegion.HUGE / 2 ? 1 / inverse.max() : Double.NEGATIVE_INFINITY,
                inverse.min() > 2 / ShapeRegion.HUGE ? 1 / inverse.min() : Double.POSITIVE_INFINITY);
    }

    /** The first length that the elements give, which puts a periapsis before an apoapsis; or else the body's own. */
    private double size() {
        for (Map.Entry<OrbitElement, Bounds> element : orbit.elements().entrySet()) {
            if (element.getKey().compareTo(OrbitElement.SEMI_MAJOR_AXIS) <= 0) {
                Bounds radii = radii(element.getKey(), element.getValue());
                double size = radii.min() > 0 ? radii.min() : Math.abs(radii.max());
                if (size > 0 && Double.isFinite(size)) {
                    return Math.max(size, surface / 100);
                }
            }
        }
        return surface > 0 ? surface : Math.cbrt(mu * 1e6);
    }

    private Bounds radii(OrbitElement element, Bounds bounds) {
        return switch (element) {
            case ALTITUDE, PERIAPSIS_ALTITUDE, APOAPSIS_ALTITUDE ->
                new Bounds(bounds.min() + surface, bounds.max() + surface);
            default -> bounds;
        };
    }

    private void read(OrbitElement element, Bounds bounds) {
        if (element.compareTo(OrbitElement.C3) > 0) {
            return;
        }
        given.add(
                written.elements().containsKey(element)
                        ? key(element)
                        : element == OrbitElement.ECCENTRICITY ? "asymptote" : "period");
        switch (element) {
            case ALTITUDE, RADIUS -> {
                limit(INVERSE_PERIAPSIS, inverse(element, bounds));
                limit(ECCENTRICITY, RowSet.ZERO);
            }
            case PERIAPSIS_ALTITUDE, PERIAPSIS_RADIUS -> limit(INVERSE_PERIAPSIS, inverse(element, bounds));
            case APOAPSIS_ALTITUDE, APOAPSIS_RADIUS -> limit(INVERSE_APOAPSIS, inverse(element, bounds));
            case SEMI_MAJOR_AXIS -> limit(INVERSE_AXIS, inverseOfAxis(bounds));
            case C3 -> limit(INVERSE_AXIS, new Bounds(-bounds.max() * length / mu, -bounds.min() * length / mu));
            default -> limit(ECCENTRICITY, bounds);
        }
    }

    private Bounds inverse(OrbitElement element, Bounds bounds) {
        Bounds radii = radii(element, bounds);
        if (radii.max() <= 0) {
            throw new InputException("the " + key(element) + " is at or below the centre of " + body());
        }
        return new Bounds(
                radii.hasMax() ? length / radii.max() : Double.NEGATIVE_INFINITY,
                radii.min() > 0 ? length / radii.min() : Double.POSITIVE_INFINITY);
    }

    /** Positive bounds ask for an ellipse, and negative ones for a hyperbola. */
    private Bounds inverseOfAxis(Bounds axis) {
        if (axis.isFree()) {
            return axis;
        }
        if (axis.min() < 0 && axis.max() <= 0) {
            return new Bounds(axis.max() < 0 ? length / axis.max() : Double.NEGATIVE_INFINITY, length / axis.min());
        }
        if (axis.max() == 0 || (axis.hasMin() && axis.min() < 0)) {
            throw new InputException("the semi-major-axis must be positive for an ellipse or negative for a hyperbola;"
                    + " bound c3 to allow both");
        }
        return new Bounds(length / axis.max(), axis.min() > 0 ? length / axis.min() : Double.POSITIVE_INFINITY);
    }

    private void limit(Measure measure, Bounds bounds) {
        Bounds known = limits.getOrDefault(measure, Bounds.FREE);
        double min = Math.max(known.min(), bounds.min());
        double max = Math.min(known.max(), bounds.max());
        if (min > max + ShapeRegion.slack(max)) {
            throw contradiction();
        }
        limits.put(measure, new Bounds(Math.min(min, max), max));
    }

    private InputException contradiction() {
        return new InputException("no orbit has this " + String.join(" and this ", given));
    }

    private String body() {
        return String.format(Locale.ROOT, "%s, whose radius is %.3f km", orbit.around(), surface / 1000);
    }

    static String key(OrbitElement element) {
        return element.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
