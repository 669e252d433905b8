package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;

/** Proves that engines are too weak for the time allowed, where one point mass attracts and the thrust is constant. */
record ThrustBudget(Problem problem) {
    /** The first pair of targets that no steering can join, in words. */
    Optional<String> shortfall() {
        List<Integer> targets = IntStream.range(0, problem.steps())
                .filter(step -> problem.step(step) instanceof Step.Target)
                .boxed()
                .toList();
        return IntStream.range(1, targets.size())
                .mapToObj(i -> shortfall(targets.get(i - 1), targets.get(i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> shortfall(int from, int to) {
        Body centre = problem.gravity(to).get(0);
        double time = problem.schedule().between(from, to).max();
        double available = available(from, to);
        if (!(available > 0 && Double.isFinite(available) && time > 0)
                || !IntStream.range(from + 1, to).allMatch(step -> isConic(step, centre))) {
            return Optional.empty();
        }
        Orbits start = Orbits.at(problem, from, centre);
        Orbits end = Orbits.at(problem, to, centre);
        double distance = Math.max(Orbits.gap(start.distance(), end.distance()), chord(from, to, centre));
        double needed = new Reach(problem.bodies().mu(centre), problem.bodies().floor(centre))
                .leastDeltaV(start, end, distance / time);
        return needed > available
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "too little thrust for the time allowed: from %s to %s takes at least %.4g km/s, and the"
                                + " engines give at most %.4g km/s; raise the thrust or the time, or lower the mass",
                        problem.name(from),
                        problem.name(to),
                        needed / 1000,
                        available / 1000))
                : Optional.empty();
    }

    private double chord(int from, int to, Body centre) {
        return ((Step.Target) problem.step(from)).place() instanceof Place.AtState start
                        && ((Step.Target) problem.step(to)).place() instanceof Place.AtState end
                        && start.around().equals(centre)
                        && end.around().equals(centre)
                ? start.position().distance(end.position())
                : 0;
    }

    /** Whether nothing but thrust and the centre's point mass acts in a step. */
    private boolean isConic(int step, Body centre) {
        if (!(problem.step(step) instanceof Step.Timed)) {
            return true;
        }
        Environment environment =
                new Environment(problem.mission(), problem.toolkit().ephemeris(), List.of(centre), centre);
        return !(problem.step(step) instanceof Step.Stay)
                && problem.gravity(step).equals(List.of(centre))
                && problem.toolkit().forces().stream()
                        .allMatch(term -> term.id().equals("point-masses")
                                || term.bind(environment).isEmpty());
    }

    /**
     * The delta-v if every engine since departure burned for as long as it may, which also leaves the least mass.
     * Infinite where that has no limit, or is not known.
     */
    private double available(int from, int to) {
        if (problem.mission().hasFreeMass()) {
            return Double.POSITIVE_INFINITY;
        }
        double mass = problem.initialMass();
        double deltaV = 0;
        for (int i = 0; i < to; i++) {
            Step step = problem.step(i);
            if (step instanceof Step.Powered
                    && problem.thruster(i).orElseThrow().isConstant()) {
                Problem.Performance engine = problem.performance(i, State.of(Body.SUN, Rv.ZERO), 0);
                double time = problem.schedule().between(i, i + 1).max();
                double burned = engine.massFlow() * time;
                if (!(burned < mass)) {
                    return Double.POSITIVE_INFINITY;
                }
                double gain = burned > 0 ? -Math.log1p(-burned / mass) / (burned / mass) : 1;
                deltaV += i > from ? gain * engine.thrust() * time / mass : 0;
                mass -= burned;
            } else if (step instanceof Step.Drop drop && drop.mass() < mass) {
                mass -= drop.mass();
            } else if (!(step instanceof Step.Coast
                    || step instanceof Step.Stay
                    || step instanceof Step.Depart
                    || step instanceof Step.Reach)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return deltaV;
    }
}
