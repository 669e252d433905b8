package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Curve;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** The second rung: hyperbolas that fit the orbits asked for, joined to a candidate's transfers. */
public final class PatchedConics {
    private final Problem problem;
    private final Candidate candidate;
    private final Runnable checkpoint;
    private final Map<List<Integer>, List<Escape>> ways = new HashMap<>();

    /** The checkpoint runs often, and may throw. */
    public PatchedConics(Problem problem, Candidate candidate, Runnable checkpoint) {
        this.problem = problem;
        this.candidate = candidate;
        this.checkpoint = checkpoint;
    }

    /**
     * The likeliest sketch, then its rivals, which differ in one choice each: the other side of a parking orbit, say,
     * or the place of an impulse that the conics did not need.
     */
    public List<Trajectory> sketches() {
        List<Trajectory> sketches = new ArrayList<>(List.of(sketch(List.of(), 0.5)));
        for (int leg = 0; leg < candidate.routes().size(); leg++) {
            for (int sense : new int[] {1, -1}) {
                List<Integer> end = List.of(leg, sense);
                if (ways.getOrDefault(end, List.of()).size() > 1) {
                    sketches.add(sketch(List.of(leg, sense, 1), 0.5));
                }
            }
        }
        for (int leg = 0; leg < candidate.routes().size(); leg++) {
            Route route = candidate.routes().get(leg);
            if (route.links().size() == 2
                    && !route.leg().middle().isEmpty()
                    && !candidate.routers().get(leg).hopSteps().isEmpty()) {
                sketches.add(sketch(List.of(), 0.2));
                sketches.add(sketch(List.of(), 0.8));
                break;
            }
        }
        List<Trajectory> near = sketches.stream()
                .filter(sketch -> Waypoints.areNear(problem, sketch))
                .toList();
        return near.isEmpty() ? anyNear().map(List::of).orElse(sketches) : near;
    }

