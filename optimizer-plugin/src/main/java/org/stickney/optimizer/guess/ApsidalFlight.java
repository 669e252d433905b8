package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Curve;
import org.stickney.optimizer.ocp.Disposal;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Stack;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * A whole timeline flown forwards on conics about one body, with each manoeuvre centred on an apsis. A manoeuvre has
 * two coordinates: its parts along the velocity and along the normal, in units of the local circular speed.
 */
final class ApsidalFlight {
    /** A burn is flown as this many impulses. */
    private static final int PARTS = 4;

    /** A nearer apsis counts as the one that the spacecraft is at. */
    private static final double LEAST_SWEEP = Math.PI / 6;

    /** Below this eccentricity the spacecraft counts as at the periapsis. */
    private static final double CIRCULAR = 1e-3;

    private final Problem problem;
    private final Stack stack;
    private final Field field;
    private final Pattern pattern;
    private final double[] x;
    private final Misses misses;
    private final double[] times;
    private final double speedUnit;
    private final Map<String, Double> given = new HashMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private int next = Terminal.COORDINATES + 1;
    private boolean released;
    private double longestBurn;
    private double time;
    private double mass;
    private Rv state;

    /** The coordinates are those of the departure, the angle of a wait after it, and then the manoeuvres'. */
    ApsidalFlight(Problem problem, Field field, Terminal origin, Pattern pattern, double[] x, Misses misses) {
        this.problem = problem;
        this.field = field;
        this.pattern = pattern;
        this.x = x;
        this.misses = misses;
        stack = problem.stack();
        times = problem.schedule().blank();
        time = problem.schedule().choose(0, Leg.typicalTime(problem), times);
        mass = problem.initialMass();
        state = origin.draw(new Draw(x, new double[x.length]), time).state();
        speedUnit = field.circularSpeed(origin.size());
        for (int step = 0; step < problem.steps(); step++) {
            fly(step);
        }
        stack.attached(problem.steps() - 1).forEach(tank -> weigh(tank, 1, released));
    }

    Trajectory sketch() {
        return new Trajectory(pieces);
    }

    /** In revolutions of the circle where it begins. */
    double longestBurn() {
        return longestBurn;
    }

    private void fly(int step) {
        Step entry = problem.step(step);
        List<Wait> waits = pattern.waits().get(step);
        Bounds window = problem.schedule().window(step + 1, times);
        int first = pieces.size();
        if (entry instanceof Step.Impulse || entry instanceof Step.Burn) {
            kick(step, window);
        } else if (entry instanceof Step.Timed) {
            for (int k = 0; k < waits.size(); k++) {
                Bounds open = Bounds.atMost(window.max());
                coast(step, k, k == waits.size() - 1 ? window : open);
                if (k < waits.size() - 1) {
                    kick(step, open);
                }
            }
        } else {
            node(step);
        }
        if (entry instanceof Step.Cruise) {
            List<Piece> own = pieces.subList(first, pieces.size());
            Piece whole = Piece.Phase.join(Mode.THROTTLED, new Trajectory(own).phases());
            own.clear();
            pieces.add(whole);
        }
        times[step + 1] = time;
    }

    private void node(int step) {
        Step entry = problem.step(step);
        double before = mass;
        if (entry instanceof Step.Drop drop) {
            mass -= drop.mass();
        } else if (entry instanceof Step.Jettison) {
            Optional<Disposal> disposal = stack.disposal(step);
            disposal.ifPresent(own -> misses.miss(state.eccentricity(field.mu()).getNorm(), Bounds.atMost(1), 1));
            mass -= weigh(
                    stack.jettisoned(step),
                    disposal.map(own -> own.massRatio(state)).orElse(1.0),
                    true);
        } else if (entry instanceof Step.Release) {
            released = true;
            mass = stack.keptAtRelease(step, this::given, later -> laterDeltaV(step, later));
        } else if (step > 0) {
            problem.constraints(step).ifPresent(target -> misses.meet(target, time, state));
        }
        mass = Math.max(mass, 1e-3 * before);
        pieces.add(new Piece.Node(step, time, 0, here(), Optional.empty()));
    }

    /** With the speed at the apoapsis as the unit, since that is where a stage most often burns alone. */
    private double laterDeltaV(int now, int step) {
        int at = next
                + 2
                        * IntStream.range(now, step)
                                .map(k -> pattern.kicks(problem, k))
                                .sum();
        double unit = field.circularSpeed(Math.max(state.r().getNorm(), apsis(Math.PI)));
        return IntStream.range(0, pattern.kicks(problem, step))
                .mapToDouble(k -> unit * Math.hypot(x[at + 2 * k], x[at + 2 * k + 1]))
                .sum();
    }

    private double given(Stack.Tank tank) {
        return given.getOrDefault(tank.name(), 0.0);
    }

    private double weigh(Stack.Tank tank, double ratio, boolean lost) {
        double wet = tank.mass(given(tank), ratio);
        misses.miss(given(tank) + wet - wet / ratio, tank.stage().propellant(), problem.initialMass());
        misses.loss(lost && countsMass() ? Math.sqrt(wet / problem.initialMass()) : 0);
        return wet;
    }

    private boolean countsMass() {
        return problem.mission().objective() == Objective.MAX_MASS;
    }

    private State here() {
        State here = State.of(field.body(), state);
        here.z()[Flow.MASS] = mass;
        return here;
    }

    private double anomaly() {
        Vector3D e = state.eccentricity(field.mu());
        double angle = e.getNorm() < CIRCULAR ? 0 : Vector3D.angle(e, state.r());
        return state.r().dotProduct(state.v()) < 0 ? -angle : angle;
    }

