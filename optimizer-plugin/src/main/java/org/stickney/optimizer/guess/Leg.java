package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.Limit;
import org.stickney.optimizer.ocp.Problem;

/**
 * The steps between two targets that say where the spacecraft is. A leg is a transfer about one centre, with an
 * escape before it if it starts at a lesser body, and a capture after it if it ends at one.
 *
 * @param first the first step of flight, after any stay
 * @param manoeuvres the steps that can change the velocity
 * @param middle those of them that neither end needs
 */
record Leg(
        int first, End from, End to, Field field, List<Body> gravity, List<Integer> manoeuvres, List<Integer> middle) {
    /**
     * One end of a leg.
     *
     * @param host the attracting body that the target is nearest to
     * @param steps the manoeuvres that serve this end, from the target outwards; none if it must be met unaided
     * @param freeVelocity whether only the position is asked for
     * @param via the planet that lies between the host and the leg's centre, if the host is a moon
     */
    record End(
            int target,
            Field host,
            boolean nested,
            Terminal terminal,
            List<Integer> steps,
            boolean freeVelocity,
            Optional<Step.Flyby> flyby,
            Optional<Field> via) {}

    static List<Leg> of(Problem problem) {
        int last = problem.steps() - 1;
        while (!(problem.step(last) instanceof Step.Reach)) {
            last--;
        }
        List<Leg> legs = new ArrayList<>();
        for (int from = 0, to = 1; to <= last; to++) {
            if (problem.step(to) instanceof Step.Target target
                    && (to == last || (locates(target.place()) && !Waypoints.isApsis(problem, from, to)))) {
                legs.add(between(problem, from, to));
                from = to;
            }
        }
        return legs;
    }

    /** A bound on the energy, say, is only a condition on the way. */
    static boolean locates(Place place) {
        return place instanceof Place.OnOrbit orbit
                ? orbit.elements().entrySet().stream()
                        .anyMatch(entry -> entry.getKey().compareTo(OrbitElement.SEMI_MAJOR_AXIS) <= 0
                                && Double.isFinite(entry.getValue().max()))
                : !(place instanceof Place.Anywhere);
    }

    private static Leg between(Problem problem, int from, int to) {
        int first = from + 1;
        Set<Body> bodies = new LinkedHashSet<>(problem.gravity(to));
        List<Integer> manoeuvres = new ArrayList<>();
        for (int i = from + 1; i < to; i++) {
            Step step = problem.step(i);
            if (step instanceof Step.Stay) {
                first = i + 1;
            } else if (step instanceof Step.Timed) {
                bodies.addAll(problem.gravity(i));
            }
            if (manoeuvres(step)) {
                manoeuvres.add(i);
            }
        }
        List<Body> gravity = List.copyOf(bodies);
        Body fromHost = host(problem, place(problem, from), gravity)
                .orElse(problem.bodies().heaviest(gravity));
        Body toHost = host(problem, place(problem, to), gravity).orElse(fromHost);
        Field field = Field.of(
                problem,
                common(
                        problem.bodies(),
                        outer(problem, from, fromHost, gravity),
                        outer(problem, to, toHost, gravity),
                        gravity));
        List<Integer> reversed = new ArrayList<>(manoeuvres);
        Collections.reverse(reversed);
        List<Integer> leaving =
                problem.step(from) instanceof Step.Flyby ? List.of() : serving(problem, manoeuvres, fromHost, field);
        List<Integer> arriving =
                problem.step(to) instanceof Step.Flyby ? List.of() : serving(problem, reversed, toHost, field);
        if (manoeuvres.size() == 1
                && leaving.equals(arriving)
                && !spansTransfer(problem, manoeuvres.get(0), first, to)) {
            boolean late =
                    takesTime(problem, first, manoeuvres.get(0)) && !takesTime(problem, manoeuvres.get(0) + 1, to);
            leaving = late ? List.of() : leaving;
            arriving = late ? arriving : List.of();
        }
        List<Integer> middle = new ArrayList<>(manoeuvres);
        middle.removeAll(leaving);
        middle.removeAll(arriving);
        double time = typicalTime(problem);
        double fromSize = end(problem, from, fromHost, field, leaving, Double.NaN, time)
                .terminal()
                .size();
        End arrival = end(problem, to, toHost, field, arriving, fromHost.equals(toHost) ? fromSize : Double.NaN, time);
        End departure = end(
                problem,
                from,
                fromHost,
                field,
                leaving,
                fromHost.equals(toHost) ? arrival.terminal().size() : Double.NaN,
                time);
        return new Leg(first, departure, arrival, field, gravity, manoeuvres, middle);
    }

    static boolean manoeuvres(Step step) {
        return step instanceof Step.Powered || step instanceof Step.Impulse || step instanceof Step.Impulses;
    }

    /** That of a low orbit. */
    static double typicalSize(Field field) {
        return Math.max(1.1 * field.floor(), Math.cbrt(field.mu() * 1e6));
    }

    static double typicalTime(Problem problem) {
        return problem.schedule().window(0, problem.schedule().blank()).clamp(0);
    }

    private static End end(
            Problem problem, int target, Body host, Field field, List<Integer> steps, double otherSize, double time) {
        Place place = place(problem, target);
        Field local = Field.of(problem, host);
        boolean nested = !host.equals(field.body());
        double size = Double.isNaN(otherSize) ? typicalSize(local) : otherSize;
        boolean freeVelocity = (place instanceof Place.AtBody at && at.match() == Place.Match.POSITION)
                || (place instanceof Place.AtState state && state.velocity().isEmpty());
        Terminal terminal = Terminal.of(problem, target, local, size, time);
        if (nested && place instanceof Place.AtBody && terminal instanceof MovingTerminal moon) {
            int boundary = target + 1;
            while (!steps.isEmpty() && boundary < steps.get(0) && !(problem.step(boundary) instanceof Step.Coast)) {
                boundary++;
            }
            Bounds dates =
                    problem.schedule().window(boundary, problem.schedule().blank());
            terminal = moon.inWindow(dates.max() - dates.min());
        }
        Body parent = problem.bodies().parent(host, problem.gravity(target));
        return new End(
                target,
                local,
                nested,
                terminal,
                steps,
                freeVelocity,
                problem.step(target) instanceof Step.Flyby flyby ? Optional.of(flyby) : Optional.empty(),
                Optional.of(parent)
                        .filter(body -> nested && !body.equals(field.body()) && !body.equals(host))
                        .map(body -> Field.of(problem, body)));
    }

    /** A flyby is always on a path about a heavier body. */
    private static Body outer(Problem problem, int target, Body host, List<Body> gravity) {
        return problem.step(target) instanceof Step.Flyby ? problem.bodies().parent(host, gravity) : host;
    }

    private static Place place(Problem problem, int step) {
        return ((Step.Target) problem.step(step)).place();
    }

    private static Optional<Body> host(Problem problem, Place place, List<Body> gravity) {
        Optional<Body> named = Optional.empty();
        if (place instanceof Place.AtBody at) {
            named = Optional.of(at.body());
        } else if (place instanceof Place.AtState at) {
            named = Optional.of(at.around());
        } else if (place instanceof Place.Periapsis at) {
            named = Optional.of(at.body());
        } else if (place instanceof Place.OnOrbit on) {
            named = Optional.of(on.around());
        } else if (place instanceof Place.Custom custom) {
            named = Optional.of(custom.around());
        }
        return named.map(
                body -> gravity.contains(body) ? body : problem.bodies().parent(body, gravity));
    }

    private static Body common(Bodies bodies, Body first, Body second, List<Body> gravity) {
        if (first.equals(second)) {
            return first;
        }
        return bodies.mu(first) <= bodies.mu(second) && !first.equals(bodies.heaviest(gravity))
                ? common(bodies, bodies.parent(first, gravity), second, gravity)
                : common(bodies, first, bodies.parent(second, gravity), gravity);
    }

    /** The nearest manoeuvre, and at a lesser body those joined to it by steps that are flown around that body. */
    private static List<Integer> serving(Problem problem, List<Integer> outwards, Body host, Field field) {
        int count = Math.min(1, outwards.size());
        while (!host.equals(field.body())
                && count < outwards.size() - 1
                && flownAround(problem, outwards.get(count - 1), outwards.get(count), host)) {
            count++;
        }
        return List.copyOf(outwards.subList(0, count));
    }

    private static boolean flownAround(Problem problem, int one, int other, Body host) {
        return IntStream.range(Math.min(one, other) + 1, Math.max(one, other))
                .anyMatch(i -> problem.step(i) instanceof Step.Timed timed
                        && timed.span().around().equals(Optional.of(host)));
    }

    /** Whether one step can serve both ends. A burn can only if it is all the flight there is. */
    private static boolean spansTransfer(Problem problem, int step, int first, int to) {
        return problem.step(step) instanceof Step.Burn
                ? !takesTime(problem, first, step) && !takesTime(problem, step + 1, to)
                : problem.step(step) instanceof Step.Timed;
    }

    private static boolean takesTime(Problem problem, int from, int to) {
        return problem.schedule().between(from, to).max() > 0;
    }

    /** The farthest that the steps between two boundaries may go from a body. */
    static double reach(Problem problem, int from, int to, Body body, double otherwise) {
        return IntStream.range(Math.min(from, to), Math.max(from, to))
                .mapToObj(problem::limits)
                .flatMap(List::stream)
                .filter(limit -> !limit.isFloor() && limit.body().equals(body))
                .mapToDouble(Limit::distance)
                .min()
                .orElse(otherwise);
    }
}
