package org.stickney.optimizer.search;

import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Disposal;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Propulsion;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Stack;

/** The delta-v that a transfer asks of each step, and what the engines, the tanks and the mass make of that. */
final class Demand {
    /** The low thrust that it takes to make up for a burn at a periapsis that is too long or too short, for each m/s. */
    private static final double OBERTH = 2;

    /** The share by which low thrust costs more when it needs all its time, and so cannot wait for the best places. */
    private static final double HASTE = 0.2;

    private final Course course;
    private final Problem problem;
    private final Leg leg;
    private final Tariff tariff;
    private final StepStates states;
    private final double strictness;
    private final Norms norms;

    /** The delta-v of each step that is not low thrust, and of all that are. */
    private final double[] needs;

    private double lowThrust;
    private double penalty;

    Demand(StepStates states, double strictness, Norms norms) {
        this.states = states;
        this.strictness = strictness;
        this.norms = norms;
        course = states.course();
        problem = course.problem;
        leg = course.leg;
        tariff = course.tariff;
        needs = new double[problem.steps()];
    }

    /** Along the whole transfer. */
    void thrust(double deltaV) {
        lowThrust += deltaV;
    }

    double lowThrust() {
        return lowThrust;
    }

    /** For what the engines and tanks cannot give. */
    double penalty() {
        return penalty;
    }

    /** Once the mass is weighed, it includes the low thrust. */
    double deltaV() {
        double sum = 0;
        for (double need : needs) {
            sum += need;
        }
        return sum;
    }

    void spend(int step, double deltaV) {
        if (leg.propulsion().isLowThrust(step) && tariff.pooled.length > 0) {
            lowThrust += deltaV;
        } else {
            needs[step] += deltaV;
        }
    }

    /** A burn of bounded length gives what it must. Low thrust makes up the difference, if the leg has any. */
    private void boundBurns(double firstMass) {
        double mass = firstMass;
        for (int step = leg.from().step() + 1; step < leg.to().step(); step++) {
            Activity activity = problem.activity(step);
            if (activity.control().isPowered() && !leg.propulsion().isLowThrust(step)) {
                Bounds duration = activity.duration();
                boolean sunk = activity.control() == Control.BURN && duration.min() > 0;
                double over = duration.hasMax()
                        ? norms.positive(1, needs[step] - tariff.deltaV(step, mass, duration.max()))
                        : 0;
                double under = sunk ? norms.positive(1, tariff.deltaV(step, mass, duration.min()) - needs[step]) : 0;
                needs[step] += under - over;
                if (tariff.pooled.length > 0) {
                    lowThrust += OBERTH * (over + under);
                } else {
                    penalty += strictness * over;
                }
            }
            double deltaV = needs[step] + (tariff.pooled.length > 0 && step == tariff.pooled[0] ? lowThrust : 0);
            mass = Math.max(
                    0.01 * mass,
                    mass * Math.exp(-deltaV / leg.propulsion().exhaustVelocity(step)) - problem.fixedLoss(step));
        }
    }

    /** Takes the mass through the leg's steps, and returns the time that its brief burns take beyond their least. */
    double weigh(Masses masses) {
        boundBurns(masses.mass());
        Propulsion propulsion = leg.propulsion();
        double burning = 0;
        for (int step = Math.min(
                        leg.from().step(), tariff.junction.orElse(leg.from().step()));
                step <= tariff.last;
                step++) {
            Activity activity = problem.activity(step);
            if (tariff.pooled.length > 0 && step == tariff.pooled[0]) {
                double capacity = Math.max(
                        1e-9,
                        tariff.capacity(
                                masses.mass(),
                                states.transfer().end()
                                        - states.ends().departure()
                                        + course.clock.lead
                                        + course.clock.trail));
                double load = lowThrust * lowThrust / (capacity * capacity);
                penalty += strictness * norms.positive(strictness, lowThrust - capacity);
                needs[step] = tariff.alwaysOn ? capacity : lowThrust * (1 + 2 * HASTE * load / (1 + load));
            } else if (problem.mission().objective() != Objective.MAX_MASS
                    && needs[step] != 0
                    && Double.isFinite(propulsion.exhaustVelocity(step))) {
                penalty += strictness
                        * Math.max(
                                0,
                                needs[step]
                                        + propulsion.exhaustVelocity(step)
                                                * Math.log1p(-tariff.burnable(step, masses.mass())));
            }
            if (leg.briefBurns().contains(step)) {
                burning += propulsion.performance(step).duration(masses.mass(), needs[step])
                        - 2 * course.clock.halfBurn(step);
            }
            if (needs[step] != 0) {
                masses.burn(step, needs[step], propulsion.exhaustVelocity(step));
            }
            if (step > leg.from().step() && activity.separates()) {
                separate(step, masses);
            }
        }
        if (tariff.last == problem.steps() - 1) {
            problem.stack().attached(tariff.last).forEach(tank -> keepWithinTank(tank, masses, 1));
        }
        return burning;
    }

    private void separate(int step, Masses masses) {
        Activity.Separation separation = problem.activity(step).separation();
        if (separation == Activity.Separation.RELEASE) {
            masses.release(step, later -> needs[later]);
            return;
        }
        double ratio = 1;
        if (separation == Activity.Separation.JETTISON) {
            Disposal disposal = problem.stack().disposal(step).orElse(null);
            if (disposal != null && disposal.body().equals(leg.centre())) {
                Rv state = states.stateAt(step, states.timeAt(step, 0.5));
                penalty += strictness
                        * norms.positive(
                                strictness,
                                leg.speed()
                                        * (state.eccentricity(leg.field().mu()).getNorm() - Disposal.MOST_ECCENTRIC));
                ratio = disposal.massRatio(state);
            }
            keepWithinTank(problem.stack().jettisoned(step), masses, ratio);
        }
        masses.shed(step, ratio);
    }

    private void keepWithinTank(Stack.Tank tank, Masses masses, double ratio) {
        double wet = tank.mass(masses.given(tank), ratio);
        double propellant = masses.given(tank) + wet - wet / ratio;
        Bounds limits = tank.stage().propellant();
        penalty += strictness
                * norms.outside(
                        strictness,
                        propellant,
                        limits.min() > 0 ? limits : Bounds.atMost(limits.max()),
                        tariff.reference / masses.mass());
    }
}