    /** The first of the remaining ways, at any one end, that comes near the conditions on the way. */
    private Optional<Trajectory> anyNear() {
        for (int leg = 0; leg < candidate.routes().size(); leg++) {
            for (int sense : new int[] {1, -1}) {
                for (int rank = 2;
                        rank < ways.getOrDefault(List.of(leg, sense), List.of()).size();
                        rank++) {
                    Trajectory sketch = sketch(List.of(leg, sense, rank), 0.5);
                    if (Waypoints.areNear(problem, sketch)) {
                        return Optional.of(sketch);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a step meets or leaves a moon whose phase the lower rungs leave free. */
    public static boolean meetsFastMoon(Problem problem, int step) {
        return Leg.of(problem).stream()
                .anyMatch(leg -> (step == leg.first() - 1
                                && isFast(leg.from())
                                && (step == 0 || step > leg.from().target()))
                        || (step == leg.to().target() && isFast(leg.to())));
    }

    private static boolean isFast(Leg.End end) {
        return end.terminal() instanceof MovingTerminal moving && moving.fast();
    }

    /** With another way than the best at one end, given by its leg, its sense and its rank. */
    private Trajectory sketch(List<Integer> rival, double skew) {
        double[] times = problem.schedule().blank();
        List<Piece> pieces = new ArrayList<>();
        double mass = problem.initialMass();
        List<Joint> joints = List.of();
        Leg leg = candidate.routes().get(0).leg();
        for (int i = 0; i < candidate.routes().size(); i++) {
            Route route = candidate.routes().get(i);
            leg = route.leg();
            LegSketch sketch = legSketch(i, rival, times, mass, skew);
            mass = sketch.massAfter();
            joints = sketch.joints();
            for (int step = i == 0 ? 0 : leg.from().target() + 1;
                    step <= leg.to().target();
                    step++) {
                Optional<Piece.Clock> clock = Optional.empty();
                if (step == leg.to().target()) {
                    clock = sketch.arrivalClock();
                } else if (step == leg.first() - 1) {
                    clock = sketch.departureClock();
                }
                pieces.addAll(pieces(step, leg, times, joints, clock));
            }
            if (leg.to().flyby().flatMap(Step.Flyby::impulse).isPresent()) {
                Passage passage = passage(i);
                int step = leg.to().target();
                pieces.add(new Piece.Impulse(
                        step,
                        times[step],
                        passage.impulse(),
                        State.of(leg.to().host().body(), passage.after())));
            }
        }
        for (int step = leg.to().target() + 1; step < problem.steps(); step++) {
            problem.schedule().choose(step + 1, times[step], times);
            pieces.addAll(pieces(step, leg, times, joints, Optional.empty()));
        }
        return new Trajectory(pieces);
    }

    /** A low-thrust capture is flown backwards from the mass at its end, which a first try finds. */
    private LegSketch legSketch(int index, List<Integer> rival, double[] times, double mass, double skew) {
        Router router = candidate.routers().get(index);
        Route route = candidate.routes().get(index);
        Optional<Escape> escape = way(index, 1, rival, mass);
        double last = router.well(-1).map(Well::mass).orElse(mass);
        for (int tries = 0; tries < 2 && router.well(-1).isPresent(); tries++) {
            last = new LegSketch(problem, router, route, escape, way(index, -1, rival, last), times.clone(), mass, skew)
                    .massAfter();
        }
        return new LegSketch(problem, router, route, escape, way(index, -1, rival, last), times, mass, skew);
    }

    /** The flyby at the end of a leg. */
    private Passage passage(int index) {
        Route route = candidate.routes().get(index);
        return Passage.of(
                problem,
                route.leg().to(),
                route.in(),
                candidate.routes().get(index + 1).out(),
                route.arriving().time());
    }

    /** The mass is that at the end's target. */
    private Optional<Escape> way(int index, int sense, List<Integer> rival, double mass) {
        Route route = candidate.routes().get(index);
        Leg.End end = sense > 0 ? route.leg().from() : route.leg().to();
        if (!end.nested()) {
            return Optional.empty();
        }
        if (end.flyby().isPresent()) {
            return Optional.of(passage(sense > 0 ? index - 1 : index).way(sense));
        }
        double time = (sense > 0 ? route.leaving() : route.arriving()).time();
        Vector3D excess = (sense > 0 ? route.out() : route.in()).excess();
        Router router = candidate.routers().get(index);
        if (router.well(sense).isPresent()) {
            double delay = Escape.idle(problem, route.leg(), end, sense).min();
            Vector3D north = router.carrier(end).at(time).momentum();
            return router.well(sense).map(well -> well.escape(excess, time, delay, mass, north, checkpoint));
        }
        List<Integer> key = List.of(index, sense);
        List<Escape> found = ways.computeIfAbsent(
                key, unused -> Escape.find(problem, route.leg(), end, sense, excess, time, checkpoint));
        if (found.isEmpty()) {
            throw new PropagationException("no hyperbola fits " + problem.name(end.target()));
        }
        return Optional.of(found.get(!rival.isEmpty() && key.equals(rival.subList(0, 2)) ? rival.get(2) : 0));
    }

    private List<Piece> pieces(int step, Leg leg, double[] times, List<Joint> joints, Optional<Piece.Clock> clock) {
        Motion motion = Joint.through(joints);
        Curve curve = time -> State.of(leg.field().body(), motion.at(time));
        List<Joint> own = joints.stream().filter(joint -> joint.step() == step).toList();
        double start = times[step];
        double end = Math.max(start, times[step + 1]);
        Step entry = problem.step(step);
        if (entry instanceof Step.Impulse) {
            return List.of(new Piece.Impulse(
                    step, start, own.isEmpty() ? Vector3D.ZERO : own.get(0).change(), curve.at(start)));
        }
        if (entry instanceof Step.Impulses) {
            List<Piece> pieces = new ArrayList<>();
            for (Joint joint : own) {
                pieces.add(new Piece.Phase(
                        step, Mode.COAST, start, Math.max(0, joint.from() - start), curve, List.of(), 0));
                start = joint.from();
                pieces.add(new Piece.Impulse(step, start, joint.change(), curve.at(start)));
            }
            pieces.add(new Piece.Phase(step, Mode.COAST, start, Math.max(0, end - start), curve, List.of(), 0));
            return pieces;
        }
        if (entry instanceof Step.Timed && !(entry instanceof Step.Stay)) {
            Mode mode = entry instanceof Step.Coast
                    ? Mode.COAST
                    : entry instanceof Step.Burn ? Mode.THRUST : Mode.THROTTLED;
            double deltaV =
                    own.stream().mapToDouble(joint -> joint.change().getNorm()).sum() + spiralShare(step, leg, times);
            return List.of(
                    new Piece.Phase(step, mode, start, end - start, curve, List.of(), mode == Mode.COAST ? 0 : deltaV));
        }
        State state = State.of(
                leg.field().body(),
                (step < leg.first()
                                ? joints.get(0).before()
                                : step >= leg.to().target()
                                        ? joints.get(joints.size() - 1).after()
                                        : motion)
                        .at(end));
        List<Body> gravity =
                problem.gravity(entry instanceof Step.Stay ? Math.min(step + 1, problem.steps() - 1) : step);
        if (entry instanceof Step.Stay && clock.isEmpty()) {
            Body host = problem.bodies().parent(problem.graph().ridden(step), gravity);
            state = State.of(host, problem.bodies().state(problem.graph().ridden(step), host, end));
        }
        return List.of(new Piece.Node(
                step,
                end,
                end - start,
                problem.bodies().about(problem.bodies().centre(state, gravity, end), state, end),
                clock));
    }

    /** A step's part, by time, of the delta-v along a low-thrust shape. */
    private double spiralShare(int step, Leg leg, double[] times) {
        Route route = candidate.routes().stream()
                .filter(other -> other.leg().first() == leg.first())
                .findFirst()
                .orElseThrow();
        return route.leaving().after() instanceof Thrusting spiral
                        && step < leg.to().target()
                ? spiral.deltaV()
                        * (times[step + 1] - times[step])
                        / (times[leg.to().target()] - times[leg.first()])
                : 0;
    }
}
