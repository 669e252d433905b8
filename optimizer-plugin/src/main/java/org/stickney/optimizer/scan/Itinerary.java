package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Objective;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.PhaseGraph;
import org.stickney.optimizer.ocp.Target;

/** Reads a timeline as legs between bodies, or says why it is none. */
final class Itinerary {
    private final Mission mission;
    private final Ephemeris ephemeris;
    private final PhaseGraph graph;
    private final Body centre;
    private final List<Leg> legs = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Whether the mission has orbits about the bodies that it visits, and so stands for its flights between them. */
    private final boolean parked;

    Itinerary(Mission mission, PhaseGraph graph, Ephemeris ephemeris) {
        this.mission = mission;
        this.ephemeris = ephemeris;
        this.graph = graph;
        centre = IntStream.range(0, graph.steps())
                .boxed()
                .flatMap(step -> mission.gravity(step).stream())
                .max(Comparator.comparingDouble(
                        body -> mission.constants(body, ephemeris).mu()))
                .orElseThrow();
        if (!(mission.constants(centre, ephemeris).mu() > 0)) {
            throw new MissionException("gravity", centre + " has no known mass");
        }
        parked = Arrays.stream(graph.targets())
                .anyMatch(step -> graph.target(step)
                        .around()
                        .filter(body -> !body.equals(centre))
                        .isPresent());
        if (parked) {
            notes.add("This is not a conic mission. Scanned in its place: conics about " + centre
                    + " between the centres of its planets, where delta-v is the excess speed."
                    + " Parking orbits, moons, engines and other gravity are left out.");
        } else {
            IntStream.range(0, graph.steps()).forEach(this::requireConic);
            if (mission.objective() != Objective.MIN_DELTA_V) {
                notes.add("The minima are those of delta-v, which is not this mission's objective.");
            }
        }
        if (mission.launcher().isPresent()) {
            notes.add("The launcher is left out, with its limits on C3 and declination.");
        }
        if (mission.solarPressure().isPresent() || mission.drag().isPresent()) {
            notes.add("Drag and solar pressure are left out.");
        }
        if (Arrays.stream(graph.targets()).anyMatch(step -> graph.target(step).isFlyby())) {
            notes.add("The flybys are left out: each leg goes straight to the next target.");
        }
        int last = 0;
        for (int step : graph.targets()) {
            if (step > 0 && !graph.target(step).isFlyby() && !graph.target(step).isAnywhere()) {
                join(last, step);
                last = step;
            }
        }
        if (legs.isEmpty()) {
            throw new MissionException("timeline", "scan needs a flight from one body to another, and there is none");
        }
        if (legs.stream().allMatch(leg -> leg.launch() == Leg.Launch.FREE && !leg.matches())) {
            throw new MissionException("timeline", "no velocity has to be matched, so there is no delta-v to scan");
        }
    }

    Body centre() {
        return centre;
    }

    List<Leg> legs() {
        return legs;
    }

    Set<String> notes() {
        return notes;
    }

    private void requireConic(int index) {
        Control control = graph.control(index);
        if (control.isPowered()) {
            throw refusal(index, "scan takes impulses, coasts and stays, not finite thrust");
        }
        if (control.flies()) {
            if (!mission.gravity(index).equals(List.of(centre))) {
                throw refusal(
                        index,
                        "scan needs " + centre + " to be the only attracting body, but here gravity is "
                                + mission.gravity(index));
            }
            if (Double.isFinite(graph.activity(index).maxDistance())) {
                throw refusal(index, "scan cannot keep a max-distance");
            }
        }
        if (control == Control.IMPULSES) {
            notes.add("Each impulses step is scanned as one coast with an impulse at either end; solve may do better.");
        }
    }

    /** Adds the leg between two successive targets, if there is one. */
    private void join(int origin, int target) {
        Body from = body(origin);
        Body to = body(target);
        int[] flight = IntStream.range(origin, target)
                .filter(step -> graph.control(step).flies())
                .toArray();
        if (from.equals(to) && (parked || (flight.length == 0 && !positionOnly(origin)))) {
            return;
        }
        if (flight.length == 0) {
            throw refusal(target, "scan needs a coast before it");
        }
        int first = flight[0];
        int last = flight[flight.length - 1];
        Leg.Launch launch = Leg.Launch.BODY;
        if (positionOnly(origin)) {
            launch = legs.isEmpty() ? Leg.Launch.FREE : Leg.Launch.PASSING;
        }
        if (!parked) {
            for (int step = first; step <= last; step++) {
                if (graph.control(step) == Control.IMPULSE
                        || (first < last && graph.control(step) == Control.IMPULSES)) {
                    throw refusal(step, "scan takes impulses only at bodies, not between coasts");
                }
            }
            if (launch != Leg.Launch.FREE && !hasImpulse(first, -1)) {
                throw refusal(first, "scan needs an impulse before it, to leave " + from);
            }
            if (!positionOnly(target) && !hasImpulse(last, 1)) {
                throw refusal(target, "scan needs an impulse before it, or else match: position");
            }
        }
        int start = Timetable.instant(graph, first);
        if (launch == Leg.Launch.PASSING && legs.get(legs.size() - 1).end() != start) {
            launch = Leg.Launch.BODY;
        }
        legs.add(new Leg(from, to, start, Timetable.instant(graph, target), launch, !positionOnly(target), target));
    }

    /** Whether an impulse adjoins a flight, with no time and no match of velocity between the two. */
    private boolean hasImpulse(int flight, int direction) {
        for (int index = flight; index >= 0 && index < graph.steps(); index += direction) {
            Activity activity = graph.activity(index);
            if (activity.control().isImpulsive()) {
                return true;
            }
            boolean matched = activity.target().flatMap(Target::body).isPresent() && !positionOnly(index);
            if (matched || (index != flight && activity.control().takesTime())) {
                break;
            }
        }
        return false;
    }

    private boolean positionOnly(int step) {
        return graph.target(step).body().isPresent() && graph.target(step).leavesVelocityFree();
    }

    private Body body(int step) {
        Body body = graph.target(step).body().or(graph.target(step)::around).orElse(centre);
        if (body.equals(centre)) {
            throw refusal(
                    step,
                    "scan needs a body that orbits " + centre + " here, not a state, an orbit or " + centre
                            + " itself");
        }
        for (Body moon = body; ; ) {
            Optional<Body> primary = ephemeris.constants(moon).primary();
            if (primary.isEmpty()) {
                throw refusal(step, body + " does not orbit " + centre);
            }
            if (primary.get().equals(centre)) {
                return parked ? moon : body;
            }
            moon = primary.get();
        }
    }

    private MissionException refusal(int step, String reason) {
        return new MissionException(graph.path(step), reason);
    }
}
