package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** The program of a whole mission, laid on a guess, and the way back from its solution to a trajectory. */
final class Transcription {
    private static final int MOST_TERMS = 12;
    private static final double MOST_DAMPED = 300;

    private final Problem problem;
    private final ObjectiveScale objective;
    private final Discretisation arcs;
    private final Cursor cursor;
    private final Guard guard;
    private final Nodes nodes;
    private final Staging staging;
    private final Program program;

    private final List<Reader> readers = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> distortions = new ArrayList<>();

    Transcription(Problem problem, Trajectory guess, ObjectiveScale objective, Discretisation arcs, Prices prices) {
        this.problem = problem;
        this.objective = objective;
        this.arcs = arcs;

        boolean[] crowded = new boolean[problem.steps()];
        for (int step = 0; step < crowded.length; step++) {
            crowded[step] = guess.isCrowded(step);
        }
        List<Mesh> meshes = guess.phases().stream()
                .map(phase -> arcs.mesh(phase, crowded[phase.step()]))
                .toList();
        cursor = new Cursor(problem, guess, prices, timeScale(guess, meshes));
        cursor.program.dilute(arcs.dilution(
                meshes.stream().mapToInt(mesh -> mesh.intervals().size()).sum()));
        guard = new Guard(cursor, arcs.leeway());
        nodes = new Nodes(cursor, guard);
        staging = new Staging(cursor, nodes, guess);
        program = cursor.program;
        Iterator<Mesh> nextMesh = meshes.iterator();
        for (int step = 0; step < problem.steps(); step++) {
            int index = step;
            addStep(
                    step,
                    guess.pieces().stream()
                            .filter(piece -> piece.step() == index)
                            .toList(),
                    nextMesh);
        }
        guard.close(problem.steps() - 1, cursor.time);
        Affine delivered = staging.close();
        switch (problem.mission().objective()) {
            case MAX_MASS -> program.addPayoff(delivered);
            case MIN_TIME -> program.addPayoff(nodes.elapsed().times(-1));
            case MIN_DELTA_V -> {}
        }
    }

    /** The change of a date that changes the trajectory by about its own size. */
    private double timeScale(Trajectory guess, List<Mesh> meshes) {
        double spiral = meshes.stream()
                .filter(Mesh::crowded)
                .mapToDouble(mesh -> mesh.time(cell -> true))
                .sum();
        return Math.max(
                Mesh.SPIRAL_SCALE * spiral,
                meshes.stream().mapToDouble(Mesh::timeScale).max().orElseGet(() -> pace(guess)));
    }

    private double pace(Trajectory guess) {
        State start = ((Piece.Node) guess.pieces().get(0)).after();
        return start.rv().timeScale(problem.bodies().mu(start.centre()));
    }

    Program program() {
        return program;
    }

    Trajectory read(double[] values) {
        return new Trajectory(
                readers.stream().map(reader -> reader.read(values)).toList());
    }

    /** The largest factor by which a solution has stretched or squeezed cells that matter; 1 if none. */
    double distortion(double[] values) {
        return distortions.stream()
                .mapToDouble(distortion -> distortion.applyAsDouble(values))
                .reduce(1, Math::max);
    }

    private void addStep(int step, List<Piece> pieces, Iterator<Mesh> meshes) {
        boolean single = pieces.stream().filter(Piece.Phase.class::isInstance).count() == 1 && !cursor.prices.wanted();
        Bounds allowed =
                problem.control(step).takesTime() ? problem.activity(step).duration() : Bounds.FREE;
        Affine massBefore = cursor.state[Flow.MASS];
        Affine total = Affine.ZERO;
        Affine start = cursor.time;
        double scale = 0;
        for (int next = 1; next <= pieces.size(); next++) {
            Piece piece = pieces.get(next - 1);
            if (piece instanceof Piece.Node node) {
                staging.separate(node);
                readers.add(nodes.add(node));
            } else if (piece instanceof Piece.Impulse impulse) {
                addImpulse(impulse);
            } else if (piece instanceof Piece.Contact contact) {
                guard.touch(step, contact.constraint());
                readers.add(values -> contact);
            } else if (piece instanceof Piece.Phase phase) {
                Mesh mesh = meshes.next();
                scale = Math.max(scale, durationScale(phase, mesh));
                // An elastic impulse stays where it is. Once it has vanished, nothing would hold it.

                boolean held = next < pieces.size() && Elastic.is(problem, pieces.get(next));
                total = total.plus(addPhase(
                        phase, mesh, held ? Bounds.exactly(phase.duration()) : single ? allowed : Bounds.FREE));
            }
        }
        staging.book(step, massBefore);
        if (!single) {
            // A sum over many phases would keep them all in the factorisation's front.
            total = total.terms() > MOST_TERMS ? cursor.time.minus(start) : total;
            nodes.bound(
                    step,
                    "duration",
                    total,
                    allowed.min() > 0 || allowed.isFixed() ? allowed : Bounds.atMost(allowed.max()),
                    scale);
        }
        if (problem.control(step).isPowered() && problem.mission().objective() == Objective.MIN_DELTA_V) {
            double exhaust = problem.exhaustVelocity(step);
            program.add(new Formula(
                    new Affine[] {massBefore, cursor.state[Flow.MASS]},
                    new int[] {Program.PAYOFF},
                    in -> Cursor.outputs(in[1].divide(in[0]).log().multiply(exhaust))));
        }
    }

