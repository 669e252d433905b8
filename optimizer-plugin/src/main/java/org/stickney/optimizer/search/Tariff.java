package org.stickney.optimizer.search;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Objective;
import org.stickney.api.search.LegSpec;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Propulsion;
import org.stickney.optimizer.ocp.Terminal;

/** What a leg's steps can give, and what their delta-v is worth in the mission's objective. */
final class Tariff {
    /** The share of its mass above the later drops that a spacecraft is taken to be able to burn. */
    private static final double BURNABLE = 0.95;

    private final Problem problem;
    private final Leg leg;

    /** The least exhaust velocity in the mission, in which propellant is counted. */
    final double reference;

    /** The delta-v that a second is worth. */
    final double pace;

    /** The leg's low-thrust steps, which share the work among them. */
    final int[] pooled;

    /** The step that makes an impulse at the junction where the leg begins, if any can. */
    final OptionalInt junction;

    /** The last step whose mass is counted with this leg. */
    final int last;

    /** Of the flyby where the leg begins, if it does. */
    final double lowestPeriapsis;

    private final double[] reserves;

    /** Whether the engine is never off, so that time alone sets what it spends. */
    final boolean alwaysOn;

    Tariff(Problem problem, Leg leg, @Nullable Leg before) {
        this.problem = problem;
        this.leg = leg;
        Propulsion propulsion = leg.propulsion();
        double least = IntStream.range(0, problem.steps())
                .mapToDouble(propulsion::exhaustVelocity)
                .filter(speed -> speed > 0)
                .min()
                .orElseThrow();
        reference = Double.isFinite(least) ? least : leg.speed();
        pace = propulsion.pace(leg.spec().manoeuvres());
        pooled = leg.spec().manoeuvres().stream()
                .filter(LegSpec.Manoeuvre::lowThrust)
                .mapToInt(LegSpec.Manoeuvre::step)
                .toArray();
        int from = leg.from().step();
        junction = Stream.of(
                        problem.control(from) == Control.IMPULSE ? List.of(from) : List.<Integer>of(),
                        leg.from().manoeuvres(),
                        before == null ? List.<Integer>of() : before.to().manoeuvres())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(propulsion::isLowThrust))
                .mapToInt(step -> step)
                .findFirst();
        List<Leg> legs = problem.legs();
        last = leg.to().step() == legs.get(legs.size() - 1).to().step()
                ? problem.steps() - 1
                : leg.to().step();
        lowestPeriapsis = leg.from().lowestPeriapsis(problem.bodies());
        reserves = IntStream.range(0, problem.steps())
                .mapToDouble(problem.graph()::reserve)
                .toArray();
        alwaysOn = IntStream.range(leg.first(), leg.to().step())
                .mapToObj(problem::control)
                .allMatch(control -> control == Control.BURN || !control.takesTime());
    }

    /** The derivative of the cost in a step's delta-v, roughly. */
    double price(int step) {
        return problem.mission().objective() == Objective.MAX_MASS
                ? reference / leg.propulsion().exhaustVelocity(step)
                : 1;
    }

    /**
     * The factor by which a finite burn costs more than the impulse that it stands for, given the angle that a circular
     * orbit turns through meanwhile. It begins as Robbins's bound, 1 + angle^2 / 24, levels off at the 1.5 of thrust
     * that is spread round the orbit, and rises again once the burn lasts revolutions.
     */
    static double gravityLoss(double angle) {
        double square = angle * angle;
        return 1 + 0.5 * square / (12 + square) + square / (64 * Math.PI * Math.PI);
    }

    /** The delta-v that a powered step gives to a mass in a time, by the rocket equation. */
    double deltaV(int step, double mass, double duration) {
        Problem.Performance engine = leg.propulsion().performance(step);
        if (!(engine.massFlow() > 0)) {
            return engine.thrust() * duration / mass;
        }
        double share = Math.min(engine.massFlow() * duration / mass, burnable(step, mass));
        return -engine.thrust() / engine.massFlow() * Math.log1p(-share);
    }

    /** The share of a mass that a step may burn. */
    double burnable(int step, double mass) {
        return Math.max(0.01, BURNABLE * (1 - reserves[step] / mass));
    }

    /** The most that the low-thrust steps can give to a mass in a time. */
    double capacity(double mass, double duration) {
        double sum = 0;
        double left = duration;
        double remaining = mass;
        for (int step : pooled) {
            double time =
                    Math.min(left, problem.schedule().between(step, step + 1).max());
            double deltaV = deltaV(step, remaining, time * sunlit(step));
            sum += deltaV;
            left -= time;
            remaining *= Math.exp(-deltaV / leg.propulsion().exhaustVelocity(step));
        }
        return sum;
    }

    /**
     * About the least share of the time for which a step's engine has light: that on a circle of the leg's mean size, with the Sun
     * in its plane. A spiral that is drawn too long shortens more readily than one too short grows.
     */
    private double sunlit(int step) {
        if (!problem.activity(step).shadows().contains(leg.centre())) {
            return 1;
        }
        double size = (leg.spec().from().size() + leg.spec().to().size()) / 2;
        return 1
                - Math.asin(Math.min(1, problem.bodies().constants(leg.centre()).radius() / size)) / Math.PI;
    }

    /** A lower bound on what an excess velocity costs at an end where it is simply an impulse; else zero. */
    double plainCost(LegEnd end, Vector3D excess) {
        boolean plain = !end.nested()
                && !end.target().leavesVelocityFree()
                && problem.mission().objective() == Objective.MIN_DELTA_V;
        return plain ? excess.getNorm() : 0;
    }

    /** A lower bound on what it costs to leave with some speed relative to the leg's start. */
    double leastToLeave(double speed, double time) {
        LegEnd end = leg.from();
        double deltaV = speed;
        if (end.target().leavesVelocityFree() || end.planet().isPresent()) {
            return 0;
        } else if (end.spiral().isPresent()) {
            deltaV = end.spiral().get().deltaV(speed);
        } else if (end.nested()) {
            Terminal.Parking parking = end.terminal().parking(Vector3D.PLUS_I.scalarMultiply(speed), time, 1);
            deltaV = end.manoeuvres().isEmpty() && parking.c3() >= 0
                    ? Math.abs(speed - Math.sqrt(parking.c3()))
                    : new Terminal.Parking(parking.periapsis(), parking.c3(), 0)
                            .impulse(end.field().mu(), speed)
                            .getNorm();
        }
        return end.manoeuvres().isEmpty()
                ? deltaV
                : problem.mission().objective() == Objective.MIN_TIME
                        ? 0
                        : price(end.manoeuvres().get(0)) * deltaV;
    }
}
