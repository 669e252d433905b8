package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.Function;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/**
 * One cell of thrust in a program, pointed by four angles. The multipliers of its rows are the costate at its end.
 */
final class SteeredCell {
    private final Cursor cursor;
    private final Affine[] inputs;
    private final int[] rows;
    private final SteeredFlight flight;
    private final Function<double[], State> start;
    private final Function<double[], State> end;

    /**
     * Moves the cursor's state through the cell.
     *
     * @param axes gives the axes that the angles are counted in
     * @param inputs those of {@link #motion}, with the four angles after them
     */
    SteeredCell(
            Cursor cursor,
            Piece.Phase phase,
            Mesh.Interval interval,
            Steering axes,
            Affine[] inputs,
            SteeredFlight.Accuracy accuracy) {
        this.cursor = cursor;
        this.inputs = inputs;
        Problem problem = cursor.problem;
        State before = cursor.guess();
        double middle = interval.start() + interval.duration() / 2;
        double massFlow =
                problem.performance(phase.step(), phase.at(middle), middle).massFlow();
        double[] scales = new double[SteeredFlight.INPUTS];
        Arrays.fill(scales, 1);
        System.arraycopy(cursor.scales(before.rv()), 0, scales, SteeredFlight.STATE, Flow.COSTATE);
        scales[SteeredFlight.TIME] = cursor.timeScale;
        scales[SteeredFlight.DURATION] =
                Math.min(before.rv().timeScale(problem.bodies().mu(cursor.centre)), before.mass() / massFlow);
        start = cursor.reader();
        double mass = Math.max(0.01 * before.mass(), before.mass() - interval.duration() * massFlow);
        rows = arrive(cursor, phase, interval, mass, Affine.ZERO);
        end = cursor.reader();
        Flow flow = problem.flow(phase.step(), cursor.centre, true, Problem.FINE);
        flight = new SteeredFlight(flow, cursor.epoch, axes, inputs, scales, rows, accuracy);
        cursor.program.add(flight);
    }

    /** The time, the cursor's state and the length of a cell. */
    static Affine[] motion(Cursor cursor, Affine time, Affine length) {
        Affine[] inputs = Arrays.copyOf(cursor.inputs(time), SteeredFlight.ANGLES);
        inputs[SteeredFlight.STATE + Flow.MASS] = cursor.state[Flow.MASS];
        inputs[SteeredFlight.DURATION] = length;
        return inputs;
    }

    /** Gives the cursor the state at a cell's end, and returns the rows whose multipliers are the costate there. */
    static int[] arrive(Cursor cursor, Piece.Phase phase, Mesh.Interval interval, double mass, Affine known) {
        String name = cursor.problem.name(phase.step()) + ": continuity of the path";
        double end = interval.start() + interval.duration();
        Rv arrival = phase.isInstant()
                ? cursor.guess().rv()
                : cursor.problem
                        .bodies()
                        .about(cursor.centre, phase.at(end), end)
                        .rv();
        int[] rows = Arrays.copyOf(cursor.arrive(name, arrival), Flow.COSTATE);
        cursor.state[Flow.MASS] = cursor.program.variable(mass, mass);
        rows[Flow.MASS] = cursor.program.row(name, known.minus(cursor.state[Flow.MASS]), mass);
        return rows;
    }

    static double[] multipliers(int[] rows, double[] values) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    static State with(State state, double[] costate) {
        double[] z = state.z().clone();
        System.arraycopy(costate, 0, z, Flow.COSTATE, Flow.COSTATE);
        return new State(state.centre(), z);
    }

    Steering steering(double[] values) {
        return flight.steering(arguments(values));
    }

    State start(double[] values) {
        return with(start.apply(values), flight.carryBack(arguments(values), multipliers(rows, values)));
    }

    State end(double[] values) {
        return with(end.apply(values), multipliers(rows, values));
    }

    /** With no steering yet. */
    Cell segment(double[] values, State first) {
        return Cell.segment(
                Mode.THRUST,
                cursor.epoch + inputs[SteeredFlight.TIME].at(values),
                inputs[SteeredFlight.DURATION].at(values),
                first);
    }

    private double[] arguments(double[] values) {
        return Arrays.stream(inputs).mapToDouble(input -> input.at(values)).toArray();
    }
}
