package org.stickney.optimizer.transcription;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.shooting.Equations;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.nlp.Term;

/**
 * One shooting segment: state and costate flown together from its start.
 *
 * <p>By the maximum principle its share of the Lagrangian has the derivatives p(start) in the start state, H(end)
 * in the duration, and H(end) - H(start) in the start time, once p(end) equals the multipliers of its rows. So the
 * nodes' automatic derivatives and these three make every transversality condition.
 */
public final class Shot {
    private static final int STATE = Flow.COSTATE;
    private static final int DURATION = Flight.DURATION;
    private static final int INPUTS = Flight.INPUTS;

    private static final Flight.Slopes NO_SLOPES =
            new Flight.Slopes(new double[Flow.SIZE][INPUTS], new double[INPUTS], new double[INPUTS]);

    private final Flight flight;
    /** The state, the costate, the start time and the duration. */
    private final Affine[] inputs = new Affine[INPUTS];

    private final int[] rows;
    private final int firstCostate;

    // From the last flight.
    private Flight.@Nullable Slopes slopes;
    private double[] hamiltonians = new double[0];

    /** The costate is seven successive variables, and the end state adds to the rows. */
    Shot(Flight flight, Affine time, Affine duration, Affine[] state, Affine[] costate, int firstCostate, int[] rows) {
        this.flight = flight;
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

    /** The same segment for the interior-point method. */
    Term condensed() {
        Affine[] others = Arrays.copyOf(inputs, STATE + 2);
        System.arraycopy(inputs, Flow.TIME, others, STATE, 2);
        return new CondensedShot(flight, others, Arrays.copyOfRange(inputs, STATE, Flow.SIZE), rows);
    }

    /** The state and costate at the start. */
    public double[] start(double[] values) {
        double[] z = new double[Flow.SIZE];
        Arrays.setAll(z, i -> inputs[i].at(values));
        return z;
    }

    /** Flies the segment, with its sensitivities if they are wanted. Segments may fly at the same time. */
    public void fly(double[] values, boolean linearised) {
        flight.fly(inputs[Flow.TIME].at(values), inputs[DURATION].at(values), start(values));
        hamiltonians = flight.hamiltonians();
        slopes = linearised ? flight.linearise() : null;
    }

    /** Adds the last flight to the scaled residuals and, if there is one, to the Jacobian. */
    public void addTo(
            Lagrangian lagrangian, double[] values, double[] residuals, Equations.@Nullable Entries jacobian) {
        Sink sink = new Sink(lagrangian, residuals, jacobian);
        double[] start = flight.start();
        double[] end = flight.end();
        Flight.Slopes flown = slopes == null ? NO_SLOPES : slopes;
        slopes = null;
        for (int i = 0; i < STATE; i++) {
            double perUnit = lagrangian.unit(rows[i]) / lagrangian.payoffScale();
            sink.add(rows[i], perUnit, end[i], flown.end()[i]);
            sink.add(
                    firstCostate + i,
                    1 / lagrangian.unit(rows[i]),
                    end[STATE + i] - values[rows[i]],
                    flown.end()[STATE + i]);
            if (jacobian != null) {
                jacobian.add(firstCostate + i, rows[i], -1);
            }
            double[] unit = new double[INPUTS];
            unit[STATE + i] = 1;
            sink.addStationarity(inputs[i], start[STATE + i], unit);
        }
        sink.addStationarity(inputs[DURATION], hamiltonians[1], flown.last());
        sink.addStationarity(inputs[Flow.TIME], hamiltonians[1] - hamiltonians[0], flown.gain());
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
