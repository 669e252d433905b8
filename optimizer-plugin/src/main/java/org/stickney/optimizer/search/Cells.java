package org.stickney.optimizer.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * The cheapest flight of each kind that ends a leg. At a junction the kinds are by time, launch period and excess velocity,
 * so that a dear flight survives if it alone has the energy that a later leg needs. Threads may read it between changes.
 */
final class Cells {
    /** Excess speeds are alike within this share, after a tenth of the leg's speed is added to them. */
    private static final double ALIKE = 0.035;

    /** Away from a junction, times are alike within this many steps. */
    private static final int BIN = 4;

    private final Course course;
    private final int beam;
    private final Map<Long, Flight> cells = new HashMap<>();

    /** For each range of excess speed that has overflowed its share of the beam, the cost at which it was cut. */
    private final Map<Long, Double> ceilings = new HashMap<>();

    /** The beam is the most that are kept at a junction. Elsewhere few are refined, and a quarter is enough. */
    Cells(Course course, int beam) {
        this.course = course;
        this.beam = course.leg.to().junction() ? beam : beam / 4;
    }

    /** Infinite if the cell is empty. */
    double cost(long cell) {
        Flight flight = cells.get(cell);
        return flight == null ? Double.POSITIVE_INFINITY : flight.cost();
    }

    /** The cost above which a flight that arrives with an excess velocity would not be kept. */
    double ceiling(Vector3D excess) {
        return ceilings.getOrDefault(course.leg.to().junction() ? speedClass(excess.getNorm()) : 0, Double.MAX_VALUE);
    }

    void add(Map<Long, Flight> found, Tally tally) {
        found.forEach(
                (key, flight) -> cells.merge(key, flight, (old, other) -> other.cost() < old.cost() ? other : old));
        if (cells.size() > 2 * beam) {
            trim(tally);
        }
    }

    /** The cheapest first. */
    List<Flight> flights(Tally tally) {
        trim(tally);
        return cells.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<Long, Flight> cell) ->
                                cell.getValue().cost())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .toList();
    }

    private void trim(Tally tally) {
        if (cells.size() > beam) {
            // Each range of excess speed gets an equal share, or the cheap flights of low energy would crowd out the
            // rest.
            boolean junction = course.leg.to().junction();
            Map<Long, List<Flight>> ranges = cells.values().stream()
                    .collect(Collectors.groupingBy(
                            flight -> junction ? speedClass(flight.in().getNorm()) : 0));
            int quota = (int) Budget.quota(
                    ranges.values().stream().mapToDouble(List::size).toArray(), beam);
            Map<Long, Double> dearest = new HashMap<>();
            for (Map.Entry<Long, List<Flight>> range : ranges.entrySet()) {
                if (range.getValue().size() > quota) {
                    dearest.put(
                            range.getKey(),
                            range.getValue().stream()
                                    .mapToDouble(Flight::cost)
                                    .sorted()
                                    .toArray()[quota]);
                }
            }
            cells.values()
                    .removeIf(flight -> flight.cost()
                            > dearest.getOrDefault(
                                    junction ? speedClass(flight.in().getNorm()) : 0, Double.POSITIVE_INFINITY));
            ceilings.putAll(dearest);
            if (junction) {
                dearest.values().forEach(tally::trimmed);
            }
        }
    }

    private long speedClass(double speed) {
        return (long) Math.floor(Math.log(speed + 0.1 * course.leg.speed()) / ALIKE);
    }

    /** The time, the excess speed, and the direction against the body's motion. */
    long encounter(Ends ends, double time, Vector3D excess) {
        Rv body = Rv.of(ends.to());
        double speed = excess.getNorm();
        Vector3D normal = body.momentum();
        long key = mix(Math.round(time), speedClass(speed));
        key = mix(
                key,
                Math.round(
                        2.5 * Vectors3.dot(excess, body.v()) / (speed * body.v().getNorm())));
        key = mix(key, Math.round(1.4 * Vectors3.dot(excess, normal) / (speed * normal.getNorm())));
        return mix(key, Vectors3.dot(excess, body.r()) > 0 ? 1 : 0);
    }

    /** The family, the times, and for an orbit the side on which it is left. */
    long basin(Model model, Ends ends, Transfer transfer, double step) {
        long key = mix(model.index(), transfer.family().variant());
        if (course.leg.spec().from().kind() == LegSpec.Kind.ORBIT && !model.isOpenEnded()) {
            Vector3D position = ends.from().getPosition();
            key = mix(key, (position.getX() > 0 ? 1 : 0) + (position.getY() > 0 ? 2 : 0));
        }
        key = mix(key, (long) Math.floor(ends.departure() / (BIN * step)));
        return model.isOpenEnded()
                ? key
                : mix(mix(key, transfer.revolutions()), (long) Math.floor(transfer.end() / (BIN * step)));
    }

    static long lineage(long key, @Nullable Flight parent) {
        long mixed = key;
        for (Flight flight = parent; flight != null; flight = flight.previous()) {
            mixed = mix(mixed, (long)
                    Math.floor(flight.ends().departure() / flight.course().clock.basin()));
            mixed = mix(mixed, side(flight.out(), flight.ends()));
            mixed = mix(mixed, flight.transfer().thrust().isPresent() ? 1 : 0);
        }
        return mixed;
    }

    /** Whether an excess velocity leaves to the north of the body's orbit, to its south or near it; and inwards or outwards. */
    private static long side(Vector3D out, Ends ends) {
        Rv body = Rv.of(ends.from());
        Vector3D normal = body.momentum();
        return 2 * Math.round(1.4 * Vectors3.dot(out, normal) / (out.getNorm() * normal.getNorm()))
                + (Vectors3.dot(out, body.r()) > 0 ? 1 : 0);
    }

    /** A hash in which two cells as good as never meet, by the finaliser of SplitMix64. */
    static long mix(long key, long part) {
        long mixed = (key ^ (key >>> 30)) * 0xBF58476D1CE4E5B9L + part + 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    }
}
