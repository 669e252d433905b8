package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.solution.Sensitivity;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Target;

/** The conditions of depart, reach, drop and stay. They are the same on every rung. */
final class Nodes {
    /** The least share of a launcher's greatest mass that a guess starts with. */
    private static final double LIGHTEST = 0.02;

    private final Cursor cursor;
    private final Guard guard;
    private final Problem problem;
    private final Program program;
    /** The body that the spacecraft rides, while its state has no variables. */
    private @Nullable Body resting;

    private Affine departure = Affine.ZERO;

    Nodes(Cursor cursor, Guard guard) {
        this.cursor = cursor;
        this.guard = guard;
        problem = cursor.problem;
        program = cursor.program;
    }

    Affine elapsed() {
        return cursor.time.minus(departure);
    }

    Reader add(Piece.Node node) {
        Activity activity = problem.activity(node.step());
        Target target = activity.target().orElse(null);
        String name = problem.name(node.step());
        Affine duration = Affine.ZERO;
        if (target != null && node.step() == 0) {
            Bounds date = problem.schedule().startsAtOrigin() ? Bounds.exactly(0) : target.dates();
            departure = time(node.step(), "date", 0, sinceEpoch(date));
            cursor.prices.departure(departure);
            if (problem.mission().mass().isPresent() && !problem.mission().hasFreeMass()) {
                cursor.state[Flow.MASS] = mass("mass", problem.initialMass());
            }
            cursor.time = departure;
            cursor.renew(node.after().rv());
            problem.launchRows().ifPresent(rows -> launch(rows, node));
        } else if (target != null) {
            bound(node.step(), "date", cursor.time, sinceEpoch(target.dates()));
            bound(node.step(), "elapsed", elapsed(), target.elapsed());
        } else if (activity.separation() == Activity.Separation.DROP) {
            cursor.state[Flow.MASS] =
                    cursor.state[Flow.MASS].minus(mass(problem.path(node.step()) + ".mass", activity.dropped()));
        } else if (activity.control() == Control.RIDE) {
            guard.close(node.step(), cursor.time);
            Bounds allowed = activity.duration();
            duration = time(
                    node.step(), "duration", node.duration(), new Bounds(Math.max(0, allowed.min()), allowed.max()));
            cursor.setTime(name, cursor.time.plus(duration));
        }
        Affine clock = clock(node);
        if (target != null) {
            problem.constraints(node.step()).ifPresent(constraints -> meet(node.step(), constraints, clock));
            guard.watch(node.step());
            problem.gravity(node.step()).stream()
                    .filter(target::keepsDistanceFrom)
                    .forEach(guard::pin);
        } else if (activity.control() == Control.RIDE) {
            ride(node, clock);
        }
        return reader(node, duration, clock);
    }

    /** The launcher's first row is the mass that it gives, less the spacecraft's. */
    private void launch(Constraints launcher, Piece.Node node) {
        double unit = problem.greatestLaunch();
        if (problem.mission().hasFreeMass()) {
            double guess = node.after().mass() > 0
                    ? node.after().mass()
                    : unit
                            * problem.bodies()
                                    .about(launcher.centre(), node.after(), node.time())
                                    .rv()
                                    .rows(launcher, node.time())[0];
            cursor.state[Flow.MASS] = program.variable(Math.max(guess, LIGHTEST * unit), unit);
        }
        int[] rows = new int[launcher.rows().size()];
        Arrays.setAll(
                rows,
                i -> program.row(
                        problem.name(0) + ": " + launcher.rows().get(i).name(),
                        i == 0 ? cursor.state[Flow.MASS].times(-1 / unit) : Affine.ZERO,
                        1,
                        launcher.rows().get(i).bounds()));
        fill(rows, launcher, cursor.time);
    }

    private Reader reader(Piece.Node node, Affine duration, Affine clock) {
        Affine time = cursor.time;
        Function<double[], State> own = cursor.reader();
        Body body = resting;
        Body centre = cursor.centre;
        Function<double[], State> state = body == null
                ? own
                : values -> own.apply(values)
                        .with(centre, problem.bodies().state(body, centre, cursor.epoch + time.at(values)));
        return values -> new Piece.Node(
                node.step(),
                cursor.epoch + time.at(values),
                duration.at(values),
                state.apply(values),
                node.clock().map(old -> new Piece.Clock(cursor.epoch + clock.at(values), old.tied())));
    }

