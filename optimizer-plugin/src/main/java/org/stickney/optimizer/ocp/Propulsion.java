package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.search.LegSpec;

/** Rough figures for the engines of one leg, before its masses are known. */
public final class Propulsion {
    /** Below this share of the gravity, a change of orbit takes much of a revolution and an impulse is a poor model. */
    private static final double LOW_THRUST = 0.3;

    private final Problem problem;
    private final double gravity;
    private final Problem.@Nullable Performance[] performances;
    private final double[] masses;
    private final double[] exhaustVelocities;

    /** The size is the typical distance from the leg's centre. */
    Propulsion(Problem problem, Body centre, double size, double time) {
        this.problem = problem;
        gravity = problem.bodies().mu(centre) / (size * size);
        performances = new Problem.Performance[problem.steps()];
        masses = new double[problem.steps() + 1];
        exhaustVelocities = new double[problem.steps()];
        State place = State.of(centre, new Rv(new Vector3D(size, 0, 0), Vector3D.ZERO));
        masses[0] = problem.initialMass();
        for (int step = 0; step < problem.steps(); step++) {
            Activity activity = problem.activity(step);
            double lost = problem.fixedLoss(step);
            if (activity.control().isPowered()) {
                Problem.Performance engine = problem.performance(step, place, time);
                performances[step] = engine;
                exhaustVelocities[step] =
                        engine.massFlow() > 0 ? engine.thrust() / engine.massFlow() : Double.POSITIVE_INFINITY;
                lost = activity.control() == Control.BURN
                        ? Math.max(0, activity.duration().min()) * engine.massFlow()
                        : 0;
            } else {
                exhaustVelocities[step] = problem.exhaustVelocity(step);
            }
            masses[step + 1] = Math.max(0.01 * masses[step], masses[step] - lost);
        }
    }

    /** The most that the spacecraft can weigh as a step begins. */
    public double mass(int step) {
        return masses[step];
    }

    /** Of a powered step. */
    public Problem.Performance performance(int step) {
        return Objects.requireNonNull(performances[step]);
    }

    /** Infinite if the step spends no mass. */
    public double exhaustVelocity(int step) {
        return exhaustVelocities[step];
    }

    /** Infinite for impulses. */
    public double acceleration(int step) {
        return problem.control(step).isPowered() ? performance(step).thrust() / masses[step] : Double.POSITIVE_INFINITY;
    }

    public boolean isLowThrust(int step) {
        return acceleration(step) < LOW_THRUST * gravity;
    }

    /** About the delta-v that a second of flight is worth, with the engines of some steps. */
    public double pace(List<LegSpec.Manoeuvre> manoeuvres) {
        return manoeuvres.stream()
                .mapToDouble(LegSpec.Manoeuvre::acceleration)
                .filter(given -> given > 0)
                .reduce(LOW_THRUST * gravity, Math::min);
    }
}
