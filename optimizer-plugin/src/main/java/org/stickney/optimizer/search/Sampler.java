package org.stickney.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Draw;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * Extends flights by one leg. Every model is asked at every point of a {@link Lattice}, and of the flights that end
 * alike only the cheapest is kept. At a junction "alike" is the same time, launch period and excess velocity, so that a
 * dear flight survives if it alone has the energy that a later leg needs.
 */
final class Sampler {
    /** The launch window is cut into at most this many periods, whose flights do not compete. */
    private static final int LAUNCH_PERIODS = 6;

    /** Excess speeds are alike within this share, after a tenth of the leg's speed is added to them. */
    private static final double ALIKE = 0.035;

    /** Away from a junction, times are alike within this many steps. */
    private static final int BIN = 4;

    /** The samples wanted of a leg's other coordinates: for none, for each one more, and at most. */
    private static final double SAMPLES = 20;

    private static final double PER_COORDINATE = 4;
    private static final double MOST_SAMPLES = 20_000;

    /** The most departures, as a multiple of the root of the budget. */
    private static final double MOST_DEPARTURES = 2;

    /** Departures are sampled in batches of a fixed size, so that the result does not depend on the threads. */
    private static final int BATCH = 16;

    /** While flights are on a lattice, what no step can do is mostly the lattice's own error. */
    private static final double LENIENT = 1;

    private final Course course;
    private final @Nullable Course next;
    private final Effort effort;
    private final double bound;
    private final int beam;
    private final Bounds launches;
    private final double launchPeriod;
    private final Map<Long, Flight> cells = new HashMap<>();

    /** For each range of excess speed that has overflowed its share of the beam, the cost at which it was cut. */
    private final Map<Long, Double> ceilings = new HashMap<>();

    /**
     * How hard one pass tries.
     *
     * @param budget the work for one leg, in Lambert problems
     * @param coarseness the factor on the lattice's steps
     * @param beam the most flights that are kept
     */
    record Effort(double budget, double coarseness, int beam, long seed, Workers workers, Runnable checkpoint) {}

    /** @param bound the cost above which a flight cannot compete */
    Sampler(Course course, @Nullable Course next, Course first, Effort effort, double bound) {
        this.course = course;
        this.next = next;
        this.effort = effort;
        this.bound = bound;
        beam = course.leg.to().junction() ? effort.beam() : effort.beam() / 4;
        launches = first.clock.departures(first.clock.schedule().blank());
        launchPeriod = Math.max((launches.max() - launches.min()) / LAUNCH_PERIODS, first.clock.period(1) / 60);
    }

    private int launchPeriod(double launch) {
        return (int) Math.max(0, Math.min(LAUNCH_PERIODS - 1, (launch - launches.min()) / launchPeriod));
    }

