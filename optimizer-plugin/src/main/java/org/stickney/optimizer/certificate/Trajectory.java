package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import org.stickney.api.InputException;

/**
 * What the checks work on.
 *
 * @param flights each arc as Orekit flew it, by its index in the solution
 */
record Trajectory(Setting setting, List<Link> chain, Scales scales, List<Flight> flights) {
    /** The evaluations allowed to all arcs together, so that absurd numbers cannot keep the certificate busy. */
    private static final long BUDGET = 2_000_000;

    private static final long BUDGET_PER_ARC = 10_000;

    static Trajectory fly(Setting setting, List<Link> chain, Scales scales) {
        List<Flight> flights = new ArrayList<>();
        long budget = BUDGET;
        for (int i = 0; i < chain.size(); i++) {
            if (chain.get(i) instanceof Link.Segment segment) {
                Flight flight;
                try {
                    flight = Flight.of(
                            segment.start(), segment.duration(), scales.smallest(i), setting.dynamics(segment));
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
        return new Trajectory(setting, chain, scales, flights);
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