    private Bounds sinceEpoch(Bounds date) {
        return new Bounds(date.min() - cursor.epoch, date.max() - cursor.epoch);
    }

    /** A time that is constant has been checked by the schedule. */
    void bound(int step, String key, Affine time, Bounds bounds) {
        bound(step, key, time, bounds, cursor.timeScale);
    }

    void bound(int step, String key, Affine time, Bounds bounds, double scale) {
        if (!bounds.isFree() && !time.isConstant()) {
            int row = program.row(problem.name(step) + ": " + key, time, scale, bounds);
            boolean brief = key.equals("duration") && program.guess(time) < Constants.JULIAN_DAY;
            cursor.prices.bound(
                    problem.path(step) + "." + key, brief ? Sensitivity.Per.SECOND : Sensitivity.Per.DAY, row, bounds);
        }
    }

    /** Where prices are wanted, a number of the mission is held by a row, whose multiplier is its price. */
    private Affine time(int step, String key, double guess, Bounds bounds) {
        Affine time = program.variable(guess, cursor.timeScale, cursor.prices.wanted() ? Bounds.FREE : bounds);
        if (cursor.prices.wanted()) {
            bound(step, key, time, bounds);
        }
        return time;
    }

    Affine mass(String path, double value) {
        if (!cursor.prices.wanted()) {
            return Affine.constant(value);
        }
        Affine mass = program.variable(value, problem.initialMass());
        Bounds fixed = Bounds.exactly(value);
        cursor.prices.bound(
                path, Sensitivity.Per.KILOGRAM, program.row(path, mass, problem.initialMass(), fixed), fixed);
        return mass;
    }

    /** The time at which the node's body is looked up. */
    private Affine clock(Piece.Node node) {
        if (node.clock().isEmpty()) {
            return cursor.time;
        }
        Piece.Clock guess = node.clock().get();
        double pace =
                node.after().rv().timeScale(problem.bodies().mu(node.after().centre()));
        Affine clock = program.variable(guess.time() - cursor.epoch, pace);
        if (guess.tied()) {
            program.row(problem.name(node.step()) + ": the moon's phase", clock.minus(cursor.time), cursor.timeScale);
        }
        return clock;
    }

    private void meet(int step, Constraints constraints, Affine clock) {
        String name = problem.name(step);
        int[] rows = constraints.rows().stream()
                .mapToInt(row -> program.row(name + ": " + row.name(), Affine.ZERO, 1, row.bounds()))
                .toArray();
        cursor.prices.target(step, rows);
        fill(rows, constraints, clock);
    }

    private void fill(int[] rows, Constraints constraints, Affine clock) {
        UnaryOperator<DerivativeStructure[]> relative = cursor.relativeTo(constraints.centre());
        program.add(new Formula(cursor.inputs(clock), rows, in -> {
            DerivativeStructure[] x = relative.apply(in);
            return constraints.evaluate(in[0].add(cursor.epoch), Cursor.vector(x, 0), Cursor.vector(x, 3));
        }));
    }

    private void ride(Piece.Node stay, Affine clock) {
        // Variables that follow a fast moon would hold the dates still, so none are made unless the flight goes on.
        boolean leaves = problem.graph().activities().stream()
                .skip(stay.step() + 1L)
                .filter(later -> !later.separates())
                .findFirst()
                .filter(later -> later.control() != Control.RIDE)
                .isPresent();
        resting = leaves ? null : problem.graph().ridden(stay.step());
        if (!leaves) {
            return;
        }
        cursor.centre = stay.after().centre();
        Track track = problem.bodies().track(problem.graph().ridden(stay.step()), cursor.centre);
        int[] rows = cursor.arrive(problem.name(stay.step()), stay.after().rv());
        program.add(new Formula(new Affine[] {clock}, rows, in -> cursor.motion(track, in[0])));
        problem.gravity(stay.step()).forEach(guard::pin);
    }
}
