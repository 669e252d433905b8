package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

/**
 * The way from a parking orbit onto a hyperbola with a given excess velocity, perhaps by some ellipses. A capture
 * is the same, with time and velocities reversed.
 *
 * @param pick the state at the target
 * @param links timed from the target, outwards; the last is onto the hyperbola
 * @param spiral the way from the target to the first link, if it is flown on low thrust
 */
record Escape(Terminal.Pick pick, List<Link> links, double cost, Optional<Unwinding> spiral) {
    /** DistinctOptima that cost at most this share more than the best are kept. */
    private static final double RIVAL = 0.02;

    Escape(Terminal.Pick pick, List<Link> links, double cost) {
        this(pick, links, cost, Optional.empty());
    }

    /**
     * The best ways, the cheapest first.
     *
     * @param sense 1 for an escape and -1 for a capture
     * @param excess the velocity relative to the host, far from it, and reversed for a capture
     */
    static List<Escape> find(
            Problem problem, Leg leg, Leg.End end, int sense, Vector3D excess, double time, Runnable checkpoint) {
        Terminal terminal = end.terminal();
        int hops = Math.max(0, end.steps().size() - 1);
        int nearest = end.steps().isEmpty() ? end.target() : end.steps().get(0);
        Bounds idle = idle(problem, leg, end, sense);
        boolean idles = problem.step(nearest) instanceof Step.Cruise || problem.step(nearest) instanceof Step.Impulses;
        double longest = terminal.slides()
                ? idle.min()
                : Math.min(
                        idles ? Double.POSITIVE_INFINITY : idle.max(),
                        idle.min() + end.host().period(terminal.size()));
        double limit = Leg.reach(
                problem,
                end.target(),
                hops == 0 ? end.target() : end.steps().get(hops),
                end.host().body(),
                0.5 * problem.bodies().influence(end.host().body(), leg.gravity(), time));
        double farthest = Math.min(limit, Waypoints.apoapsis(problem, end));
        Field field = Waypoints.field(problem, end);
        List<Boolean> tangential = end.steps().stream()
                .limit(hops)
                .map(step -> problem.step(step).steering() == SteeringLaw.TANGENTIAL)
                .toList();
        Function<Draw, Escape> way = draw -> {
            double wait = draw.between(idle.min(), longest, (longest - idle.min()) / 4);
            Terminal.Pick pick = terminal.draw(draw, time);
            draw.seek(1 + Terminal.COORDINATES);
            return draw(draw, field, pick, sense, wait, tangential, farthest, excess);
        };
        List<Search.Point> minima = new Search(
                        1 + Terminal.COORDINATES + hops * Hop.COORDINATES, draw -> way.apply(draw).cost, checkpoint)
                .minima(new double[0]);
        List<Escape> ways = new ArrayList<>();
        for (Search.Point point : minima) {
            Escape found = way.apply(point.draw());
            if (found.cost <= (1 + RIVAL) * minima.get(0).cost()
                    && ways.stream().noneMatch(found::resembles)) {
                ways.add(found);
            }
        }
        return ways;
    }

    /** The time that may pass between the target and the manoeuvre nearest to it. */
    static Bounds idle(Problem problem, Leg leg, Leg.End end, int sense) {
        int nearest = end.steps().isEmpty() ? end.target() : end.steps().get(0);
        return sense > 0
                ? problem.schedule().between(leg.first(), Math.max(leg.first(), nearest))
                : problem.schedule().between(Math.min(end.target(), nearest + 1), end.target());
    }

    private boolean resembles(Escape other) {
        Rv own = pick.state();
        Rv theirs = other.pick.state();
        return Vector3D.angle(own.r(), theirs.r()) < 0.2 && Vector3D.angle(own.v(), theirs.v()) < 0.2;
    }

    private static Escape draw(
            Draw draw,
            Field field,
            Terminal.Pick pick,
            int sense,
            double wait,
            List<Boolean> hops,
            double farthest,
            Vector3D excess) {
        Motion motion = field.conic(new Rv(pick.state().r(), pick.state().v().scalarMultiply(sense)), 0);
        List<Link> links = new ArrayList<>();
        double time = wait;
        double cost = 0;
        for (boolean tangential : hops) {
            Hop hop = Hop.draw(draw, field, motion.at(time), time, farthest, tangential);
            links.add(hop.link());
            motion = hop.link().after();
            time = hop.end();
            cost += hop.cost();
        }
        Rv before = motion.at(time);
        Rv after = leaving(field, before, excess);
        links.add(new Link(time, field.conic(after, time)));
        return new Escape(pick, links, cost + impulse(field, before, after));
    }

    /** The cheaper of the two hyperbolas from a state that end with an excess velocity. */
    static Rv leaving(Field field, Rv before, Vector3D excess) {
        Rv shortWay = hyperbola(field, before.r(), excess, 1);
        Rv longWay = hyperbola(field, before.r(), excess, -1);
        return impulse(field, before, shortWay) <= impulse(field, before, longWay) ? shortWay : longWay;
    }

    private static double impulse(Field field, Rv before, Rv after) {
        return after.v().distance(before.v()) + (after.r().dotProduct(after.v()) < 0 ? field.dive(after) : 0);
    }

    /** Battin's closed form for the two hyperbolas through a point that end with an excess velocity. */
    private static Rv hyperbola(Field field, Vector3D position, Vector3D excess, int way) {
        Vector3D up = position.normalize();
        Vector3D out = excess.normalize();
        double half = excess.getNorm() / 2;
        double root = way * Math.sqrt(field.mu() / (position.getNorm() * (1 + up.dotProduct(out))) + half * half);
        return new Rv(position, new Vector3D(root + half, out, root - half, up));
    }

    /** From the target to the last impulse. */
    double duration() {
        return links.get(links.size() - 1).time();
    }
}
