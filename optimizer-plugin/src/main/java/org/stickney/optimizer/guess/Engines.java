package org.stickney.optimizer.guess;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/** Rough figures for the engines of one leg, before its masses are known. */
final class Engines {
    private final Problem problem;
    private final Leg leg;
    private final double gravity;
    private final Map<Integer, Problem.Performance> performances = new HashMap<>();
    private final Map<Integer, Double> masses = new HashMap<>();

    /** The size is the typical distance from the leg's centre. */
    Engines(Problem problem, Leg leg, double size) {
        this.problem = problem;
        this.leg = leg;
        gravity = leg.field().mu() / (size * size);
        State place = State.of(leg.field().body(), new Rv(new Vector3D(size, 0, 0), Vector3D.ZERO));
        double mass = problem.initialMass();
        for (int i = 0; i < leg.to().target(); i++) {
            masses.put(i, mass);
            if (problem.step(i) instanceof Step.Powered powered) {
                Problem.Performance performance = problem.performance(i, place, Leg.typicalTime(problem));
                performances.put(i, performance);
                if (powered instanceof Step.Burn) {
                    mass -= Math.min(
                            0.9 * mass, Math.max(0, powered.span().duration().min()) * performance.massFlow());
                }
            } else if (problem.step(i) instanceof Step.Drop drop) {
                mass = Math.max(0.01 * mass, mass - drop.mass());
            } else if (problem.step(i) instanceof Step.Jettison) {
                mass = Math.max(
                        0.01 * mass, mass - problem.stack().jettisoned(i).fixedMass());
            }
        }
    }

    double mass(int step) {
        return masses.getOrDefault(step, 1.0);
    }

    /** The share of its first mass that a powered step spends each second. */
    double loss(int step) {
        return Objects.requireNonNull(performances.get(step)).massFlow() / mass(step);
    }

    /** Infinite for impulses. */
    double acceleration(int step) {
        Problem.Performance performance = performances.get(step);
        return performance == null ? Double.POSITIVE_INFINITY : performance.thrust() / mass(step);
    }

    /** How long a step takes to give a delta-v. */
    double duration(int step, double deltaV) {
        Problem.Performance engine = performances.get(step);
        return engine == null || !(engine.massFlow() > 0)
                ? 0
                : -mass(step) * Math.expm1(-deltaV * engine.massFlow() / engine.thrust()) / engine.massFlow();
    }

    /** Whether a step's thrust is so low that it must act over much of a revolution. */
    boolean isWeak(int step) {
        return acceleration(step) < 0.3 * gravity;
    }

    boolean anyWeak() {
        return leg.manoeuvres().stream().anyMatch(this::isWeak);
    }

    /** The longest that the weak steps may last together. */
    double weakTime() {
        return leg.manoeuvres().stream()
                .filter(this::isWeak)
                .mapToDouble(step -> problem.schedule().between(step, step + 1).max())
                .sum();
    }

    /** What a second of flight is worth in delta-v. */
    double pace() {
        return leg.manoeuvres().stream().mapToDouble(this::acceleration).reduce(0.3 * gravity, Math::min);
    }

    /** The most delta-v that the leg can deliver in a time. */
    double capacity(double duration) {
        double sum = 0;
        double left = duration;
        for (int step : leg.manoeuvres()) {
            double spendable = 0.95 * (1 - problem.graph().reserve(step) / mass(step));
            Problem.Performance engine = performances.get(step);
            if (engine == null) {
                sum -= problem.exhaustVelocity(step) * Math.log1p(-Math.max(0.01, spendable));
            } else if (engine.massFlow() > 0) {
                double time = Math.min(
                        left, problem.schedule().between(step, step + 1).max());
                double spent = Math.min(Math.max(0.01, spendable), time * engine.massFlow() / mass(step));
                sum -= engine.thrust() / engine.massFlow() * Math.log1p(-spent);
                left -= spent * mass(step) / engine.massFlow();
            }
        }
        return sum;
    }
}
