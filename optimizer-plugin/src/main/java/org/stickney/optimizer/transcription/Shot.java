package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.shooting.Equations;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Lagrangian;

/**
 * One shooting segment: state and costate flown together from its start.
 *
 * <p>By the maximum principle its share of the Lagrangian has the derivatives p(start) in the start state, H(end)
 * in the duration, and H(end) - H(start) in the start time, once p(end) equals the multipliers of its rows. So the
 * nodes' automatic derivatives and these three make every transversality condition.
 */
public final class Shot {
    private static final int STATE = Flow.COSTATE;
    private static final int DURATION = Flow.TIME + 1;
    private static final int INPUTS = DURATION + 1;

    private final Supplier<Flow> flows;
    private final double epoch;
    /** The state, the costate, the start time and the duration. */
    private final Affine[] inputs = new Affine[INPUTS];

    private final int[] rows;
    private final int firstCostate;

    // From the last flight. The slopes are in the inputs, and the gradients are the Hamiltonian's.
    private double[] start = new double[0];
    private final double[] end = new double[Flow.SIZE];
    private final double[][] slopes = new double[Flow.SIZE][INPUTS];
    private final double[] firstGradient = new double[Flow.SIZE + 1];
    private final double[] lastGradient = new double[Flow.SIZE + 1];
    private double first;
    private double last;

    /**
     * Adds the start costate to a program, as seven variables.
     *
     * @param flows gives each thread its own
     * @param epoch the origin of {@code time}, in TDB seconds
     * @param rows those to which the end state adds
     */
    public Shot(
            Supplier<Flow> flows,
            double epoch,
            Affine time,
            Affine duration,
            Affine[] state,
            Affine[] costate,
            int firstCostate,
            int[] rows) {
        this.flows = flows;
        this.epoch = epoch;
        this.rows = rows.clone();
        this.firstCostate = firstCostate;
        System.arraycopy(state, 0, inputs, 0, STATE);
        System.arraycopy(costate, 0, inputs, STATE, STATE);
        inputs[Flow.TIME] = time;
        inputs[DURATION] = duration;
    }

    public int firstCostate() {
        return firstCostate;
    }

    /** The slot of the mass costate. */
    public int massCostate() {
        return firstCostate + Flow.MASS;
    }

    /** The state and costate at the start. */
    public double[] start(double[] values) {
        double[] z = new double[Flow.SIZE];
        Arrays.setAll(z, i -> inputs[i].at(values));
        return z;
    }

    /** Flies the segment, with its sensitivities if they are wanted. Segments may fly at the same time. */
    public void fly(double[] values, boolean linearised) {
        Flow flow = flows.get();
        start = start(values);
        double time = epoch + inputs[Flow.TIME].at(values);
        double duration = inputs[DURATION].at(values);
        if (linearised) {
            double[][] sensitivities = new double[Flow.SIZE][Flow.SIZE + 1];
            flow.propagate(time, duration, start, end, sensitivities);
            double[] rates = new double[Flow.SIZE];
            flow.rates(time + duration, end, rates);
            for (int i = 0; i < Flow.SIZE; i++) {
                System.arraycopy(sensitivities[i], 0, slopes[i], 0, Flow.SIZE + 1);
                slopes[i][DURATION] = rates[i];
            }
        } else {
            flow.propagate(time, duration, start, end);
        }
        last = flow.hamiltonian(time + duration, end, lastGradient);
        first = flow.hamiltonian(time, start, firstGradient);
    }

    /** Adds the last flight to the scaled residuals and, if there is one, to the Jacobian. */
    public void addTo(
            Lagrangian lagrangian, double[] values, double[] residuals, Equations.@Nullable Entries jacobian) {
        Sink sink = new Sink(lagrangian, residuals, jacobian);
        for (int i = 0; i < STATE; i++) {
            double perUnit = lagrangian.unit(rows[i]) / lagrangian.payoffScale();
            sink.add(rows[i], perUnit, end[i], slopes[i]);
            sink.add(
                    firstCostate + i,
                    1 / lagrangian.unit(rows[i]),
                    end[STATE + i] - values[rows[i]],
                    slopes[STATE + i]);
            if (jacobian != null) {
                jacobian.add(firstCostate + i, rows[i], -1);
            }
            double[] unit = new double[INPUTS];
            unit[STATE + i] = 1;
            sink.addStationarity(inputs[i], start[STATE + i], unit);
        }
        addHamiltonians(sink);
    }

    private void addHamiltonians(Sink sink) {
        double[] total = new double[INPUTS];
        for (int i = 0; i < Flow.SIZE; i++) {
            for (int j = 0; j < DURATION; j++) {
                total[j] += lastGradient[i] * slopes[i][j];
            }
        }
        total[Flow.TIME] += lastGradient[Flow.TIME];
        total[DURATION] = lastGradient[Flow.TIME];
        sink.addStationarity(inputs[DURATION], last, total);
        for (int j = 0; j < DURATION; j++) {
            total[j] -= firstGradient[j];
        }
        sink.addStationarity(inputs[Flow.TIME], last - first, total);
    }

    /** Scales quantities, with their derivatives in the inputs, into equations. */
    private final class Sink {
        private final Lagrangian lagrangian;
        private final double[] residuals;
        private final Equations.@Nullable Entries jacobian;

        Sink(Lagrangian lagrangian, double[] residuals, Equations.@Nullable Entries jacobian) {
            this.lagrangian = lagrangian;
            this.residuals = residuals;
            this.jacobian = jacobian;
        }

        void add(int equation, double factor, double value, double[] slopes) {
            residuals[equation] += factor * value;
            Equations.Entries entries = jacobian;
            for (int j = 0; entries != null && j < INPUTS; j++) {
                double slope = factor * slopes[j];
                if (slope != 0) {
                    lagrangian.forEachSlope(inputs[j], (slot, change) -> entries.add(equation, slot, slope * change));
                }
            }
        }

        /** Adds the derivative of the Lagrangian in one input to the equations of that input's variables. */
        void addStationarity(Affine input, double value, double[] slopes) {
            lagrangian.forEachSlope(
                    input, (slot, change) -> add(slot, change / lagrangian.payoffScale(), value, slopes));
        }
    }
}
