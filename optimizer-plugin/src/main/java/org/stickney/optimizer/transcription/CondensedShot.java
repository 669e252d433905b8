package org.stickney.optimizer.transcription;

import java.util.Arrays;
import org.stickney.api.dynamics.Flow;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.ControlledTerm;
import org.stickney.optimizer.nlp.Matrices;
import org.stickney.optimizer.nlp.Vectors;

/**
 * A shooting segment as a term of an NLP, from a start time, a state and a duration to the state at the end. Its own
 * variables are the start costate, which sets the steering.
 *
 * <p>Let X and P be the derivatives of the end state and costate, in the inputs y and in the start costate p. The end
 * costate must become the weights w, so dp = P_p^-1 (w - p(end) - P_y dy). With G = X_p P_p^-1, the Jacobian is then X_y - G P_y
 * and the response to the weights is G. The gradient of the weighted sum is the one that {@link Shot} states.
 */
final class CondensedShot extends ControlledTerm {
    private static final int SIZE = Flow.COSTATE;
    private static final int TIME = SIZE;
    private static final int DURATION = SIZE + 1;
    private static final int INPUTS = SIZE + 2;

    private final Flight flight;
    private final double[][] inverse = new double[SIZE][];

    /** P_p^-1 P_y. */
    private final double[][] feedback = new double[SIZE][INPUTS];

    /** The inputs are the state, the start time and the duration. */
    CondensedShot(Flight flight, Affine[] inputs, Affine[] costate, int[] rows) {
        super(inputs, costate, rows);
        this.flight = flight;
    }

    @Override
    protected boolean isIndependent() {
        return true;
    }

    @Override
    protected void evaluate(double[] arguments, int order, double[] weights) {
        double[] start = Arrays.copyOf(arguments, Flow.SIZE);
        System.arraycopy(arguments, INPUTS, start, Flow.COSTATE, SIZE);
        System.arraycopy(flight.fly(arguments[TIME], arguments[DURATION], start), 0, values, 0, SIZE);
        System.arraycopy(flight.end(), Flow.COSTATE, suited, 0, SIZE);
        if (order > 0) {
            condense(flight.linearise());
        }
    }

    private void condense(Flight.Slopes slopes) {
        double[][] end = slopes.end();
        Arrays.setAll(inverse, i -> Arrays.copyOfRange(end[SIZE + i], Flow.COSTATE, Flow.SIZE));
        conjugate = Matrices.invert(inverse) < 0;
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < INPUTS; j++) {
                double sum = 0;
                for (int k = 0; k < SIZE; k++) {
                    sum += inverse[i][k] * end[SIZE + k][column(j)];
                }
                feedback[i][j] = sum;
            }
        }
        for (int i = 0; i < SIZE; i++) {
            eliminate(end[i], jacobian[i]);
            for (int j = 0; j < SIZE; j++) {
                double sum = 0;
                for (int k = 0; k < SIZE; k++) {
                    sum += end[i][Flow.COSTATE + k] * inverse[k][j];
                }
                response[i][j] = sum;
                hessian[i][j] = -feedback[i][j];
            }
        }
        eliminate(slopes.gain(), hessian[TIME]);
        eliminate(slopes.last(), hessian[DURATION]);
        for (int i = 0; i < SIZE; i++) {
            hessian[i][TIME] = -feedback[i][TIME];
            hessian[i][DURATION] = -feedback[i][DURATION];
        }
    }

    /** From a quantity's derivatives at a fixed start costate to those at a fixed end costate. */
    private void eliminate(double[] slopes, double[] out) {
        for (int j = 0; j < INPUTS; j++) {
            double sum = slopes[column(j)];
            for (int k = 0; k < SIZE; k++) {
                sum -= slopes[Flow.COSTATE + k] * feedback[k][j];
            }
            out[j] = sum;
        }
    }

    private static int column(int input) {
        return input < SIZE ? input : input + SIZE;
    }

    @Override
    protected double[] follow(double[] change, double[] weights) {
        double[] miss = Vectors.sum(weights, -1, suited);
        double[] costate = new double[SIZE];
        Arrays.setAll(costate, i -> Vectors.dot(inverse[i], miss) - Vectors.dot(feedback[i], change));
        return costate;
    }
}
