package org.stickney.optimizer.patching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Curve;
import org.stickney.optimizer.ocp.EscapeSpiral;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Motion;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.SmoothedImpulse;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Terminal;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.search.Candidate;
import org.stickney.optimizer.search.Flight;
import org.stickney.optimizer.search.Flyby;

/** The second rung: hyperbolas that fit the orbits asked for, joined to a candidate's transfers. */
public final class PatchedConics {
    /** An impulse under this share of the delta-v is what the smoothing of the search left of none. */
    private static final double NEGLIGIBLE = 4e-4;

    /** In periods of the leg, a wait that is what that smoothing left of none. */
    private static final double SHORTEST = 1e-3;

    /** How a spare manoeuvre's time is shared out at first, and in the other guesses. */
    private static final double EVEN = 0.5;

    private static final double[] SKEWS = {0.2, 0.8};

    private final Problem problem;
    private final Candidate candidate;
    private final List<Flight> flights;
    private final Runnable checkpoint;
    private final IdentityHashMap<LegEnd, List<Escape>> escapes = new IdentityHashMap<>();

    /** The checkpoint runs often, and may throw. */
    public PatchedConics(Problem problem, Candidate candidate, Runnable checkpoint) {
        this.problem = problem;
        this.candidate = candidate;
        this.checkpoint = checkpoint;
        flights = candidate.legs();
    }

    /**
     * The likeliest initial guess, then others that differ in one choice each: the other side of a parking orbit, say,
     * or the place of a manoeuvre that the conics did not need.
     */
    public List<Trajectory> guesses() {
        List<Trajectory> guesses = new ArrayList<>(List.of(guess(null, EVEN)));
        for (Flight flight : flights) {
            for (LegEnd end : List.of(flight.leg().from(), flight.leg().to())) {
                if (escapes.getOrDefault(end, List.of()).size() > 1) {
                    guesses.add(guess(end, EVEN));
                }
            }
        }
        if (flights.stream().anyMatch(this::hasSpareManoeuvre)) {
            Arrays.stream(SKEWS).forEach(skew -> guesses.add(guess(null, skew)));
        }
        return guesses;
    }

    private boolean hasSpareManoeuvre(Flight flight) {
        return flight.leg().spec().manoeuvres().stream()
                .anyMatch(one -> one.midCourse()
                        && !one.repeats()
                        && !one.lowThrust()
                        && flight.transfer().arcs().stream().noneMatch(arc -> arc.step() == one.step()));
    }

    /** @param other the end at which the second best way is taken, if any */
    private Trajectory guess(@Nullable LegEnd other, double skew) {
        double[] times = problem.schedule().blank();
        List<Piece> pieces = new ArrayList<>();
        double mass = problem.initialMass();
        for (int i = 0; i < flights.size(); i++) {
            Flight flight = flights.get(i);
            Leg leg = flight.leg();
            LegGuess guess = legGuess(i, other, times, mass, skew);
            mass = guess.massAfter();
            List<SmoothedImpulse> impulses = guess.impulses();
            int last = i == flights.size() - 1 ? problem.steps() - 1 : leg.to().step();
            for (int step = i == 0 ? 0 : leg.from().step() + 1; step <= last; step++) {
                if (step > leg.to().step()) {
                    problem.schedule().choose(step + 1, times[step], times);
                }
                Optional<Piece.Clock> clock = step == leg.to().step()
                        ? guess.clock(-1)
                        : step == leg.first() - 1 ? guess.clock(1) : Optional.empty();
                pieces.addAll(pieces(step, flight, times, impulses, clock));
            }
            int target = leg.to().step();
            if (leg.to().target().isFlyby() && problem.control(target) == Control.IMPULSE) {
                Rv after = periapsis(i + 1, 1);
                pieces.add(new Piece.Impulse(
                        target,
                        times[target],
                        after.v().subtract(periapsis(i + 1, -1).v()),
                        State.of(leg.to().host(), after)));
            }
        }
        return new Trajectory(pieces);
    }

