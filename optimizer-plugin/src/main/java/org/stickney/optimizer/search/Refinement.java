package org.stickney.optimizer.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stickney.optimizer.nlp.Workers;

/**
 * From sampled flights to local minima. Many are refined roughly and the better ones further, with ever less smoothing.
 * The best are then hopped: one leg at a time is flown in another way, and kept if the whole gets cheaper.
 */
record Refinement(Workers workers, Runnable checkpoint, double breadth) {
    /** One round of {@link Chain#refine}. */
    private record Pass(double smoothing, int iterations) {}

    /** The last smoothing, as a share of the cost. */
    static final double SHARPEST = 3e-4;

    private static final Pass ROUGH = new Pass(0.02, 14);
    private static final Pass CLOSER = new Pass(0.003, 30);
    private static final Pass SHARP = new Pass(SHARPEST, 40);

    /** Enough to show whether another way of flying a leg is promising. */
    private static final Pass GLANCE = new Pass(0.003, 6);

    /** The flights that are refined at first: at least, at most for each leg, and at most of an open-ended model. */
    private static final int FEWEST = 10;

    private static final int MOST_PER_LEG = 100;
    private static final int MOST_OPEN = 200;

    /** How many minima of each kind are kept, and how many of those are hopped if they cost within a factor of the best. */
    private static final int KEPT = 12;

    private static final int HOPPED = 4;
    private static final double HOPEFUL = 1.15;
    private static final int SWEEPS = 3;

    /** The share of the cost below which two are equal. */
    private static final double TIE = 1e-4;

    /**
     * Shapes, open-ended flights, conics of several revolutions and conics of few do not compete. Their costs compare badly
     * before they are refined, and other gravity can spoil a long conic that looks the best.
     */
    static int kind(Flight flight) {
        return flight.thrusts()
                ? 0
                : flight.model().isOpenEnded()
                        ? 1
                        : flight.legs().stream().anyMatch(leg -> leg.transfer().revolutions() > 1) ? 2 : 3;
    }

