package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.search.LegSpec;
import org.stickney.optimizer.conditions.ClassicalOrbits;

/** Cuts a timeline into {@link Leg}s, and finds the centre of each and what its steps are for. */
final class LegCompiler {
    private final Problem problem;
    private final PhaseGraph graph;
    private final Bodies bodies;
    private final Schedule schedule;

    /** A time at which sizes and engines are looked up. */
    private final double time;

    private final int last;

    LegCompiler(Problem problem) {
        this.problem = problem;
        graph = problem.graph();
        bodies = problem.bodies();
        schedule = problem.schedule();
        time = schedule.window(0, schedule.blank()).clamp(0);
        last = Arrays.stream(graph.targets())
                .filter(step -> !graph.target(step).isFlyby())
                .max()
                .orElseThrow();
    }

    /** That of a low orbit. */
    static double typicalSize(TwoBody field) {
        return Math.max(1.1 * field.floor(), Math.cbrt(field.mu() * 1e6));
    }

    List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        int from = 0;
        for (int to : graph.targets()) {
            if (to == last || (to > 0 && to < last && cuts(from, to))) {
                legs.add(leg(from, to));
                from = to;
            }
        }
        return List.copyOf(legs);
    }

    /**
     * Whether a target says where the spacecraft is. One apsis, or a plug-in's condition, says so only about a
     * body that the spacecraft would not otherwise be at; about the body of the target before it or after it, it is a condition on the way.
     */
    private boolean cuts(int from, int step) {
        Target target = graph.target(step);
        if (!target.confines() || isFirm(target)) {
            return target.confines();
        }
        int next = Arrays.stream(graph.targets())
                .filter(later -> later > step && (later == last || isFirm(graph.target(later))))
                .findFirst()
                .orElseThrow();
        Optional<Body> around = target.around();
        List<Body> gravity = graph.gravity(step);
        boolean before = around.equals(host(graph.target(from), gravity));
        boolean after = around.equals(host(graph.target(next), gravity));

        return !(before || after || around.equals(Optional.of(bodies.heaviest(gravity))));
    }

    private static boolean isFirm(Target target) {
        return target.confines() && !target.setsOneApsis() && !(target.place() instanceof Place.Custom);
    }

    private Leg leg(int from, int to) {
        int first = IntStream.range(from + 1, to)
                        .filter(step -> graph.control(step) == Control.RIDE)
                        .max()
                        .orElse(from)
                + 1;
        Set<Body> attracting = new LinkedHashSet<>(graph.gravity(to));
        IntStream.range(first, to)
                .filter(step -> graph.control(step).flies())
                .forEach(step -> attracting.addAll(graph.gravity(step)));
        List<Body> gravity = List.copyOf(attracting);
        Body fromHost = host(graph.target(from), gravity).orElse(bodies.heaviest(gravity));
        Body toHost = host(graph.target(to), gravity).orElse(fromHost);
        Body centre = common(outer(from, fromHost, gravity), outer(to, toHost, gravity), gravity);

        // An orbit whose size is free is sought near the other end's.
        boolean together = fromHost.equals(toHost);
        Terminal leaving = terminal(from, fromHost, centre, first, Double.NaN);
        Terminal arriving = terminal(to, toHost, centre, to, together ? leaving.size() : Double.NaN);
        if (together) {
            leaving = terminal(from, fromHost, centre, first, arriving.size());
        }
        EndCompiler start = new EndCompiler(problem, time, from, 1, first, fromHost, centre, leaving);
        EndCompiler end = new EndCompiler(problem, time, to, -1, to, toHost, centre, arriving);
        for (int step : graph.targets()) {
            if (step > from
                    && step < to
                    && !end.nested
                    && graph.target(step).confines()
                    && graph.target(step).around().equals(Optional.of(centre))) {
                end.size = Math.max(
                        end.size,
                        terminal(step, centre, centre, step, start.size).size());
            }
        }
        Propulsion propulsion = new Propulsion(problem, centre, (start.size + end.size) / 2, time);

        List<Integer> manoeuvres = IntStream.range(from + 1, to)
                .filter(step -> graph.activity(step).manoeuvres())
                .boxed()
                .toList();
        start.serve(manoeuvres);
        end.serve(manoeuvres.stream().sorted(Comparator.reverseOrder()).toList());
        share(start, end);
        List<Integer> waypoints = new ArrayList<>();
        for (int step : graph.targets()) {
            Optional<Body> around =
                    step > from && step < to ? problem.constraints(step).map(Constraints::centre) : Optional.empty();
            if (around.equals(Optional.of(centre))) {
                waypoints.add(step);
            } else if (around.isPresent()) {
                Stream.of(start, end)
                        .filter(draft -> draft.host.equals(around.get()))
                        .min(Comparator.comparingInt(draft -> Math.abs(draft.step - step)))
                        .ifPresent(draft -> draft.waypoints.add(step));
            }
        }

        TwoBody field = TwoBody.of(problem, centre);
        LegEnd departure = start.build(propulsion, 0);
        double spent = departure.spiral().map(spiral -> spiral.deltaV(0)).orElse(0.0)
                + Math.abs(field.circularSpeed(start.size) - field.circularSpeed(end.size));
        LegEnd arrival = end.build(propulsion, spent);
        LegSpec spec = new LegSpec(
                field.conics(),
                field.mu(),
                field.floor(),
                problem.farthest(first, to, centre),
                start.spec(propulsion, manoeuvres.isEmpty() ? to : manoeuvres.get(0)),
                end.spec(propulsion, manoeuvres.isEmpty() ? first : manoeuvres.get(manoeuvres.size() - 1) + 1),
                describe(manoeuvres, start, end, propulsion),
                manoeuvres.stream()
                        .flatMapToInt(step -> graph.activity(step).revolutions().stream())
                        .reduce(Integer::sum));
        return new Leg(
                first,
                departure,
                arrival,
                centre,
                field,
                gravity,
                waypoints,
                briefBurns(departure, arrival, spec),
                propulsion,
                spec);
    }

    /** Gives a step that both ends want, and that cannot serve both, to the one that it is next to. */
    private void share(EndCompiler start, EndCompiler end) {
        if (start.manoeuvres.isEmpty() || !start.manoeuvres.equals(end.manoeuvres)) {
            return;
        }
        int step = start.manoeuvres.get(0);
        boolean timeBefore = schedule.between(start.boundary, step).max() > 0;
        boolean timeAfter = schedule.between(step + 1, end.boundary).max() > 0;
        boolean spans =
                graph.control(step).repeats() || (graph.control(step) == Control.BURN && !timeBefore && !timeAfter);
        if (!spans) {
            (timeBefore && !timeAfter ? start : end).manoeuvres = List.of();
        }
    }

    private List<LegSpec.Manoeuvre> describe(
            List<Integer> steps, EndCompiler start, EndCompiler end, Propulsion propulsion) {
        List<LegSpec.Manoeuvre> manoeuvres = new ArrayList<>();
        int before = start.boundary;
        for (int step : steps) {
            boolean repeats = graph.control(step).repeats();
            boolean between = start.manoeuvres.stream().allMatch(own -> repeats ? own <= step : own < step)
                    && end.manoeuvres.stream().allMatch(own -> repeats ? own >= step : own > step);
            manoeuvres.add(new LegSpec.Manoeuvre(
                    step,
                    propulsion.acceleration(step),
                    propulsion.exhaustVelocity(step),
                    repeats,
                    between,
                    propulsion.isLowThrust(step),
                    graph.activity(step).steering() == SteeringLaw.TANGENTIAL,
                    schedule.between(Math.min(before, step), step)));
            before = step + 1;
        }
        return manoeuvres;
    }

    /** Strong burns take none of the transfer's time, unless they alone must carry it to a point. */
    private List<Integer> briefBurns(LegEnd from, LegEnd to, LegSpec spec) {
        List<Integer> burns = spec.manoeuvres().stream()
                .filter(manoeuvre -> graph.control(manoeuvre.step()) == Control.BURN && !manoeuvre.lowThrust())
                .map(LegSpec.Manoeuvre::step)
                .filter(step -> Stream.of(from, to)
                        .noneMatch(end ->
                                end.spiral().isPresent() && end.manoeuvres().contains(step)))
                .toList();
        boolean flies = IntStream.range(from.step(), to.step())
                .anyMatch(step -> graph.control(step).flies() && !burns.contains(step));
        return flies || spec.to().kind() == LegSpec.Kind.ORBIT ? burns : List.of();
    }

    private Terminal terminal(int step, Body host, Body centre, int boundary, double otherSize) {
        TwoBody field = TwoBody.of(problem, host);
        double size = Double.isNaN(otherSize) ? typicalSize(field) : otherSize;
        Place place = graph.target(step).place();
        if (place instanceof Place.Custom) {
            return new ConditionTerminal(problem, step, host, size, time);
        }
        if (place instanceof Place.AtBody at) {
            Motion motion = bodies.motion(at.body(), host);
            PointTerminal body = new PointTerminal(field, motion, false, true, motion.at(time));
            Bounds dates = schedule.window(boundary, schedule.blank());
            return host.equals(centre) ? body : body.inWindow(dates.max() - dates.min());
        }
        if (place instanceof Place.AtState at) {
            Vector3D position = at.position();
            Rv given = new Rv(
                    position,
                    at.velocity()
                            .orElseGet(() ->
                                    position.orthogonal().scalarMultiply(field.circularSpeed(position.getNorm()))));
            Motion motion = bodies.motion(at.around(), host).plus(when -> given);
            return new PointTerminal(field, motion, false, false, motion.at(time));
        }
        Place.OnOrbit orbit = graph.target(step).orbit().orElse(Place.orbit(host));
        if (step == 0 && problem.launch().isPresent()) {
            Bounds served = problem.launch().orElseThrow().curve().c3();
            Bounds asked = orbit.bounds(OrbitElement.C3);
            orbit = orbit.with(OrbitElement.C3, new Bounds(served.clamp(asked.min()), served.clamp(asked.max())));
        }
        if (ClassicalOrbits.asksMore(orbit)) {
            return new ProjectedTerminal(problem, step, orbit, host, size, time);
        }
        return new OrbitTerminal(problem, ClassicalOrbits.of(orbit, bodies.mu(orbit.around())), host, size, time)
                .orSlot(field, time);
    }

    private Optional<Body> host(Target target, List<Body> gravity) {
        return target.body()
                .or(target::around)
                .map(body -> gravity.contains(body) ? body : bodies.parent(body, gravity));
    }

    /** A flyby is always on a path about a heavier body. */
    private Body outer(int step, Body host, List<Body> gravity) {
        return graph.target(step).isFlyby() ? bodies.parent(host, gravity) : host;
    }

    private Body common(Body first, Body second, List<Body> gravity) {
        if (first.equals(second)) {
            return first;
        }
        return bodies.mu(first) <= bodies.mu(second) && !first.equals(bodies.heaviest(gravity))
                ? common(bodies.parent(first, gravity), second, gravity)
                : common(first, bodies.parent(second, gravity), gravity);
    }
}