    /** A low-thrust capture is flown backwards from the mass at its end, which a first try finds. */
    private LegGuess legGuess(int index, @Nullable LegEnd other, double[] times, double mass, double skew) {
        Flight flight = flights.get(index);
        Flight next = index + 1 < flights.size() ? flights.get(index + 1) : null;
        Optional<Escape> escape = escape(index, 1, other, mass);
        Optional<EscapeSpiral> spiral = flight.leg().to().spiral();
        double last = spiral.map(EscapeSpiral::mass).orElse(mass);
        for (int tries = spiral.isPresent() ? 2 : 0; ; tries--) {
            LegPath path = new LegPath(problem, flight, escape, escape(index, -1, other, last), 0);
            LegGuess guess = new LegGuess(path, next, tries == 0 ? times : times.clone(), mass, skew);
            if (tries == 0) {
                return guess;
            }
            last = guess.massAfter();
        }
    }

    /** At the flyby where a leg begins, on the way in (-1) or out (1). */
    private Rv periapsis(int index, int sense) {
        Flight leaving = flights.get(index);
        LegEnd end = leaving.leg().from();
        double highest = 0.5
                * problem.bodies()
                        .influence(
                                end.host(),
                                problem.gravity(end.step()),
                                leaving.ends().departure());
        return new Flyby(
                        end.field().mu(),
                        end.lowestPeriapsis(problem.bodies()),
                        flights.get(index - 1).in().negate(),
                        leaving.out())
                .periapsis(Math.min(highest, end.highestPeriapsis(problem.bodies())), sense);
    }

    /** The mass is that at the end's target. */
    private Optional<Escape> escape(int index, int sense, @Nullable LegEnd other, double mass) {
        Flight flight = flights.get(index);
        LegEnd end = flight.leg().end(sense);
        if (!end.nested()) {
            return Optional.empty();
        }
        if (end.target().isFlyby()) {
            int leaving = sense > 0 ? index : index + 1;
            boolean poweredBefore = flights.get(leaving).junctionStep().orElse(end.step()) < end.step();
            Link link = new Link(0, end.field().conic(periapsis(leaving, sense).inSense(sense), 0));
            return Optional.of(new Escape(
                    Terminal.Pick.of(periapsis(leaving, poweredBefore ? 1 : -1)), List.of(link), 0, Optional.empty()));
        }
        double time = sense > 0 ? flight.ends().departure() : flight.transfer().end();
        Vector3D excess = sense > 0 ? flight.out() : flight.in();
        if (end.spiral().isPresent()) {
            return Optional.of(new SpiralEscapes(end, excess, time, checkpoint)
                    .find(Escape.idle(problem, flight.leg(), end).min(), mass));
        }
        List<Escape> found = escapes.computeIfAbsent(
                end,
                unused -> new ImpulsiveEscapes(problem, flight.leg(), end, excess, candidate.slope(index, sense), time)
                        .find(checkpoint));
        if (found.isEmpty()) {
            throw new PropagationException("no hyperbola fits " + problem.name(end.step()));
        }
        return Optional.of(found.get(other != null && other.step() == end.step() && other.sense() == sense ? 1 : 0));
    }

    private List<Piece> pieces(
            int step, Flight flight, double[] times, List<SmoothedImpulse> impulses, Optional<Piece.Clock> clock) {
        Leg leg = flight.leg();
        Motion motion = SmoothedImpulse.through(impulses);
        Curve curve = time -> State.of(leg.centre(), motion.at(time));
        List<SmoothedImpulse> own =
                impulses.stream().filter(impulse -> impulse.step() == step).toList();
        double start = times[step];
        double end = Math.max(start, times[step + 1]);
        Control control = problem.activity(step).target().isPresent() ? Control.NONE : problem.control(step);
        return switch (control) {
            case IMPULSE ->
                List.of(new Piece.Impulse(
                        step, start, own.isEmpty() ? Vector3D.ZERO : own.get(0).change(), curve.at(start)));
            case IMPULSES ->
                coastsAndImpulses(
                        step,
                        new Bounds(start, end),
                        SHORTEST * leg.period(),
                        curve,
                        own.stream().filter(impulse -> matters(impulse, flight)).toList());
            case COAST ->
                coastsAndImpulses(
                        step,
                        new Bounds(start, end),
                        SHORTEST * leg.period(),
                        curve,
                        defects(flight, impulses, start, end));
            case BURN, CRUISE -> {
                double deltaV = own.stream()
                                .mapToDouble(impulse -> impulse.change().getNorm())
                                .sum()
                        + thrustShare(step, flight, times);
                yield List.of(new Piece.Phase(
                        step,
                        control == Control.BURN ? Mode.THRUST : Mode.THROTTLED,
                        start,
                        end - start,
                        curve,
                        List.of(),
                        deltaV));
            }
            case NONE, RIDE -> {
                Motion side = step < leg.first()
                        ? impulses.get(0).before()
                        : step >= leg.to().step()
                                ? impulses.get(impulses.size() - 1).after()
                                : motion;
                yield List.of(node(step, start, end, State.of(leg.centre(), side.at(end)), clock));
            }
        };
    }