    private static Collection<List<Flight>> byKind(List<Flight> flights) {
        return flights.stream()
                .collect(Collectors.groupingBy(Refinement::kind, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** The samples come the cheapest first. */
    List<Flight> minima(List<Flight> samples, double share) {
        List<Flight> minima = new ArrayList<>();
        for (List<Flight> kind : byKind(samples)) {
            int legs = kind.get(0).legs().size();
            double wanted = kind.get(0).model().isOpenEnded()
                    ? MOST_OPEN
                    : Math.min(MOST_PER_LEG * legs, FEWEST + 2 * legs * Math.sqrt(kind.size()));
            int count = (int) Math.max(FEWEST, breadth * share * wanted);
            List<Flight> rough = refineAll(chosen(kind, count), ROUGH);
            minima.addAll(refineAll(distinct(rough, Math.max(FEWEST, count / 4)), CLOSER));
        }
        return minima;
    }

    /** The cheapest samples, and the cheapest few of each model, whose seeds may be rougher than another's. */
    private static List<Flight> chosen(List<Flight> samples, int count) {
        Set<Flight> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(spread(samples, count));
        samples.stream()
                .collect(Collectors.groupingBy(flight -> flight.model().index()))
                .values()
                .forEach(own -> chosen.addAll(spread(own, Math.min(FEWEST, count / 2))));
        return samples.stream().filter(chosen::contains).toList();
    }

    /** The cheapest samples that are not next to a cheaper one. */
    private static List<Flight> spread(List<Flight> samples, int count) {
        List<Flight> chosen = new ArrayList<>();
        List<Flight> passed = new ArrayList<>();
        for (int i = 0; i < Math.min(samples.size(), 50 * count) && chosen.size() < count; i++) {
            Flight sample = samples.get(i);
            if (sample.model().isOpenEnded()
                    || sample.course().freedoms(sample.model()) > 0
                    || chosen.stream().noneMatch(other -> near(sample, other, 1.0 / 6))) {
                chosen.add(sample);
            } else {
                passed.add(sample);
            }
        }
        // A small space has room for neighbours too.
        chosen.addAll(passed.subList(0, Math.min(passed.size(), (count - chosen.size()) / 2)));
        return chosen;
    }

    private List<Flight> refineAll(List<Flight> flights, Pass pass) {
        return sorted(workers.map(flights, flight -> refine(flight.legs(), pass)).stream()
                .flatMap(Optional::stream));
    }

    private Optional<Flight> refine(List<Flight> legs, Pass pass) {
        checkpoint.run();
        return Chain.refine(legs, pass.smoothing(), pass.iterations());
    }

    private static List<Flight> sorted(Stream<Flight> flights) {
        return flights.sorted(Comparator.comparingDouble(Flight::cost)).toList();
    }

    /** The distinct minima, after hopping. Only the legs from one on are flown in other ways. */
    List<Flight> finish(List<Flight> minima, int firstLeg) {
        List<Flight> finished = new ArrayList<>();
        for (List<Flight> kind : byKind(sorted(minima.stream()))) {
            List<Flight> best = new ArrayList<>(refineAll(distinct(kind, (int) (breadth * KEPT)), SHARP));
            List<Flight> hopeful = distinct(best, (int) (breadth * HOPPED)).stream()
                    .filter(flight -> flight.cost() < HOPEFUL * best.get(0).cost())
                    .toList();
            best.addAll(workers.map(hopeful, flight -> hop(flight, firstLeg)));
            finished.addAll(distinct(sorted(best.stream()), (int) (breadth * KEPT)));
        }
        return distinct(sorted(finished.stream()), finished.size());
    }

    private Flight hop(Flight start, int firstLeg) {
        Flight best = start;
        int count = start.legs().size();
        for (int turn = 0, idle = 0; idle < count - firstLeg && turn < SWEEPS * (count - firstLeg); turn++) {
            int index = firstLeg + turn % (count - firstLeg);
            List<Flight> glanced =
                    sorted(Alternatives.of(best.legs(), index).stream().flatMap(legs -> refine(legs, GLANCE).stream()));
            Optional<Flight> found =
                    sorted(glanced.stream().limit(2).flatMap(flight -> refine(flight.legs(), CLOSER).stream())).stream()
                            .findFirst()
                            .flatMap(flight -> refine(flight.legs(), SHARP));
            boolean better = found.isPresent() && found.get().cost() < (1 - TIE) * best.cost();
            best = better ? found.get() : best;
            idle = better ? 0 : idle + 1;
        }
        return best;
    }

    /** The flights come the cheapest first. */
    private static List<Flight> distinct(List<Flight> flights, int most) {
        List<Flight> kept = new ArrayList<>();
        for (Flight flight : flights) {
            if (kept.size() < most && kept.stream().noneMatch(better -> repeats(flight, better))) {
                kept.add(flight);
            }
        }
        return kept;
    }

    /** The same minimum less well converged, or its image under a symmetry. */
    static boolean repeats(Flight flight, Flight better) {
        double excess = Math.abs(flight.cost() - better.cost());
        boolean free = flight.model().isOpenEnded() || flight.course().freedoms(flight.model()) > 0;
        boolean symmetric = free || !flight.course().clock.schedule().dependsOnDate();
        // Impulses that vanish, and waits on a shared orbit, make ties of their own.
        boolean shifted = Math.abs(flight.ends().duration() - better.ends().duration())
                        < flight.course().clock.period(-1) / 100
                && flight.previous() == null;
        return ((symmetric || shifted) && excess <= 2 * TIE * better.cost())
                || (excess <= (free ? 0.002 : 0.05) * better.cost() && near(flight, better, 1.0 / 12));
    }

    /** Whether two flights have all their times within a share of a period. */
    static boolean sameDates(Flight first, Flight second, double share) {
        for (Flight a = first, b = second; a != null && b != null; a = a.previous(), b = b.previous()) {
            LegClock clock = a.course().clock;
            double coarse = 12 * a.model().transfers().resolution();
            if (Math.abs(a.ends().departure() - b.ends().departure()) > share * 4 * clock.basin()
                    || Math.abs(a.transfer().end() - b.transfer().end()) > share * Math.max(coarse, clock.period(-1))) {
                return false;
            }
        }
        return true;
    }

    /** Whether they also leave each body in about the same way. */
    private static boolean near(Flight first, Flight second, double share) {
        for (Flight a = first, b = second; a != null && b != null; a = a.previous(), b = b.previous()) {
            if (a.transfer().thrust().isPresent() != b.transfer().thrust().isPresent()
                    || (a.course().freedoms(a.model()) == 0
                            && a.out().distance(b.out())
                                    > 6 * share * a.out().getNorm()
                                            + 0.01 * a.leg().speed())) {
                return false;
            }
        }
        return sameDates(first, second, share);
    }
}