    private Affine addPhase(Piece.Phase phase, Mesh mesh, Bounds allowed) {
        int step = phase.step();
        guard.watch(phase, 1);

        guard.close(step, cursor.time);
        double rigid = mesh.rigid();
        double least = Math.min(Math.max(allowed.min(), 1.1 * rigid), allowed.max());
        double scale = durationScale(phase, mesh);
        Affine duration = program.variable(phase.duration(), scale, new Bounds(least, allowed.max()));
        if (phase.mode() == Mode.COAST && !problem.shadows(step).isEmpty()) {
            // An eclipse lasts as the root of its depth, so the payoff curves upwards in a short one.
            program.damp(duration, Math.max(1, Math.min(MOST_DAMPED, 0.5 * scale / phase.duration())));
        }
        Affine start = cursor.time;
        Pace pace = new Pace(cursor, step, mesh, duration, arcs.sweep(phase, mesh));
        Function<double[], Discretisation.Flown> flight = arcs.fly(cursor, guard, phase, mesh, pace);
        cursor.setTime(problem.name(step), start.plus(duration));
        guard.watch(phase, -1);
        distortions.add(values -> pace.distortion(values, scale));
        readers.add(values -> {
            Discretisation.Flown flown = flight.apply(values);
            return new Piece.Phase(
                    step,
                    phase.mode(),
                    cursor.epoch + start.at(values),
                    duration.at(values),
                    Cell.join(problem, step, flown.cells()),
                    flown.cells(),
                    flown.deltaV());
        });
        return duration;
    }

    /** The change of a duration that changes the trajectory by about its own size. */
    private double durationScale(Piece.Phase phase, Mesh mesh) {
        double scale = mesh.timeScale();
        if (phase.mode() == Mode.THRUST && !mesh.winds()) {
            double thrust = problem.performance(phase.step(), cursor.guess(), phase.start())
                    .thrust();
            scale = Math.min(scale, objective.deltaV() * program.guess(cursor.state[Flow.MASS]) / thrust);
        }
        return scale;
    }

    private void addImpulse(Piece.Impulse impulse) {
        int step = impulse.step();
        Affine[] change = arcs.impulse(cursor, impulse);
        TangentialSteering.hold(cursor, step, cursor.time, change);
        for (int i = 0; i < 3; i++) {
            cursor.state[Flow.VELOCITY + i] = cursor.state[Flow.VELOCITY + i].plus(change[i + 1]);
        }
        if (Elastic.is(problem, impulse)) {
            program.addPayoff(change[0].times(-arcs.elasticPrice()));
        } else {
            pay(cursor, arcs, step, change[0]);
        }
        if (!change[0].isConstant()) {
            problem.activity(step).flyby().ifPresent(body -> guard.apsis(step, body));
        }
        Affine time = cursor.time;
        Function<double[], State> after = cursor.reader();
        readers.add(values -> new Piece.Impulse(
                step,
                cursor.epoch + time.at(values),
                new Vector3D(change[1].at(values), change[2].at(values), change[3].at(values)),
                after.apply(values)));
    }

    /** Charges an impulse of a size to the mass, by the rocket equation, and to the payoff. */
    static void pay(Cursor cursor, Discretisation arcs, int step, Affine size) {
        Problem problem = cursor.problem;
        Program program = cursor.program;
        if (problem.mission().objective() == Objective.MIN_DELTA_V) {
            program.addPayoff(size.times(-1));
        }
        if (problem.engine(step).isPresent() && !size.isConstant()) {
            double exhaust = problem.exhaustVelocity(step);
            Affine before = cursor.state[Flow.MASS];
            Affine after = arcs.mass(cursor, step, program.guess(before) * Math.exp(-program.guess(size) / exhaust));
            int row = program.row(problem.name(step) + ": mass", after.times(-1), program.guess(after));
            program.add(new Formula(
                    new Affine[] {before, size},
                    new int[] {row},
                    in -> Cursor.outputs(in[1].divide(-exhaust).exp().multiply(in[0]))));
            cursor.state[Flow.MASS] = after;
        }
    }
}
