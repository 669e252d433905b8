package org.stickney.benchmarks.witness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.mission.Bounds;

/**
 * A brute-force search for an impulsive rendezvous about one point mass, on Lambert arcs of every revolution count.
 *
 * @param floor the least periapsis of any conic flown
 * @param dates of departure
 */
public record ImpulseSearch(
        Conics conics, double mu, double floor, Motion from, Motion to, Bounds dates, Bounds durations) {
    /** Independent runs of differential evolution. */
    private static final int RUNS = 8;

    /** The same for two impulses over a range of dates, which for Mercury holds dozens of narrow minima. */
    private static final int RUNS_OVER_DATES = 80;

    /** The largest component of a free impulse, as a share of the orbital speed. */
    private static final double LARGEST_IMPULSE = 0.25;

    /** Two impulses, one at each end. Empty if no arc clears the floor. */
    public List<Impulse> twoImpulses() {
        return twoImpulses(Impulse::total);
    }

    /** The same for another cost, to which the impulses are the excess velocities at the two ends. */
    public List<Impulse> twoImpulses(ToDoubleFunction<List<Impulse>> cost) {
        Function<double[], List<Impulse>> flight =
                x -> join(x[0], from.at(x[0]), x[0] + x[1], to.at(x[0] + x[1]), cost);
        return search(flight, cost, List.of(dates, durations), dates.isFixed() ? RUNS : RUNS_OVER_DATES);
    }

    /**
     * Up to four impulses. The variables are the date, the duration, the two inner times as shares, and the first and
     * last impulses; a Lambert arc joins the inner two. An outer impulse of zero is a wait.
     */
    public List<Impulse> fourImpulses() {
        double largest = LARGEST_IMPULSE * from.at(dates.min()).getVelocity().getNorm();
        List<Bounds> box = new ArrayList<>(List.of(dates, durations, new Bounds(0, 1), new Bounds(0, 1)));
        box.addAll(Collections.nCopies(6, new Bounds(-largest, largest)));
        return Stream.of(twoImpulses(), search(this::fly, Impulse::total, box, RUNS))
                .filter(impulses -> !impulses.isEmpty())
                .min(Comparator.comparingDouble(Impulse::total))
                .orElse(List.of());
    }

    private List<Impulse> fly(double[] x) {
        Impulse first = new Impulse(x[0], new Vector3D(x[4], x[5], x[6]));
        Impulse last = new Impulse(x[0] + x[1], new Vector3D(x[7], x[8], x[9]));
        PVCoordinates start = changed(from.at(first.time()), first.deltaV());
        PVCoordinates end = changed(to.at(last.time()), last.deltaV().negate());
        double second = x[0] + x[1] * Math.min(x[2], x[3]);
        double third = x[0] + x[1] * Math.max(x[2], x[3]);
        if (periapsis(start) < floor || periapsis(end) < floor || third <= second) {
            return List.of();
        }
        List<Impulse> inner = join(
                second,
                conics.kepler(mu, start, second - first.time()),
                third,
                conics.kepler(mu, end, third - last.time()),
                Impulse::total);
        return inner.isEmpty() ? inner : List.of(first, inner.get(0), inner.get(1), last);
    }

    private List<Impulse> join(
            double departure,
            PVCoordinates start,
            double arrival,
            PVCoordinates end,
            ToDoubleFunction<List<Impulse>> cost) {
        double duration = arrival - departure;
        int revolutions = (int) (duration / Apsides.circle(mu, floor).period());
        List<Impulse> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (LambertArc arc : conics.lambert(
                mu, start.getPosition(), end.getPosition(), duration, start.getMomentum(), revolutions)) {
            List<Impulse> pair = List.of(
                    new Impulse(departure, arc.departureVelocity().subtract(start.getVelocity())),
                    new Impulse(arrival, end.getVelocity().subtract(arc.arrivalVelocity())));
            double value = cost.applyAsDouble(pair);
            if (value < least && periapsis(new PVCoordinates(start.getPosition(), arc.departureVelocity())) >= floor) {
                best = pair;
                least = value;
            }
        }
        return best;
    }

    private static List<Impulse> search(
            Function<double[], List<Impulse>> flight,
            ToDoubleFunction<List<Impulse>> cost,
            List<Bounds> box,
            int runs) {
        Minimizer minimizer = new Minimizer(
                x -> {
                    List<Impulse> impulses = flight.apply(x);
                    return impulses.isEmpty() ? Minimizer.INFEASIBLE : cost.applyAsDouble(impulses);
                },
                box,
                0);
        int n = box.size();
        Minimizer.Point best = Stream.generate(() -> minimizer.evolve(12 + 3 * n, 3 * n * n + 10))
                .limit(runs)
                .sorted(Minimizer.Point.BY_COST)
                .limit(3)
                .map(start -> minimizer.refine(start, 0.003, 500 * n))
                .min(Minimizer.Point.BY_COST)
                .orElseThrow();
        return flight.apply(best.x);
    }

    private static PVCoordinates changed(PVCoordinates state, Vector3D deltaV) {
        return new PVCoordinates(state.getPosition(), state.getVelocity().add(deltaV));
    }

    private double periapsis(PVCoordinates state) {
        double latusRectum = state.getMomentum().getNormSq() / mu;
        double inverseAxis =
                2 / state.getPosition().getNorm() - state.getVelocity().getNormSq() / mu;
        return latusRectum / (1 + Math.sqrt(Math.max(0, 1 - latusRectum * inverseAxis)));
    }
}
