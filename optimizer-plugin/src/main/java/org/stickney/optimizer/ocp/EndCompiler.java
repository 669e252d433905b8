package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.LegSpec;

/** One end of a leg, while the steps that serve it are being found. */
final class EndCompiler {
    private final Problem problem;
    private final PhaseGraph graph;
    private final Bodies bodies;
    private final Schedule schedule;
    private final double time;
    final int step;
    final int sense;

    /** The boundary at which the flight begins or ends. */
    final int boundary;

    final Body host;
    final Body centre;
    final Terminal terminal;
    final Target target;
    final boolean nested;
    final boolean junction;

    /** At the end of a leg, the conditions on the way count too. */
    double size;

    final List<Integer> waypoints = new ArrayList<>();
    List<Integer> manoeuvres = List.of();

    /** The time is one at which sizes and engines are looked up. */
    EndCompiler(
            Problem problem,
            double time,
            int step,
            int sense,
            int boundary,
            Body host,
            Body centre,
            Terminal terminal) {
        this.problem = problem;
        this.time = time;
        graph = problem.graph();
        bodies = problem.bodies();
        schedule = problem.schedule();
        this.step = step;
        this.sense = sense;
        this.boundary = boundary;
        this.host = host;
        this.centre = centre;
        this.terminal = terminal;
        target = graph.target(step);
        nested = !host.equals(centre);
        junction = target.isFlyby()
                || (target.leavesVelocityFree()
                        && !nested
                        && step > 0
                        && Arrays.stream(graph.targets()).anyMatch(later -> later > step));
        size = nested ? bodies.state(host, centre, time).r().getNorm() : terminal.size();
    }

    /** The time that may pass between the target and a step. */
    private Bounds gap(int other) {
        return sense > 0
                ? schedule.between(boundary, Math.max(boundary, other))
                : schedule.between(other + 1, boundary);
    }

    /** Takes the nearest manoeuvre, and at a lesser body those joined to it by steps that are flown around that body. */
    void serve(List<Integer> outwards) {
        if (outwards.isEmpty() || (target.leavesVelocityFree() && !junction)) {
            return;
        }
        int nearest = outwards.get(0);
        // A target that can be met without it leaves a manoeuvre beyond a coast free for the way.
        boolean apart = junction
                ? gap(nearest).max() > 0
                : nested
                        && terminal.c3().max() > 0
                        && !flownAround(step, nearest)
                        && gap(nearest).max() > crossingTime();
        int count = apart ? 0 : 1;
        while (count > 0
                && nested
                && !junction
                && count < outwards.size() - 1
                && flownAround(outwards.get(count - 1), outwards.get(count))) {
            count++;
        }
        manoeuvres = outwards.subList(0, count);
    }

    /** About the time to cross the host's sphere of influence, at a tenth of the host's own speed. */
    private double crossingTime() {
        return bodies.influence(host, graph.gravity(step), time)
                / (0.1 * bodies.state(host, centre, time).v().getNorm());
    }

    private boolean flownAround(int one, int other) {
        return IntStream.range(Math.min(one, other) + 1, Math.max(one, other))
                .anyMatch(between -> graph.activity(between).around().equals(Optional.of(host)));
    }

    /** Given the delta-v that the leg spends before this end. */
    LegEnd build(Propulsion propulsion, double spent) {
        Body parent = bodies.parent(host, graph.gravity(step));
        Optional<LegEnd.Planet> planet = Optional.of(parent)
                .filter(body -> nested && !body.equals(centre) && !body.equals(host))
                .map(body -> new LegEnd.Planet(body, TwoBody.of(problem, body), bodies.motion(host, body)));
        TwoBody field = TwoBody.of(problem, host);
        Optional<EscapeSpiral> spiral = Optional.empty();
        if (nested
                && !junction
                && planet.isEmpty()
                && manoeuvres.size() == 1
                && graph.control(manoeuvres.get(0)).isPowered()) {
            int own = manoeuvres.get(0);
            Problem.Performance engine =
                    problem.performance(own, State.of(centre, bodies.state(host, centre, time)), time);
            double kept = propulsion.isLowThrust(own) ? Math.exp(-spent / propulsion.exhaustVelocity(own)) : 1;
            spiral = EscapeSpiral.of(field, terminal, engine, kept * propulsion.mass(own));
        }
        return new LegEnd(
                step,
                sense,
                target,
                host,
                field,
                nested,
                bodies.motion(host, centre),
                terminal,
                manoeuvres,
                List.copyOf(waypoints),
                junction,
                planet,
                spiral);
    }

    /** Given the boundary at which the nearest manoeuvre is met, coming from this end. */
    LegSpec.End spec(Propulsion propulsion, int nearest) {
        LegSpec.Kind kind = nested || target.leavesVelocityFree()
                ? LegSpec.Kind.BODY
                : terminal instanceof PointTerminal ? LegSpec.Kind.STATE : LegSpec.Kind.ORBIT;
        return new LegSpec.End(
                kind,
                size,
                terminal.c3(),
                terminal.anyPhase(),
                !manoeuvres.isEmpty() && !propulsion.isLowThrust(manoeuvres.get(0)),
                schedule.between(Math.min(boundary, nearest), Math.max(boundary, nearest)));
    }
}
