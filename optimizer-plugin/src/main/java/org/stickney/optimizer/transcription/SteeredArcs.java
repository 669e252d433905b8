package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.transcription.SteeredProblem.Steered;

/** Exact coasts, and full thrust with two angles at each end of each cell. */
final class SteeredArcs implements Discretisation {
    private static final double SHARE = 0.5;
    private static final int LEAST_THRUST_CELLS = 3;

    private final Problem problem;

    /** Impulses, masses and linear burns are the same as in shooting. */
    private final Discretisation plain;

    private final List<Function<double[], Steered>> steered = new ArrayList<>();

    SteeredArcs(Problem problem, ObjectiveScale objective) {
        this.problem = problem;
        plain = new ShootingArcs(problem, objective, objective.payoffScale(), 1, ShootingArcs.Purpose.ROOT);
    }

    List<Steered> steered(double[] values) {
        return steered.stream().map(reader -> reader.apply(values)).toList();
    }

    @Override
    public double leeway() {
        return 0;
    }

    @Override
    public Mesh mesh(Piece.Phase phase, boolean crowded) {
        if (LinearBurns.flies(problem, phase)) {
            return plain.mesh(phase, crowded);
        }
        return Mesh.of(problem, phase, SHARE, phase.mode() == Mode.THRUST ? LEAST_THRUST_CELLS : 0);
    }

    @Override
    public Affine[] impulse(Cursor cursor, Piece.Impulse impulse) {
        return plain.impulse(cursor, impulse);
    }

    @Override
    public Affine mass(Cursor cursor, int step, double guess) {
        return plain.mass(cursor, step, guess);
    }

    @Override
    public Function<double[], Flown> fly(Cursor cursor, Guard guard, Piece.Phase phase, Mesh mesh, Pace pace) {
        if (LinearBurns.flies(problem, phase)) {
            return plain.fly(cursor, guard, phase, mesh, pace);
        }
        List<Function<double[], Flown>> cells = new ArrayList<>();
        Affine now = cursor.time;
        for (int i = 0; i < pace.cells(); i++) {
            Mesh.Interval interval = mesh.intervals().get(i);
            cursor.recentre(phase.step(), interval.centre(), now);
            Affine[] inputs = SteeredCell.motion(cursor, now, pace.length(i));
            cells.add(
                    phase.mode() == Mode.THRUST
                            ? thrust(cursor, phase, interval, inputs)
                            : coast(cursor, phase, interval, inputs));
            now = now.plus(inputs[SteeredFlight.DURATION]);
        }
        return values -> {
            List<Flown> parts = cells.stream().map(cell -> cell.apply(values)).toList();
            return new Flown(
                    parts.stream().flatMap(part -> part.cells().stream()).toList(),
                    parts.stream().mapToDouble(Flown::deltaV).sum());
        };
    }

    private Function<double[], Flown> coast(Cursor cursor, Piece.Phase phase, Mesh.Interval interval, Affine[] inputs) {
        Function<double[], State> start = cursor.reader();
        Affine mass = cursor.state[Flow.MASS];
        int[] rows = SteeredCell.arrive(cursor, phase, interval, cursor.program.guess(mass), mass);
        Function<double[], State> end = cursor.reader();
        Supplier<Flow> flow = problem.flows(phase.step(), cursor.centre, false, Problem.FINE);
        cursor.program.add(new Drift(flow, flow, cursor.epoch, inputs, Arrays.copyOf(rows, Flow.MASS)));
        return values -> {
            double time = cursor.epoch + inputs[SteeredFlight.TIME].at(values);
            double duration = inputs[SteeredFlight.DURATION].at(values);
            double[] z = SteeredCell.with(end.apply(values), SteeredCell.multipliers(rows, values))
                    .z();
            flow.get().propagate(time + duration, -duration, z, z);
            State first = SteeredCell.with(start.apply(values), Arrays.copyOfRange(z, Flow.COSTATE, Flow.SIZE));
            return new Flown(List.of(Cell.segment(Mode.COAST, time, duration, first)), 0);
        };
    }

    private Function<double[], Flown> thrust(
            Cursor cursor, Piece.Phase phase, Mesh.Interval interval, Affine[] motion) {
        Program program = cursor.program;
        int step = phase.step();
        Steering guess = steering(phase, interval);
        double[] angles = {
            guess.start().azimuth(),
            guess.start().elevation(),
            guess.end().azimuth(),
            guess.end().elevation()
        };
        Affine[] inputs = Arrays.copyOf(motion, SteeredFlight.INPUTS);
        // Under tangential thrust the angles only choose between along and against.
        boolean tangential = problem.activity(step).steering() == SteeringLaw.TANGENTIAL;
        for (int i = 0; i < angles.length; i++) {
            inputs[SteeredFlight.ANGLES + i] = tangential ? Affine.constant(angles[i]) : program.variable(angles[i], 1);
        }
        SteeredCell cell = new SteeredCell(cursor, phase, interval, guess, inputs, SteeredFlight.Accuracy.ROUGH);
        Function<double[], Steered> reader = values -> {
            Steering steering = cell.steering(values);
            return new Steered(
                    cell.segment(values, along(steering.direction(0), cell.start(values))),
                    along(steering.direction(1), cell.end(values)),
                    steering);
        };
        if (!tangential) {
            steered.add(reader);
        }
        return values -> {
            Steered solved = reader.apply(values);
            return new Flown(
                    List.of(solved.cell()),
                    problem.deltaV(
                            step, tangential ? solved.cell() : solved.cell().steered(solved.steering())));
        };
    }

    /** Follows the guess's primer. The axes keep its turn near their equator, away from the angles' singularity. */
    private static Steering steering(Piece.Phase phase, Mesh.Interval interval) {
        Vector3D[] primers = new Vector3D[3];
        Arrays.setAll(primers, i -> {
            State state = phase.at(interval.start() + i * interval.duration() / 2);
            return state.primer().getNorm() > 0 ? state.primer().normalize() : Vector3D.PLUS_I;
        });
        Vector3D normal = primers[1].crossProduct(primers[2].subtract(primers[0]));
        Vector3D zAxis = normal.getNorm() > 1e-6 ? normal.normalize() : primers[1].orthogonal();
        return new Steering(
                primers[1], zAxis, angles(primers[0], primers[1], zAxis), angles(primers[2], primers[1], zAxis));
    }

    private static Steering.Angles angles(Vector3D direction, Vector3D xAxis, Vector3D zAxis) {
        Vector3D local = new Vector3D(
                direction.dotProduct(xAxis),
                direction.dotProduct(zAxis.crossProduct(xAxis)),
                direction.dotProduct(zAxis));
        return new Steering.Angles(local.getAlpha(), local.getDelta());
    }

    /** The same state with its primer turned, and never zero, so that it always shows the direction. */
    private static State along(Vector3D direction, State state) {
        double[] z = state.z().clone();
        double size = Math.max(state.primer().getNorm(), 1e-30);
        System.arraycopy(direction.scalarMultiply(size).toArray(), 0, z, Flow.VELOCITY_COSTATE, 3);
        return new State(state.centre(), z);
    }
}
