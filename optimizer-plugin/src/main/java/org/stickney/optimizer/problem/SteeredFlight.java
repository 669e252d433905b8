package org.stickney.optimizer.problem;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.linear.Vectors;
import org.stickney.optimizer.program.Affine;
import org.stickney.optimizer.program.Term;

/**
 * Thrust under linear steering, as a term: from a time, a state, a duration and four angles to the state at the end.
 * Its integration has fixed steps, so it is smooth, and differences give its derivatives under any force and engine.
 */
final class SteeredFlight extends Term {
    static final int TIME = 0;
    static final int STATE = 1;
    static final int DURATION = 8;
    static final int ANGLES = 9;
    static final int INPUTS = 13;

    private static final int STEPS = 6;
    private static final int STEPS_FOR_DIFFERENCES = 2;

    /** As a share of each input's scale. */
    private static final double DIFFERENCE = 5e-5;

    private static final DormandPrince853Integrator METHOD = new DormandPrince853Integrator(0, 1, 1, 1);
    private static final double[][] COUPLINGS = METHOD.getA();
    private static final double[] WEIGHTS = METHOD.getB();
    private static final double[] NODES = METHOD.getC();

    /** The stages after these only serve error control and dense output. */
    private static final int STAGES = 12;

    private final Flow flow;
    private final double epoch;
    private final Steering guess;
    private final double[] scales;
    private final double[][] slopes = new double[STAGES][Flow.SIZE];
    private final double[] point = new double[Flow.SIZE];

    /** The angles are counted in the axes of the guess. */
    SteeredFlight(Flow flow, double epoch, Steering guess, Affine[] inputs, double[] scales, int[] rows) {
        super(inputs, rows);
        this.flow = flow;
        this.epoch = epoch;
        this.guess = guess;
        this.scales = scales;
    }

    Steering steering(double[] arguments) {
        return new Steering(
                guess.xAxis(),
                guess.zAxis(),
                new Steering.Angles(arguments[ANGLES], arguments[ANGLES + 1]),
                new Steering.Angles(arguments[ANGLES + 2], arguments[ANGLES + 3]));
    }

    /** The state after a share of the duration. */
    double[] part(double[] arguments, double share) {
        double[] shorter = arguments.clone();
        shorter[DURATION] *= share;
        for (int i = ANGLES; i < ANGLES + 2; i++) {
            shorter[i + 2] = arguments[i] + share * (arguments[i + 2] - arguments[i]);
        }
        return fly(shorter, STEPS);
    }

    /** The costate at the start, from that at the end. */
    double[] carryBack(double[] arguments, double[] costate) {
        evaluate(arguments, 1, costate);
        double[] start = new double[Flow.COSTATE];
        for (int k = 0; k < Flow.COSTATE; k++) {
            for (int i = 0; i < Flow.COSTATE; i++) {
                start[i] += costate[k] * jacobian[k][STATE + i];
            }
        }
        return start;
    }

    @Override
    protected void evaluate(double[] arguments, int order, double[] weights) {
        System.arraycopy(fly(arguments, STEPS), 0, values, 0, values.length);
        if (order == 0) {
            return;
        }
        double middle = Vectors.dot(weights, fly(arguments, STEPS_FOR_DIFFERENCES));
        double[] ahead = new double[INPUTS];
        for (int i = 0; i < INPUTS; i++) {
            double step = DIFFERENCE * scales[i];
            double[] more = fly(moved(arguments, i, 1), STEPS_FOR_DIFFERENCES);
            double[] less = fly(moved(arguments, i, -1), STEPS_FOR_DIFFERENCES);
            for (int k = 0; k < values.length; k++) {
                jacobian[k][i] = (more[k] - less[k]) / (2 * step);
            }
            ahead[i] = Vectors.dot(weights, more) - middle;
            hessian[i][i] = (ahead[i] + (Vectors.dot(weights, less) - middle)) / (step * step);
            for (int j = 0; order == 2 && j < i; j++) {
                double both = Vectors.dot(weights, fly(moved(moved(arguments, i, 1), j, 1), STEPS_FOR_DIFFERENCES));
                hessian[i][j] = (both - middle - ahead[i] - ahead[j]) / (step * DIFFERENCE * scales[j]);
                hessian[j][i] = hessian[i][j];
            }
        }
    }

    private double[] moved(double[] arguments, int input, int sign) {
        double[] moved = arguments.clone();
        moved[input] += sign * DIFFERENCE * scales[input];
        return moved;
    }

    private double[] fly(double[] arguments, int steps) {
        Steering steering = steering(arguments);
        double length = arguments[DURATION] / steps;
        double[] state = Arrays.copyOfRange(arguments, STATE, DURATION);
        for (int step = 0; step < steps; step++) {
            for (int stage = 0; stage < STAGES; stage++) {
                double flown = step + (stage == 0 ? 0 : NODES[stage - 1]);
                combine(state, length, stage == 0 ? WEIGHTS : COUPLINGS[stage - 1], stage, point);
                System.arraycopy(steering.direction(flown / steps).toArray(), 0, point, Flow.VELOCITY_COSTATE, 3);
                flow.rates(epoch + (arguments[TIME] + flown * length), point, slopes[stage]);
            }
            combine(state, length, WEIGHTS, STAGES, state);
        }
        return state;
    }

    private void combine(double[] state, double length, double[] weights, int stages, double[] out) {
        for (int i = 0; i < Flow.COSTATE; i++) {
            double slope = 0;
            for (int stage = 0; stage < stages; stage++) {
                slope += weights[stage] * slopes[stage][i];
            }
            out[i] = state[i] + length * slope;
        }
    }
}