    /** However small it is, the one impulse of a transfer is what lets it be steered. */
    private boolean matters(SmoothedImpulse impulse, Flight flight) {
        List<Transfer.Arc> arcs = flight.transfer().arcs();
        return impulse.change().getNorm()
                        > NEGLIGIBLE
                                * Math.max(
                                        candidate.deltaV(), 1e-3 * flight.leg().speed())
                || (arcs.size() == 2 && arcs.get(1).start() == impulse.time());
    }

    /** The impulses on the way that no step makes, within a coast. They become elastic. */
    private static List<SmoothedImpulse> defects(
            Flight flight, List<SmoothedImpulse> impulses, double start, double end) {
        return impulses.stream()
                .filter(impulse -> impulse.time() > start && impulse.time() < end)
                .filter(impulse -> flight.transfer().arcs().stream()
                        .skip(1)
                        .anyMatch(arc -> arc.step() == Transfer.Arc.DEFECT && arc.start() == impulse.time()))
                .toList();
    }

    /** The search has had the chance to wait, so a coast that is too short at either end is left out. */
    private static List<Piece> coastsAndImpulses(
            int step, Bounds span, double shortest, Curve curve, List<SmoothedImpulse> own) {
        List<Piece> pieces = new ArrayList<>();
        double least = Math.min(shortest, 0.01 * (span.max() - span.min()));
        double reached = span.min();
        for (SmoothedImpulse impulse : own) {
            double time = span.max() - impulse.from() < least ? span.max() : impulse.from();
            if (time - reached > least) {
                pieces.add(coast(step, reached, time, curve, own));
                reached = time;
            }
            pieces.add(new Piece.Impulse(step, reached, impulse.change(), curve.at(reached)));
        }
        if (span.max() > reached || pieces.stream().noneMatch(Piece.Phase.class::isInstance)) {
            pieces.add(coast(step, reached, span.max(), curve, own));
        }
        return pieces;
    }

    /** It follows the conic at its middle, since an impulse at either end may have been moved a little. */
    private static Piece.Phase coast(int step, double start, double end, Curve curve, List<SmoothedImpulse> own) {
        double middle = (start + end) / 2;
        Body centre = curve.at(middle).centre();
        Optional<Motion> before = own.stream()
                .filter(impulse -> impulse.from() > middle)
                .findFirst()
                .map(SmoothedImpulse::before);
        Optional<Motion> conic = own.stream()
                .filter(impulse -> impulse.from() <= middle)
                .reduce((first, second) -> second)
                .map(SmoothedImpulse::after)
                .or(() -> before);
        Curve path = conic.<Curve>map(motion -> time -> State.of(centre, motion.at(time)))
                .orElse(curve);
        return new Piece.Phase(step, Mode.COAST, start, end - start, path, List.of(), 0);
    }

    private Piece.Node node(int step, double start, double end, State guessed, Optional<Piece.Clock> clock) {
        Bodies bodies = problem.bodies();
        boolean rides = problem.control(step) == Control.RIDE;
        List<Body> gravity = problem.gravity(rides ? Math.min(step + 1, problem.steps() - 1) : step);
        State state = guessed;
        if (rides && clock.isEmpty()) {
            Body ridden = problem.graph().ridden(step);
            Body host = bodies.parent(ridden, gravity);
            state = State.of(host, bodies.state(ridden, host, end));
        }
        return new Piece.Node(
                step, end, end - start, bodies.about(bodies.centre(state, gravity, end), state, end), clock);
    }

    /** A step's part, by time, of the delta-v along a low-thrust shape. */
    private static double thrustShare(int step, Flight flight, double[] times) {
        Leg leg = flight.leg();
        double share = step < leg.to().step()
                ? (times[step + 1] - times[step]) / (times[leg.to().step()] - times[leg.first()])
                : 0;
        return flight.transfer().thrust().map(thrust -> share * thrust.deltaV()).orElse(0.0);
    }
}
