package org.stickney.optimizer.patching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.ocp.Draw;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Terminal;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * Finds the cheapest {@link Escape}s by impulses to a given excess velocity, through any conditions on the way.
 *
 * <p>The coordinates are the wait on the first orbit and that orbit's free elements. Each manoeuvre but the last adds the
 * opposite apsis of the ellipse that it leads to, two angles of its direction, and the angle coasted after it. They are
 * chosen so that an impulse at one apsis and a coast to the other is a broad target.
 */
final class ImpulsiveEscapes {
    /** Other ways are kept if they cost at most this share more than the best. */
    private static final double COMPETING = 0.02;

    /** Ways are the same if their first states are within this angle. */
    private static final double SAME = 0.2;

    /** The price of a miss, or of an impulse that breaks its steering law, for each m/s. */
    private static final double PENALTY = 3;

    /**
     * The factor on what the offset of the asymptote costs. That is under 1 m/s, but it alone decides how a free orbit is
     * turned about the asymptote, and the exact solvers would crawl if they had to turn it.
     */
    private static final double EMPHASIS = 10;

    private final Problem problem;
    private final LegEnd end;
    private final TwoBody field;
    private final Vector3D excess;
    private final Vector3D slope;
    private final double time;
    private final Bounds wait;
    private final int ellipses;
    private final double farthest;

    /**
     * For one end of a leg.
     *
     * @param excess the velocity relative to the host, far from it, and reversed for a capture
     * @param slope what it costs the rest of the mission that the asymptote passes a metre beside the host
     */
    ImpulsiveEscapes(Problem problem, Leg leg, LegEnd end, Vector3D excess, Vector3D slope, double time) {
        this.slope = slope;
        this.problem = problem;
        this.end = end;
        this.excess = excess;
        this.time = time;
        field = end.field();
        List<Integer> steps = end.manoeuvres();
        ellipses = Math.max(0, steps.size() - 1);
        Bounds idle = Escape.idle(problem, leg, end);
        boolean coasts = !steps.isEmpty()
                && problem.control(steps.get(0)).repeats()
                && end.terminal().c3().max() < 0;
        double longest = Math.min(
                coasts ? Double.POSITIVE_INFINITY : idle.max(),
                idle.min() + field.period(end.terminal().size()));
        wait = new Bounds(idle.min(), end.terminal().anyPhase() ? idle.min() : longest);
        double limit = problem.farthest(end.step(), ellipses == 0 ? end.step() : steps.get(ellipses), end.host());
        farthest = Double.isFinite(limit) ? limit : 0.5 * problem.bodies().influence(end.host(), leg.gravity(), time);
    }

    /** The cheapest first. */
    List<Escape> find(Runnable checkpoint) {
        int coordinates = (wait.isFixed() ? 0 : 1)
                + end.terminal().coordinates()
                + IntStream.range(0, ellipses).map(i -> isTangential(i) ? 2 : 4).sum();
        List<Escape> ways = new ArrayList<>();
        for (double[] point :
                LocalSearch.minima(coordinates, (x, norms) -> fly(x, norms).cost(), checkpoint)) {
            Escape found = fly(point, Norms.EXACT);
            if (ways.isEmpty()
                    || (found.cost() <= (1 + COMPETING) * ways.get(0).cost()
                            && ways.stream().noneMatch(other -> resemble(found, other)))) {
                ways.add(found);
            }
        }
        return ways;
    }

    private static boolean resemble(Escape first, Escape second) {
        Rv own = first.pick().state();
        Rv theirs = second.pick().state();
        return Vectors3.angle(own.r(), theirs.r()) < SAME && Vectors3.angle(own.v(), theirs.v()) < SAME;
    }

    private boolean isTangential(int manoeuvre) {
        return manoeuvre < end.manoeuvres().size()
                && problem.activity(end.manoeuvres().get(manoeuvre)).steering() == SteeringLaw.TANGENTIAL;
    }