    /** The flights, the cheapest first. For the first leg, the one parent is null. */
    List<Flight> extend(List<@Nullable Flight> parents, Tally tally) {
        Lattice lattice = new Lattice(course, next, effort.coarseness());
        List<Departure> departures = departures(parents, lattice, tally);
        double[] rates = rates(departures, lattice);
        course.models.stream()
                .filter(model -> rates[model.index()] < 1)
                .forEach(model -> tally.thinned(model, rates[model.index()]));
        for (int first = 0; first < departures.size(); first += BATCH) {
            List<Integer> batch = IntStream.range(first, Math.min(departures.size(), first + BATCH))
                    .boxed()
                    .toList();
            for (Harvest harvest : effort.workers().map(batch, i -> sample(departures.get(i), lattice, rates, i))) {
                harvest.cells.forEach((key, flight) ->
                        cells.merge(key, flight, (old, other) -> other.cost() < old.cost() ? other : old));
                tally.add(harvest.tally);
            }
            if (cells.size() > 2 * beam) {
                trim(tally);
            }
        }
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
            int quota =
                    (int) quota(ranges.values().stream().mapToDouble(List::size).toArray(), beam);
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

    private Bounds window(@Nullable Flight parent) {
        return course.clock.departures(parent == null ? course.clock.schedule().blank() : parent.times());
    }

    private List<Departure> departures(List<@Nullable Flight> parents, Lattice lattice, Tally tally) {
        tally.begin();
        List<Departure> departures = new ArrayList<>();
        ToIntFunction<Flight> period = flight -> launchPeriod(flight.times()[0]);
        if (course.leg.from().junction()) {
            Map<Double, List<@Nullable Flight>> meeting = new TreeMap<>();
            parents.forEach(parent -> meeting.computeIfAbsent(
                            Objects.requireNonNull(parent).transfer().end(), time -> new ArrayList<>())
                    .add(parent));
            meeting.forEach((time, flights) -> departures.add(new Departure(course, time, flights, period)));
        } else {
            int most = (int) Math.max(MOST_DEPARTURES * Math.sqrt(effort.budget()) / parents.size(), 8);
            for (Flight parent : parents) {
                Bounds window = window(parent);
                if (lattice.departureCount(window) > most) {
                    tally.sparse((window.max() - window.min()) / most);
                }
                for (double time : lattice.departures(window, most)) {
                    departures.add(new Departure(course, time, Collections.singletonList(parent), period));
                }
            }
        }
        return departures;
    }

    /** For each model, the mean work of one call, from a few. */
    private double[] pilot(List<Departure> departures) {
        double[] work = new double[course.models.size()];
        SplittableRandom random = new SplittableRandom(effort.seed());
        for (Model model : course.models) {
            int calls = model.isOpenEnded() ? 1 : Math.min(48, 4 * departures.size());
            for (int call = 0; call < calls; call++) {
                Departure departure = departures.get(random.nextInt(departures.size()));
                Bounds window = course.clock.arrivals(departure.arrivals, departure.time, model);
                double[] point =
                        point(departure, window.min() + random.nextDouble() * (window.max() - window.min()), random);
                Optional<Bounds> speeds = departure.speeds(bound);
                int count = speeds.isEmpty()
                        ? 0
                        : ask(departure, model, point, speeds.get(), new ArrayList<>())
                                .size();
                work[model.index()] +=
                        (model.transfers().work() + course.leg.waypoints().size()) * (0.2 + count) / calls;
            }
        }
        return work;
    }

    private static double calls(List<Departure> departures, Lattice lattice, Model model) {
        return departures.stream()
                .mapToDouble(departure -> lattice.count(departure, model))
                .sum();
    }

    /**
     * How often each model is asked at each point of the lattice. It is above 1 where other coordinates have to be
     * sampled, and below 1 for a model that would take more than its share of the budget.
     */
    private double[] rates(List<Departure> departures, Lattice lattice) {
        double[] work = pilot(departures);
        double[] rates = new double[work.length];
        for (Model model : course.models) {
            double calls = calls(departures, lattice, model);
            double each = Math.pow(PER_COORDINATE, course.freedoms(model));
            double wanted =
                    Math.min(MOST_SAMPLES, SAMPLES * each) / (effort.coarseness() * effort.coarseness() * calls);
            boolean drawn = course.freedoms(model) > 0 || model.isOpenEnded();
            rates[model.index()] =
                    drawn ? Math.ceil(Math.max(wanted, course.leg.to().junction() ? each : 1)) : 1;
            work[model.index()] *= calls * rates[model.index()];
        }
        double share = quota(work, effort.budget());
        for (int i = 0; i < rates.length; i++) {
            rates[i] *= Math.min(1, share / work[i]);
        }
        return rates;
    }

    /** The most that each of some demands may have, so that together they have no more than a total. */
    private static double quota(double[] demands, double total) {
        double[] sorted = Arrays.stream(demands).sorted().toArray();
        double left = total;
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] > left / (sorted.length - i)) {
                return left / (sorted.length - i);
            }
            left -= sorted[i];
        }
        return Double.POSITIVE_INFINITY;
    }

    private double[] point(Departure departure, double arrival, SplittableRandom random) {
        double[] point = new double[course.size];
        for (int i = Course.WAITS; i < point.length; i++) {
            point[i] = random.nextDouble(Draw.PERIOD);
        }
        point[Course.DEPARTURE] = departure.time;
        point[Course.ARRIVAL] = arrival;
        return point;
    }

    /** A model's transfers at a point. Their ends are added to a list, if there are any. */
    private List<Transfer> ask(Departure departure, Model model, double[] point, Bounds speeds, List<Ends> ends) {
        try {
            ends.add(course.frame(departure.flight(0), model, point, speeds, null, Norms.EXACT)
                    .ends());
            return model.transfers().between(ends.get(0));
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return List.of();
        }
    }

    /** What one departure adds. */
    private static final class Harvest {
        final Map<Long, Flight> cells = new LinkedHashMap<>();
        final Tally tally = new Tally();
        final double[] costs = new double[LAUNCH_PERIODS];
        final int[] parents = new int[LAUNCH_PERIODS];
    }

    private Harvest sample(Departure departure, Lattice lattice, double[] rates, int index) {
        Harvest harvest = new Harvest();
        Bounds speeds = departure.speeds(bound).orElse(null);
        SplittableRandom random = new SplittableRandom(effort.seed() * 1_000_003 + index);
        List<Ends> ends = new ArrayList<>();
        for (Model model : speeds == null ? List.<Model>of() : course.models) {
            double due = random.nextDouble();
            for (double arrival : lattice.arrivals(departure, model)) {
                for (due += rates[model.index()]; due >= 1; due--) {
                    effort.checkpoint().run();
                    double[] point = point(departure, arrival, random);
                    ends.clear();
                    for (Transfer transfer : ask(departure, model, point, Objects.requireNonNull(speeds), ends)) {
                        harvest.tally.add(model, ends.get(0).departure(), transfer);
                        offer(harvest, departure, model, point, ends.get(0), transfer, lattice.step());
                    }
                }
            }
        }
        return harvest;
    }

    /** Prices a transfer after each flight that suits it, unless a rough bound shows that it would not be kept. */
    private void offer(
            Harvest harvest,
            Departure departure,
            Model model,
            double[] point,
            Ends ends,
            Transfer transfer,
            double step) {
        double own = 0;
        for (Transfer.Arc arc : transfer.arcs()) {
            own += arc.step() == Transfer.Arc.DEFECT
                    ? 0
                    : course.tariff.price(arc.step()) * arc.deltaV().getNorm();
        }
        try {
            boolean junction = course.leg.to().junction();
            Vector3D in = course.arrivalExcess(ends, transfer);
            double most = junction || course.leg.from().junction() ? bound : Double.MAX_VALUE;
            most = Math.min(most, ceilings.getOrDefault(junction ? speedClass(in.getNorm()) : 0, most));
            Vector3D out = course.departureExcess(ends, transfer);
            own += course.tariff.plainCost(course.leg.from(), out)
                    + (model.isOpenEnded() ? 0 : course.tariff.plainCost(course.leg.to(), in));
            Arrays.fill(harvest.costs, most - own);
            departure.join(
                    out,
                    model.isOpenEnded() ? ends.arrival() : transfer.end(),
                    model.isOpenEnded() ? Double.POSITIVE_INFINITY : step,
                    harvest.costs,
                    harvest.parents);
            long key = 0;
            for (int period = 0; period < LAUNCH_PERIODS; period++) {
                if (harvest.parents[period] < 0) {
                    continue;
                }
                key = key != 0
                        ? key
                        : junction ? encounter(ends, transfer.end(), in) : basin(model, ends, transfer, step);
                Flight parent = departure.flight(harvest.parents[period]);
                long cell = mix(
                        junction ? key : lineage(key, parent), parent == null ? launchPeriod(departure.time) : period);
                double held = Math.min(cost(cells.get(cell)), cost(harvest.cells.get(cell)));
                if (harvest.costs[period] + own < held) {
                    Course.Frame frame = course.frame(parent, model, point, ends.speeds(), ends, Norms.EXACT);
                    Flight flight = course.price(
                            parent,
                            model,
                            point,
                            frame,
                            transfer,
                            junction || course.leg.from().junction() ? LENIENT : Chain.STRICT,
                            Norms.EXACT);
                    if (flight.cost() < Math.min(held, junction ? most : Double.MAX_VALUE)) {
                        harvest.cells.put(cell, flight);
                    }
                }
            }
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            Trace.iteration("a transfer cannot be priced: %s", String.valueOf(e.getMessage()));
        }
    }

    private static double cost(@Nullable Flight flight) {
        return flight == null ? Double.POSITIVE_INFINITY : flight.cost();
    }

    private long speedClass(double speed) {
        return (long) Math.floor(Math.log(speed + 0.1 * course.leg.speed()) / ALIKE);
    }

    /** The time, the excess speed, and the direction against the body's motion. */
    private long encounter(Ends ends, double time, Vector3D excess) {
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
    private long basin(Model model, Ends ends, Transfer transfer, double step) {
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

    private static long lineage(long key, @Nullable Flight parent) {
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
    private static long mix(long key, long part) {
        long mixed = (key ^ (key >>> 30)) * 0xBF58476D1CE4E5B9L + part + 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    }
}
