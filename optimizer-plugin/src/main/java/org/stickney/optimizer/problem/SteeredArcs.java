package org.stickney.optimizer.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.model.Cell;
import org.stickney.optimizer.model.Mode;
import org.stickney.optimizer.model.Piece;
import org.stickney.optimizer.model.Rv;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.State;
import org.stickney.optimizer.problem.SteeredProblem.Steered;
import org.stickney.optimizer.program.Affine;
import org.stickney.optimizer.program.Program;

/** Exact coasts, and full thrust with two angles at each end of each cell. */
final class SteeredArcs implements Discretisation {
    private static final double SHARE = 0.5;
    private static final int LEAST_THRUST_CELLS = 3;

    /** Simpson's rule takes this many intervals for the delta-v of a cell whose exhaust velocity varies. */
    private static final int QUADRATURE = 32;

    private final Scene scene;

    /** Impulses and masses are plain variables here too. */
    private final Discretisation plain;

    private final List<Function<double[], Steered>> steered = new ArrayList<>();

    SteeredArcs(Scene scene, Worth worth) {
        this.scene = scene;
        plain = new ShootingArcs(scene, worth, worth.payoffScale());
    }

    List<Steered> steered(double[] values) {
        return steered.stream().map(reader -> reader.apply(values)).toList();
    }

    @Override
    public double leeway() {
        return 0;
    }

