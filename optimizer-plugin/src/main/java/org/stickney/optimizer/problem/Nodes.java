package org.stickney.optimizer.problem;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.model.Piece;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.State;
import org.stickney.optimizer.program.Affine;
import org.stickney.optimizer.program.Formula;
import org.stickney.optimizer.program.Program;

/** The conditions of depart, reach, drop and stay. They are the same on every rung. */
final class Nodes {
    private final Cursor cursor;
    private final Guard guard;
    private final Scene scene;
    private final Program program;
    private Affine departure = Affine.ZERO;

    Nodes(Cursor cursor, Guard guard) {
        this.cursor = cursor;
        this.guard = guard;
        scene = cursor.scene;
        program = cursor.program;
    }

    Affine elapsed() {
        return cursor.time.minus(departure);
    }

    Reader add(Piece.Node node) {
        Step step = scene.step(node.step());
        String name = scene.name(node.step());
        Affine duration = Affine.ZERO;
        if (step instanceof Step.Depart depart) {
            Bounds date = scene.schedule().startsAtOrigin()
                    ? Bounds.exactly(0)
                    : depart.timing().tdbSeconds();
            departure = program.variable(0, cursor.timeScale, sinceEpoch(date));
            cursor.time = departure;
            cursor.renew(node.after().rv());
        } else if (step instanceof Step.Reach reach) {
            bound(name + ": date", cursor.time, sinceEpoch(reach.timing().tdbSeconds()));
            bound(name + ": elapsed", elapsed(), reach.timing().elapsed());
        } else if (step instanceof Step.Drop drop) {
            cursor.state[Flow.MASS] = cursor.state[Flow.MASS].plus(-drop.mass());
        } else if (step instanceof Step.Stay stay) {
            guard.close(node.step(), cursor.time);
            Bounds allowed = stay.span().duration();
            duration = program.variable(
                    node.duration(), cursor.timeScale, new Bounds(Math.max(0, allowed.min()), allowed.max()));
            cursor.setTime(name, cursor.time.plus(duration));
        }
        Affine clock = clock(node);
        if (step instanceof Step.Target target) {
            scene.constraints(node.step()).ifPresent(constraints -> meet(name, constraints, clock));
            pin(node.step(), target.place());
        } else if (step instanceof Step.Stay) {
            ride(node, clock);
        }
        return reader(node, duration, clock);
    }

    private Reader reader(Piece.Node node, Affine duration, Affine clock) {
        Affine time = cursor.time;
        Function<double[], State> state = cursor.reader();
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
    void bound(String name, Affine time, Bounds bounds) {
        if (!bounds.isFree() && !time.isConstant()) {
            program.row(name, time, cursor.timeScale, bounds);
        }
    }

    /** The time at which the node's body is looked up. */
    private Affine clock(Piece.Node node) {
        if (node.clock().isEmpty()) {
            return cursor.time;
        }
        Piece.Clock guess = node.clock().get();
        double pace = node.after().rv().timeScale(scene.sky().mu(node.after().centre()));
        Affine clock = program.variable(guess.time() - cursor.epoch, pace);
        if (guess.tied()) {
            program.row(scene.name(node.step()) + ": the moon's phase", clock.minus(cursor.time), cursor.timeScale);
        }
        return clock;
    }

    private void meet(String name, Constraints constraints, Affine clock) {
        int[] rows = constraints.rows().stream()
                .mapToInt(row -> program.row(name + ": " + row.name(), Affine.ZERO, 1, row.bounds()))
                .toArray();
        UnaryOperator<DerivativeStructure[]> relative = cursor.relativeTo(constraints.centre());
        program.add(new Formula(cursor.inputs(clock), rows, in -> {
            DerivativeStructure[] x = relative.apply(in);
            return constraints.evaluate(in[0].add(cursor.epoch), Cursor.vector(x, 0), Cursor.vector(x, 3));
        }));
    }

    private void pin(int step, Place place) {
        guard.watch(step);
        if (place instanceof Place.OnOrbit orbit) {
            if (orbit.bounds(OrbitElement.ALTITUDE).isFixed()
                    || orbit.bounds(OrbitElement.RADIUS).isFixed()) {
                guard.pin(orbit.around());
            }
        } else if (!(place instanceof Place.Anywhere)) {
            scene.gravity(step).forEach(guard::pin);
        }
    }

    private void ride(Piece.Node stay, Affine clock) {
        cursor.centre = stay.after().centre();
        Track track = scene.sky().track(scene.ridden(stay.step()), cursor.centre);
        int[] rows = cursor.arrive(scene.name(stay.step()), stay.after().rv());
        program.add(new Formula(new Affine[] {clock}, rows, in -> cursor.motion(track, in[0])));
        scene.gravity(stay.step()).forEach(guard::pin);
    }
}
