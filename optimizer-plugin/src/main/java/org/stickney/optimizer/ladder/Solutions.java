package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** Writes a solved trajectory in the terms of the API. */
final class Solutions {
    /** Two sums that should give the same instant differ by at most this. */
    private static final double ROUNDING = 2e-6;

    private final Problem problem;
    private final List<Event> events = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private double now = Double.NaN;

    private Solutions(Problem problem) {
        this.problem = problem;
    }

    /** With no certificate, and so no claim yet. */
    static Solution of(Problem problem, Trajectory trajectory) {
        Solutions written = new Solutions(problem);
        trajectory.pieces().forEach(written::add);
        return new Solution(
                Status.FAILED,
                problem.mission(),
                Optional.of(totals(problem, trajectory)),
                written.events,
                written.arcs,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    private static Solution.Totals totals(Problem problem, Trajectory trajectory) {
        OptionalDouble mass = problem.mission().mass().isPresent()
                ? OptionalDouble.of(finalMass(problem, trajectory))
                : OptionalDouble.empty();
        return new Solution.Totals(mass, trajectory.deltaV(), trajectory.duration());
    }

    static Optimum optimum(Problem problem, Trajectory trajectory, boolean exact) {
        return new Optimum(Dates.ofTdbSeconds(trajectory.start()), totals(problem, trajectory), exact);
    }

    static double payoff(Problem problem, Trajectory trajectory) {
        return switch (problem.mission().objective()) {
            case MAX_MASS -> finalMass(problem, trajectory);
            case MIN_DELTA_V -> -trajectory.deltaV();
            case MIN_TIME -> -trajectory.duration();
        };
    }

    /** The payload's, if that is released. */
    static double finalMass(Problem problem, Trajectory trajectory) {
        List<Piece> pieces = trajectory.pieces();
        for (int i = 1; i < pieces.size(); i++) {
            if (problem.activity(pieces.get(i).step()).separation() == Activity.Separation.RELEASE) {
                return massAfter(problem, pieces.get(i - 1)) - massAfter(problem, pieces.get(i));
            }
        }
        return massAfter(problem, pieces.get(pieces.size() - 1));
    }

    private static double massAfter(Problem problem, Piece last) {
        if (last instanceof Piece.Phase phase) {
            Cell cell = phase.cells().get(phase.cells().size() - 1);
            return cell.at(problem, phase.step(), cell.duration()).mass();
        }
        return (last instanceof Piece.Impulse impulse ? impulse.after() : ((Piece.Node) last).after()).mass();
    }

    private void add(Piece piece) {
        Activity activity = problem.activity(piece.step());
        if (piece instanceof Piece.Phase phase) {
            phase.cells().stream().filter(cell -> cell.duration() > ROUNDING).forEach(cell -> add(phase.step(), cell));
        } else if (piece instanceof Piece.Impulse impulse) {
            add(impulse.step(), Event.Kind.IMPULSE, impulse.time(), impulse.after(), Optional.of(impulse.deltaV()));
        } else if (piece instanceof Piece.Node node && activity.control() != Control.RIDE) {
            add(
                    node.step(),
                    activity.separates()
                            ? Event.Kind.DROP
                            : Event.Kind.valueOf(activity.kind().toUpperCase(Locale.ROOT)),
                    node.time(),
                    node.after(),
                    Optional.empty());
        }
    }

    private void add(int step, Event.Kind kind, double time, State state, Optional<Vector3D> deltaV) {
        events.add(new Event(
                step,
                kind,
                date(time),
                state.centre(),
                state.rv().r(),
                state.rv().v(),
                state.mass(),
                deltaV));
    }

    private void add(int step, Cell cell) {
        arcs.add(new Arc(
                step,
                cell.state().centre(),
                problem.engine(step).filter(engine -> cell.throttle() > 0.5),
                point(cell.start(), cell.at(problem, step, 0)),
                point(cell.start() + cell.duration(), cell.at(problem, step, cell.duration())),
                cell.steering()));
    }

    private Point point(double time, State state) {
        double[] z = state.z();
        return new Point(
                date(time),
                state.rv().r(),
                state.rv().v(),
                state.mass(),
                Rv.vector(z, Flow.POSITION_COSTATE),
                state.primer(),
                z[Flow.MASS_COSTATE]);
    }

    private AbsoluteDate date(double time) {
        now = Math.abs(time - now) < ROUNDING ? now : time;
        return Dates.ofTdbSeconds(now);
    }
}