    /** The distance at a true anomaly of 0 or pi; negative for the apoapsis of a hyperbola. */
    private double apsis(double anomaly) {
        double e = state.eccentricity(field.mu()).getNorm();
        return state.momentum().getNormSq() / field.mu() / (1 + e * Math.cos(anomaly));
    }

    private void coast(int step, int index, Bounds window) {
        Wait wait = pattern.waits().get(step).get(index);
        double length = 0;
        double anomaly = anomaly();
        if (wait != Wait.NONE) {
            if (!(state.c3(field.mu()) < 0)) {
                throw new PropagationException("an open orbit has no next apsis");
            }
            double goal = wait == Wait.TO_APOAPSIS ? Math.PI : 0;
            length = wait == Wait.ANY
                    ? field.timeToSweep(state, turn(2 * Math.PI * x[Terminal.COORDINATES]))
                    : field.timeToSweep(state, LEAST_SWEEP + turn(goal - anomaly - LEAST_SWEEP))
                            - burning(step, index, apsis(goal)) / 2;
        }
        length = Math.max(0, window.clamp(time + length) - time);
        Motion motion = field.conic(state, time);
        pieces.add(new Piece.Phase(step, Mode.COAST, time, length, curve(motion), List.of(), 0));
        Rv end = motion.at(time + length);
        for (Limit limit : problem.limits(step)) {
            if (limit.body().equals(field.body())) {
                double extreme = limit.isFloor() ? 0 : Math.PI;
                boolean passed = length > 0
                        && state.c3(field.mu()) < 0
                        && field.timeToSweep(state, turn(extreme - anomaly)) < length;
                misses.miss(limit.margin(passed ? apsis(extreme) : end.r().getNorm()), Bounds.atLeast(0), 1);
            }
        }
        state = end;
        time += length;
    }

    private static double turn(double angle) {
        return MathUtils.normalizeAngle(angle, Math.PI);
    }

    private Curve curve(Motion motion) {
        return when -> State.of(field.body(), motion.at(when));
    }

    /** About how long the engines burn from the end of a wait to the next one, at a distance. */
    private double burning(int from, int index, double distance) {
        double length = 0;
        double left = mass;
        int at = next;
        for (int step = from; step < problem.steps() && !(problem.step(step) instanceof Step.Release); step++) {
            List<Wait> waits = pattern.waits().get(step);
            for (int k = step == from ? index : 0; k < Math.max(1, waits.size()); k++) {
                if (k < waits.size() && waits.get(k) != Wait.NONE && !(step == from && k == index)) {
                    return length;
                }
                if (k < pattern.kicks(problem, step)) {
                    double size = field.circularSpeed(distance) * Math.hypot(x[at], x[at + 1]);
                    at += 2;
                    if (problem.step(step) instanceof Step.Powered) {
                        Problem.Performance engine = engine(step);
                        double spent = -left * Math.expm1(-size * engine.massFlow() / engine.thrust());
                        length += spent / engine.massFlow();
                        left -= spent;
                    }
                }
            }
        }
        return length;
    }

    private Problem.Performance engine(int step) {
        Problem.Performance engine = problem.performance(step, here(), time);
        if (!(engine.thrust() > 0 && engine.massFlow() > 0)) {
            throw new PropagationException("the engine gives no thrust here");
        }
        return engine;
    }

    private void kick(int step, Bounds window) {
        double along = x[next++];
        double across = x[next++] * (problem.step(step).steering() == SteeringLaw.TANGENTIAL ? 0 : 1);
        double relative = Math.hypot(along, across);
        double size = relative * field.circularSpeed(state.r().getNorm());
        double before = mass;
        if (problem.step(step) instanceof Step.Powered) {
            size = burn(step, size, Math.atan2(across, along), window);
        } else {
            Vector3D change = direction(Math.atan2(across, along)).scalarMultiply(size);
            state = new Rv(state.r(), state.v().add(change));
            mass *= Math.exp(-size / problem.exhaustVelocity(step));
            pieces.add(new Piece.Impulse(step, time, change, here()));
        }
        double spent = before - mass;
        stack.feeder(step).ifPresent(tank -> given.merge(tank.name(), spent, Double::sum));
        misses.manoeuvre(countsMass() ? spent / problem.initialMass() : size / speedUnit, along, across);
    }

    private Vector3D direction(double yaw) {
        return new Vector3D(
                Math.cos(yaw),
                state.v().normalize(),
                Math.sin(yaw),
                state.momentum().normalize());
    }

    /** Returns the delta-v, which is the size wanted unless the step's duration is limited. */
    private double burn(int step, double size, double yaw, Bounds window) {
        Problem.Performance engine = engine(step);
        double exhaust = engine.thrust() / engine.massFlow();
        double wanted = -mass * Math.expm1(-size / exhaust) / engine.massFlow();
        double length = Math.max(0, window.clamp(time + wanted) - time);
        longestBurn = Math.max(longestBurn, length / field.period(state.r().getNorm()));
        double before = mass;
        List<Joint> joints = new ArrayList<>();
        for (int part = 0; part < PARTS; part++) {
            double middle = time + length / PARTS / 2;
            double end = time + length / PARTS;
            Motion early = field.conic(state, time);
            state = early.at(middle);
            double left = Math.max(0.1 * mass, mass - engine.massFlow() * length / PARTS);
            Motion late = field.conic(
                    new Rv(state.r(), state.v().add(exhaust * Math.log(mass / left), direction(yaw))), middle);
            joints.add(new Joint(step, middle, time, end, early, late));
            state = late.at(end);
            mass = left;
            time = end;
        }
        double deltaV = exhaust * Math.log(before / mass);
        pieces.add(new Piece.Phase(
                step, Mode.THRUST, time - length, length, curve(Joint.through(joints)), List.of(), deltaV));
        return deltaV;
    }
}