    private Escape fly(double[] point, Norms norms) {
        Draw draw = new Draw(point, 0);
        double now = draw.between(wait.min(), wait.max());
        Terminal.Pick pick = end.terminal().draw(draw, time);
        Rv start = pick.state().inSense(end.sense());
        Rv before = field.coast(start, now);
        List<Link> links = new ArrayList<>();
        double cost = misses(0, start, before, norms);
        for (int i = 0; i < ellipses; i++) {
            start = ellipse(draw, before, isTangential(i));
            double coast = field.timeToSweep(start, Math.PI + draw.smallAngle(0.98 * Math.PI));
            links.add(new Link(now, field.conic(start, now)));
            cost += norms.length(1, start.v().subtract(before.v()));
            before = field.coast(start, coast);
            now += coast;
            cost += norms.positive(1, field.depth(field.lowest(start, before, coast)))
                    + norms.positive(1, start.v().getNorm() * (field.highest(start, before, coast) / farthest - 1))
                    + misses(i + 1, start, before, norms);
        }
        Rv after = field.hyperbola(before, excess);
        Vector3D deltaV = after.v().subtract(before.v());
        links.add(new Link(now, field.conic(after, now)));
        cost += norms.length(1, deltaV)
                + norms.positive(1, field.depth(field.lowestAhead(after)))
                + misses(ellipses + 1, after, after, norms);
        // The asymptote passes at (v x h) / v^2 from the host.
        cost += EMPHASIS * Vectors3.dot(slope, Vectors3.cross(excess, after.momentum())) / excess.getNormSq();
        if (isTangential(ellipses)) {
            cost += PENALTY
                    * norms.length(PENALTY, Vectors3.cross(deltaV, before.v().normalize()));
        }
        return new Escape(pick, links, cost, Optional.empty());
    }

    /** The state after an impulse onto an ellipse. A tangential one keeps the direction of the velocity. */
    private Rv ellipse(Draw draw, Rv before, boolean tangential) {
        double distance = before.r().getNorm();
        double least = Math.max(field.floor(), 1e-3 * distance);
        double speed = field.apsisSpeed(distance, draw.logBetween(least, Math.max(farthest, least)));
        if (tangential) {
            return new Rv(before.r(), before.v().normalize().scalarMultiply(speed));
        }
        double yaw = draw.smallAngle(Math.PI);
        double pitch = draw.smallAngle(Math.PI / 3);
        Vector3D up = before.r().normalize();
        Vector3D normal = before.momentum().normalize();
        Vector3D level = Vectors3.sum(Math.cos(yaw), Vectors3.cross(normal, up), Math.sin(yaw), normal);
        return new Rv(before.r(), Vectors3.sum(speed * Math.cos(pitch), level, speed * Math.sin(pitch), up));
    }

    /** The penalty for the conditions on one conic, counted outwards, which is flown between two states. */
    private double misses(int conic, Rv start, Rv finish, Norms norms) {
        List<Integer> steps = end.manoeuvres();
        double penalty = 0;
        for (int step : end.waypoints()) {
            if (steps.stream().filter(own -> end.sense() * (step - own) > 0).count() != conic) {
                continue;
            }
            boolean atFinish = conic < steps.size() && isNextTo(step, steps.get(conic));
            boolean atStart = isNextTo(step, conic == 0 ? end.step() : steps.get(conic - 1));
            if (atFinish || atStart || problem.graph().target(step).leavesAnomalyFree()) {
                Rv state = (atFinish ? finish : start).inSense(end.sense());
                Constraints target = problem.constraints(step).orElseThrow();
                double[] values = state.rows(target, time);
                for (int i = 0; i < values.length; i++) {
                    penalty += PENALTY
                            * norms.outside(
                                    PENALTY,
                                    values[i],
                                    target.rows().get(i).bounds(),
                                    field.circularSpeed(end.terminal().size()));
                }
            }
        }
        return penalty;
    }

    private boolean isNextTo(int step, int other) {
        return problem.schedule()
                        .between(Math.min(step, other) + 1, Math.max(step, other))
                        .max()
                == 0;
    }
}
