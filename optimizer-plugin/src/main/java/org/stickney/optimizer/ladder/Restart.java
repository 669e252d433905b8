package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.indirect.Contacts;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.PhaseGraph;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** Reads an earlier solution as a guess for a mission with the same steps. */
final class Restart {
    private final Problem problem;
    private final Solution solution;
    private double now;
    private State state;

    private Restart(Problem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        now = Dates.tdbSeconds(solution.events().get(0).date());
        state = state(solution.events().get(0));
    }

    /** Empty if the solution holds no trajectory. */
    static Optional<Trajectory> of(Problem problem, Solution solution) {
        List<String> own =
                problem.graph().activities().stream().map(Activity::kind).toList();
        List<String> theirs = new PhaseGraph(solution.mission())
                .activities().stream().map(Activity::kind).toList();
        if (!own.equals(theirs)) {
            throw new InputException("the guess solves another timeline: " + String.join(", ", theirs));
        }
        if (solution.events().isEmpty()) {
            return Optional.empty();
        }
        Restart restart = new Restart(problem, solution);
        List<Piece> pieces = new ArrayList<>();
        for (int step = 0; step < problem.steps(); step++) {
            pieces.addAll(restart.pieces(step));
        }
        return Optional.of(new Trajectory(pieces));
    }

    private List<Piece> pieces(int step) {
        List<Event> events = new ArrayList<>(
                solution.events().stream().filter(event -> event.step() == step).toList());
        if (problem.control(step) == Control.RIDE) {
            return List.of(stay(step));
        }
        Activity activity = problem.activity(step);
        if (!activity.control().takesTime()) {
            boolean poweredFlyby = activity.flyby().isPresent() && activity.control() == Control.IMPULSE;
            if (events.size() != (poweredFlyby ? 2 : 1)) {
                throw new InputException("the guess has " + events.size() + " events for " + problem.name(step));
            }
            return events.stream().map(this::instant).toList();
        }
        List<Piece> pieces = new ArrayList<>();
        for (Arc arc :
                solution.arcs().stream().filter(arc -> arc.step() == step).toList()) {
            while (!events.isEmpty() && Dates.tdbSeconds(events.get(0).date()) < middle(arc)) {
                pieces.add(instant(events.remove(0)));
            }
            Piece.Phase phase = phase(arc);
            if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Piece.Phase) {
                Contacts.atStart(problem, phase).ifPresent(pieces::add);
            }
            pieces.add(phase);
        }
        events.forEach(event -> pieces.add(instant(event)));
        if (pieces.stream().noneMatch(Piece.Phase.class::isInstance)) {
            State still = state;
            pieces.add(new Piece.Phase(
                    step,
                    problem.control(step) == Control.BURN ? Mode.THRUST : Mode.COAST,
                    now,
                    0,
                    time -> still,
                    List.of(),
                    0));
        }
        return Pruning.prune(problem, new Trajectory(pieces), 0).pieces();
    }

    private static double middle(Arc arc) {
        return (Dates.tdbSeconds(arc.start().date())
                        + Dates.tdbSeconds(arc.end().date()))
                / 2;
    }

    private Piece.Phase phase(Arc arc) {
        int step = arc.step();
        if (!problem.gravity(step).contains(arc.centre())) {
            throw new InputException("the guess flies " + problem.name(step) + " about " + arc.centre()
                    + ", which does not attract there");
        }
        double start = Dates.tdbSeconds(arc.start().date());
        now = Dates.tdbSeconds(arc.end().date());
        state = state(arc.centre(), arc.end());
        Mode mode = arc.engine().isPresent() && problem.control(step).isPowered() ? Mode.THRUST : Mode.COAST;
        Cell plain = Cell.segment(mode, start, now - start, state(arc.centre(), arc.start()));
        Cell cell = arc.steering()
                .filter(law -> problem.activity(step).steering() == SteeringLaw.LINEAR)
                .map(plain::steered)
                .orElse(plain);
        return new Piece.Phase(
                step,
                mode,
                start,
                now - start,
                Cell.join(problem, step, List.of(cell)),
                List.of(cell),
                problem.deltaV(step, cell));
    }

    private Piece instant(Event event) {
        now = Dates.tdbSeconds(event.date());
        state = state(event);
        return event.deltaV().isPresent()
                ? new Piece.Impulse(event.step(), now, event.deltaV().get(), state)
                : new Piece.Node(event.step(), now, 0, state, clock(event.step(), state));
    }

    private Piece stay(int step) {
        double start = now;
        now = Stream.concat(
                        solution.events().stream()
                                .filter(event -> event.step() > step)
                                .map(Event::date),
                        solution.arcs().stream()
                                .filter(arc -> arc.step() > step)
                                .map(arc -> arc.start().date()))
                .mapToDouble(Dates::tdbSeconds)
                .min()
                .orElse(now);
        Optional<Piece.Clock> clock = solution.arcs().stream()
                .filter(arc -> arc.step() > step)
                .findFirst()
                .map(arc -> state(arc.centre(), arc.start()))
                .map(leaving -> clock(step, leaving))
                .orElseGet(() -> clock(step, state));
        double lookedUp = clock.map(Piece.Clock::time).orElse(now);
        state = State.of(
                state.centre(), problem.bodies().state(problem.graph().ridden(step), state.centre(), lookedUp));
        return new Piece.Node(step, now, now - start, state, clock);
    }

    /** A solve that was stopped may have left a moon on its own clock, which is found again from where it was met. */
    private Optional<Piece.Clock> clock(int step, State met) {
        if (problem.legs().stream().noneMatch(leg -> leg.freesPhaseAt(step))) {
            return Optional.empty();
        }
        if (solution.status().flies()) {
            return Optional.of(new Piece.Clock(now, true));
        }
        double[] passages = MoonPhaseRung.passages(
                problem, problem.graph().ridden(step), met.centre(), met.rv().r(), now);
        return Optional.of(new Piece.Clock(passages[now - passages[0] < passages[1] - now ? 0 : 1], false));
    }

    private static State state(Event event) {
        double[] z = new Rv(event.position(), event.velocity()).toArray(Flow.SIZE);
        z[Flow.MASS] = event.mass();
        return new State(event.centre(), z);
    }

    private static State state(Body centre, Point point) {
        double[] z = new Rv(point.position(), point.velocity()).toArray(Flow.SIZE);
        z[Flow.MASS] = point.mass();
        System.arraycopy(new Rv(point.positionCostate(), point.velocityCostate()).toArray(6), 0, z, Flow.COSTATE, 6);
        z[Flow.MASS_COSTATE] = point.massCostate();
        return new State(centre, z);
    }
}
