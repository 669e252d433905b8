package org.stickney.optimizer.conditions;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stickney.api.mission.Bounds;

/**
 * The conics whose size and shape lie within given bounds. A conic has two such degrees of freedom, and each measure
 * is monotonic along a curve on which another is constant, so the region is known from its corners.
 */
final class ShapeRegion {
    /** Stand in for zero and infinity, so that the region has corners. Lengths are in units of the orbit's size. */
    static final double HUGE = 1e7;

    private final List<Conic> corners = new ArrayList<>();

    /** What can be bounded. Lengths enter by their inverses, which pass smoothly through the parabola. */
    enum Measure {
        INVERSE_PERIAPSIS,
        INVERSE_APOAPSIS,
        INVERSE_AXIS,
        ECCENTRICITY
    }

    private record Edge(Measure measure, double value) {}

    /** It holds 1 - e, which keeps its precision at the nearly radial corners. */
    private record Conic(double inversePeriapsis, double deficit) {
        double get(Measure measure) {
            return switch (measure) {
                case INVERSE_PERIAPSIS -> inversePeriapsis;
                case INVERSE_APOAPSIS -> inversePeriapsis * deficit / (2 - deficit);
                case INVERSE_AXIS -> inversePeriapsis * deficit;
                case ECCENTRICITY -> 1 - deficit;
            };
        }
    }

    ShapeRegion(Map<Measure, Bounds> limits) {
        Map<Measure, Bounds> world = new EnumMap<>(Measure.class);
        world.put(Measure.INVERSE_PERIAPSIS, new Bounds(1 / HUGE, HUGE));
        world.put(Measure.ECCENTRICITY, new Bounds(0, HUGE));
        List<Edge> edges = new ArrayList<>();
        for (Map<Measure, Bounds> map : List.of(limits, world)) {
            map.forEach((measure, bounds) -> {
                edges.add(new Edge(measure, bounds.min()));
                edges.add(new Edge(measure, bounds.max()));
            });
        }
        edges.removeIf(edge -> Double.isInfinite(edge.value()));
        for (Edge first : edges) {
            for (Edge second : edges) {
                if (first.measure().compareTo(second.measure()) < 0) {
                    Conic corner = crossing(first, second);
                    if (corner.inversePeriapsis() > 0 && holds(world, corner) && holds(limits, corner)) {
                        corners.add(corner);
                    }
                }
            }
        }
    }

    boolean isEmpty() {
        return corners.isEmpty();
    }

    Bounds range(Measure measure) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Conic corner : corners) {
            min = Math.min(min, corner.get(measure));
            max = Math.max(max, corner.get(measure));
        }
        return new Bounds(min, max);
    }

    /** Whether the measure has one value throughout the region. */
    boolean pins(Measure measure) {
        Bounds range = range(measure);
        return range.max() - range.min() <= 4 * slack(range.max());
    }

    static double slack(double value) {
        return OrbitShape.SAME * Math.max(1, Math.abs(value));
    }

    private static boolean holds(Map<Measure, Bounds> limits, Conic conic) {
        for (Map.Entry<Measure, Bounds> limit : limits.entrySet()) {
            double value = conic.get(limit.getKey());
            double nearest = limit.getValue().clamp(value);
            if (!Double.isFinite(value) || Math.abs(value - nearest) > slack(nearest)) {
                return false;
            }
        }
        return true;
    }

    private static Conic crossing(Edge first, Edge second) {
        double a = first.value();
        double b = second.value();
        double deficit;
        if (second.measure() == Measure.ECCENTRICITY) {
            deficit = 1 - b;
        } else if (first.measure() == Measure.INVERSE_APOAPSIS) {
            deficit = 2 - b / a;
        } else {
            deficit = second.measure() == Measure.INVERSE_APOAPSIS ? 2 * b / (a + b) : b / a;
        }
        return new Conic(a / new Conic(1, deficit).get(first.measure()), deficit);
    }
}
