package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stickney.api.InputException;

/**
 * What the checks work on.
 *
 * @param flights each arc as Orekit flew it, by its index in the solution
 */
record Trajectory(Setting setting, List<Link> chain, Scales scales, List<Flight> flights) {
    /** The evaluations allowed to a run of arcs, so that absurd numbers cannot keep the certificate busy. */
    private static final long BUDGET = 2_000_000;

    private static final long BUDGET_PER_ARC = 10_000;

    /** The most, in tolerances, that too long a step explains. */
    private static final double NEAR_MISS = 1000;

    /** The factor on the steps of a second flight. */
    private static final int FINER = 16;

    /** The links that are flown together, with force models of their own. */
    private static final int RUN = 100;

    /** The runner may run its tasks at the same time. */
    static Trajectory fly(Setting setting, List<Link> chain, Scales scales, Consumer<List<Runnable>> runner) {
        List<List<Flight>> runs = new ArrayList<>();
        List<Runnable> tasks = new ArrayList<>();
        for (int first = 0; first < chain.size(); first += RUN) {
            int from = first;
            Setting own = first == 0 ? setting : setting.copy();
            List<Flight> flights = new ArrayList<>();
            runs.add(flights);
            tasks.add(() -> flights.addAll(fly(own, chain, scales, from, Math.min(chain.size(), from + RUN))));
        }
        runner.accept(tasks);
        return new Trajectory(
                setting, chain, scales, runs.stream().flatMap(List::stream).toList());
    }

    private static List<Flight> fly(Setting setting, List<Link> chain, Scales scales, int from, int to) {
        List<Flight> flights = new ArrayList<>();
        long budget = BUDGET;
        for (int i = from; i < to; i++) {
            if (chain.get(i) instanceof Link.Segment segment) {
                Flight flight;
                try {
                    flight = fly(segment, setting.dynamics(segment), scales.smallest(i), scales.largest(i));
                } catch (RuntimeException e) {
                    throw new InputException(setting.name(segment) + " cannot be flown: " + e.getMessage(), e);
                }
                flights.add(flight);
                budget += BUDGET_PER_ARC - flight.evaluations();
                if (budget < 0) {
                    throw new InputException("the arcs up to " + setting.name(segment) + " take too many steps to fly");
                }
            }
        }
        return flights;
    }

    /**
     * Orekit chooses its steps by the state alone, and the costate feels the corners of a throttle table more sharply.
     * So a thrust arc whose costate only just misses is flown again in shorter steps.
     */
    private static Flight fly(Link.Segment segment, Dynamics dynamics, Scale smallest, Scale largest) {
        Flight flight = Flight.of(segment.start(), segment.duration(), smallest, dynamics);
        double miss = ArcChecks.costateMiss(flight, segment, largest) / Criterion.ARC_COSTATE.tolerance;
        return segment.thrusting() && miss > 0.1 && miss < NEAR_MISS
                ? Flight.of(segment.start(), segment.duration(), smallest, FINER * flight.steps(), dynamics)
                : flight;
    }

    Flight flight(Link.Segment segment) {
        return flights.get(segment.index());
    }

    double departure() {
        return chain.get(0).after().time();
    }

    /** A place on an arc, in words. */
    String name(Link link, State state) {
        return setting.name(link) + ", day " + Math.round((state.time() - departure()) / 86.4) / 1000.0;
    }
}
