package org.stickney.optimizer.search;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Stack;

/** The mass along a timeline, by the rocket equation, with what its drops and stages take. It changes only in a copy. */
final class Masses {
    /** The share that is left by a separation that outweighs the spacecraft, so that the cost keeps a slope. */
    private static final double REMNANT = 0.03;

    private final Problem problem;
    private final List<Stack.Tank> tanks;
    private final double[] given;
    private double mass;

    /** What it would be if nothing were burned. */
    private double unburned;

    /** NaN until the payload is released. */
    private double payload = Double.NaN;

    Masses(Problem problem, double launched) {
        this.problem = problem;
        tanks = problem.stack().tanks();
        given = new double[tanks.size()];
        mass = launched;
        unburned = problem.initialMass();
    }

    Masses(Masses before) {
        problem = before.problem;
        tanks = before.tanks;
        given = before.given.clone();
        mass = before.mass;
        unburned = before.unburned;
        payload = before.payload;
    }

    double mass() {
        return mass;
    }

    /** The logarithm of the factor by which burning has lowered the mass that is delivered. */
    double loss() {
        return Math.log(unburned / (Double.isNaN(payload) ? mass : payload));
    }

    void burn(int step, double deltaV, double exhaustVelocity) {
        double spent = -mass * Math.expm1(-deltaV / exhaustVelocity);
        mass -= spent;
        if (!tanks.isEmpty()) {
            problem.stack().feeder(step).ifPresent(tank -> given[tanks.indexOf(tank)] += spent);
        }
    }

    /** A drop, or a stage that has a mass ratio for its own disposal. */
    void shed(int step, double ratio) {
        double fixed = problem.fixedLoss(step);
        double shed = fixed;
        if (problem.activity(step).separation() == Activity.Separation.JETTISON) {
            Stack.Tank tank = problem.stack().jettisoned(step);
            shed = tank.mass(given(tank), ratio);
        }
        mass = Math.max(REMNANT * mass, mass - shed);
        unburned = Double.isNaN(payload) ? Math.max(REMNANT * unburned, unburned - fixed) : unburned;
    }

    /** The stages keep what their later manoeuvres need. */
    void release(int step, IntToDoubleFunction laterDeltaV) {
        double kept = problem.stack().keptAtRelease(step, this::given, laterDeltaV);
        payload = Math.max(REMNANT * mass, mass - kept);
        mass = kept;
    }

    double given(Stack.Tank tank) {
        return given[tanks.indexOf(tank)];
    }
}