    @Override
    public Mesh mesh(Piece.Phase phase) {
        return Mesh.of(scene, phase, SHARE, phase.mode() == Mode.THRUST ? LEAST_THRUST_CELLS : 0);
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
        List<Function<double[], Flown>> cells = new ArrayList<>();
        Affine now = cursor.time;
        for (int i = 0; i < pace.cells(); i++) {
            Mesh.Interval interval = mesh.intervals().get(i);
            cursor.recentre(phase.step(), interval.centre(), now);
            Affine[] inputs = Arrays.copyOf(cursor.inputs(now), SteeredFlight.ANGLES);
            inputs[SteeredFlight.STATE + Flow.MASS] = cursor.state[Flow.MASS];
            inputs[SteeredFlight.DURATION] = pace.length(i);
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

    /** Gives the cursor the state at a cell's end, and returns the rows whose multipliers are the costate there. */
    private int[] arrive(Cursor cursor, Piece.Phase phase, Mesh.Interval interval, double mass, Affine known) {
        String name = scene.name(phase.step()) + ": continuity of the path";
        double end = interval.start() + interval.duration();
        Rv arrival = phase.isInstant()
                ? cursor.guess().rv()
                : scene.sky().about(cursor.centre, phase.at(end), end).rv();
        int[] rows = Arrays.copyOf(cursor.arrive(name, arrival), Flow.COSTATE);
        cursor.state[Flow.MASS] = mass(cursor, phase.step(), mass);
        rows[Flow.MASS] = cursor.program.row(name, known.minus(cursor.state[Flow.MASS]), mass);
        return rows;
    }

    private Function<double[], Flown> coast(Cursor cursor, Piece.Phase phase, Mesh.Interval interval, Affine[] inputs) {
        Function<double[], State> start = cursor.reader();
        Affine mass = cursor.state[Flow.MASS];
        int[] rows = arrive(cursor, phase, interval, cursor.program.guess(mass), mass);
        Function<double[], State> end = cursor.reader();
        Flow flow = scene.flow(phase.step(), cursor.centre, false, Scene.FINE);
        cursor.program.add(new Drift(flow, cursor.epoch, inputs, Arrays.copyOf(rows, Flow.MASS)));
        return values -> {
            double time = cursor.epoch + inputs[SteeredFlight.TIME].at(values);
            double duration = inputs[SteeredFlight.DURATION].at(values);
            double[] z = with(end.apply(values), multipliers(rows, values)).z();
            flow.propagate(time + duration, -duration, z, z);
            State first = with(start.apply(values), Arrays.copyOfRange(z, Flow.COSTATE, Flow.SIZE));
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
        for (int i = 0; i < angles.length; i++) {
            inputs[SteeredFlight.ANGLES + i] = program.variable(angles[i], 1);
        }

        State before = cursor.guess();
        double middle = interval.start() + interval.duration() / 2;
        double massFlow = scene.performance(step, phase.at(middle), middle).massFlow();
        double[] scales = new double[SteeredFlight.INPUTS];
        Arrays.fill(scales, 1);
        System.arraycopy(cursor.scales(before.rv()), 0, scales, SteeredFlight.STATE, Flow.COSTATE);
        scales[SteeredFlight.TIME] = cursor.timeScale;
        scales[SteeredFlight.DURATION] =
                Math.min(before.rv().timeScale(scene.sky().mu(cursor.centre)), before.mass() / massFlow);

        Function<double[], State> start = cursor.reader();
        double mass = Math.max(0.01 * before.mass(), before.mass() - interval.duration() * massFlow);
        int[] rows = arrive(cursor, phase, interval, mass, Affine.ZERO);
        Function<double[], State> end = cursor.reader();
        SteeredFlight flight = new SteeredFlight(
                scene.flow(step, cursor.centre, true, Scene.FINE), cursor.epoch, guess, inputs, scales, rows);
        program.add(flight);

        Function<double[], double[]> arguments = values ->
                Arrays.stream(inputs).mapToDouble(input -> input.at(values)).toArray();
        Function<double[], Steered> reader = values -> {
            double[] given = arguments.apply(values);
            Steering steering = flight.steering(given);
            double[] costate = multipliers(rows, values);
            State first = with(start.apply(values), along(steering.direction(0), flight.carryBack(given, costate)));
            return new Steered(
                    Cell.segment(
                            Mode.THRUST,
                            cursor.epoch + given[SteeredFlight.TIME],
                            given[SteeredFlight.DURATION],
                            first),
                    with(end.apply(values), along(steering.direction(1), costate)),
                    steering);
        };
        steered.add(reader);
        return values -> {
            Steered solved = reader.apply(values);
            return new Flown(List.of(solved.cell()), deltaV(step, solved, flight, arguments.apply(values)));
        };
    }

    private double deltaV(int step, Steered solved, SteeredFlight flight, double[] arguments) {
        Cell cell = solved.cell();
        OptionalDouble exhaust = scene.thruster(step).orElseThrow().exhaustVelocity();
        if (exhaust.isPresent()) {
            return exhaust.getAsDouble()
                    * Math.log(cell.state().mass() / solved.end().mass());
        }
        double simpson = 0;
        for (int i = 0; i <= QUADRATURE; i++) {
            double share = (double) i / QUADRATURE;
            State state = new State(cell.state().centre(), Arrays.copyOf(flight.part(arguments, share), Flow.SIZE));
            double weight = i % QUADRATURE == 0 ? 1 : 2 + 2 * (i % 2);
            simpson += weight
                    * scene.performance(step, state, cell.start() + share * cell.duration())
                            .thrust()
                    / state.mass();
        }
        return simpson * cell.duration() / (3 * QUADRATURE);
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

    private static double[] multipliers(int[] rows, double[] values) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** The same costate with its primer turned, and never zero, so that it always shows the direction. */
    private static double[] along(Vector3D direction, double[] costate) {
        double[] turned = costate.clone();
        double size = Math.max(Rv.vector(costate, Flow.VELOCITY).getNorm(), 1e-30);
        System.arraycopy(direction.scalarMultiply(size).toArray(), 0, turned, Flow.VELOCITY, 3);
        return turned;
    }

    private static State with(State state, double[] costate) {
        double[] z = state.z().clone();
        System.arraycopy(costate, 0, z, Flow.COSTATE, Flow.COSTATE);
        return new State(state.centre(), z);
    }
}
