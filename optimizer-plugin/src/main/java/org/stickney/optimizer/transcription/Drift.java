package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.Supplier;
import org.stickney.api.dynamics.Flow;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Term;

/**
 * A coast as a term: from a start time, a duration, a position, a velocity and a mass to the position and velocity at
 * the end.
 *
 * <p>Its second derivatives cost no more than a shooting segment's first. For weights p at the end, the gradient
 * of p.x(end) in the start state is the costate at the start, so the Hessian is that costate's sensitivity at
 * fixed p. In the times the gradient is H(end) - H(start) and H(end).
 */
final class Drift extends Term {
    private static final int TIME = 0;
    private static final int STATE = 1;
    private static final int DURATION = 8;
    private static final int SIZE = Flow.COSTATE;

    private final Supplier<Flow> flows;
    private final Supplier<Flow> roughFlows;
    private final double epoch;
    private double[] flown = new double[0];
    private final double[] start = new double[Flow.SIZE];
    private final double[] end = new double[Flow.SIZE];
    private final double[][] sensitivities = new double[Flow.SIZE][Flow.SIZE + 1];

    /** The inputs are the time, the position, the velocity, the mass and the duration. Each thread gets its own flows, the rough one for the derivatives. */
    Drift(Supplier<Flow> flows, Supplier<Flow> roughFlows, double epoch, Affine[] inputs, int[] rows) {
        super(inputs, rows);
        this.flows = flows;
        this.roughFlows = roughFlows;
        this.epoch = epoch;
    }

    @Override
    protected boolean isIndependent() {
        return true;
    }

    @Override
    protected void evaluate(double[] arguments, int order, double[] weights) {

        double time = epoch + arguments[TIME];
        double duration = arguments[DURATION];
        System.arraycopy(arguments, STATE, start, 0, SIZE);
        if (!Arrays.equals(arguments, flown)) {
            flown = new double[0];
            flows.get().coast(time, duration, start, values);
            flown = arguments;
        }
        if (order == 0) {
            return;
        }
        Flow flow = roughFlows.get();
        // The last Jacobian carries the weights back to the start. Its error vanishes as the steps do.
        for (int i = 0; i < SIZE; i++) {
            start[Flow.COSTATE + i] = 0;
            for (int k = 0; k < weights.length; k++) {
                start[Flow.COSTATE + i] += sensitivities[k][i] * weights[k];
            }
        }
        flow.propagate(time, duration, start, end, sensitivities);

        double[] first = new double[Flow.SIZE + 1];
        double[] last = new double[Flow.SIZE + 1];
        flow.hamiltonian(time, start, first);
        flow.hamiltonian(time + duration, end, last);
        for (int k = 0; k < values.length; k++) {
            System.arraycopy(sensitivities[k], 0, jacobian[k], STATE, SIZE);
            jacobian[k][TIME] = sensitivities[k][Flow.TIME];
            jacobian[k][DURATION] = last[Flow.COSTATE + k];
        }
        fillHessian(first, last);
    }

    /** From the gradients of the Hamiltonian at the two ends. */
    private void fillHessian(double[] first, double[] last) {
        double durations = last[Flow.TIME];
        double mixed = last[Flow.TIME];
        double times = -first[Flow.TIME];
        for (int i = 0; i < SIZE; i++) {
            double[] row = hessian[STATE + i];
            Arrays.fill(row, 0);
            for (int k = 0; k < SIZE; k++) {
                double back = sensitivities[k][i];
                double[] costate = sensitivities[Flow.COSTATE + k];
                for (int j = 0; j < SIZE; j++) {
                    row[STATE + j] -= back * costate[j];
                }
                row[TIME] -= back * costate[Flow.TIME];
                row[DURATION] += back * last[k];
            }
            hessian[TIME][STATE + i] = row[TIME];
            hessian[DURATION][STATE + i] = row[DURATION];
            durations += last[i] * last[Flow.COSTATE + i];
            mixed += last[i] * sensitivities[i][Flow.TIME];
            times -= first[Flow.COSTATE + i] * row[TIME];
        }
        hessian[DURATION][DURATION] = durations;
        hessian[TIME][DURATION] = mixed;
        hessian[DURATION][TIME] = mixed;
        hessian[TIME][TIME] = mixed + times;
    }
}
