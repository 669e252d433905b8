package org.stickney.optimizer.transcription;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Term;
import org.stickney.optimizer.nlp.Vectors;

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
    private final Accuracy accuracy;
    private final double[][] slopes = new double[STAGES][Flow.SIZE];
    private final double[] point = new double[Flow.SIZE];

    /** The order of the differences. */
    enum Accuracy {
        /** Second in the Jacobian and first in the Hessian, which is enough to climb by. */
        ROUGH(5e-5),
        /** Fourth and second, for a root of the shooting equations and for the test of its curvature. */
        FINE(2e-4);

        /** As a share of each input's scale. */
        final double difference;

        Accuracy(double difference) {
            this.difference = difference;
        }
    }

    /** The angles are counted in the axes of the guess. */
    SteeredFlight(
            Flow flow, double epoch, Steering guess, Affine[] inputs, double[] scales, int[] rows, Accuracy accuracy) {
        super(inputs, rows);
        this.flow = flow;
        this.epoch = epoch;
        this.guess = guess;
        this.scales = scales;
        this.accuracy = accuracy;
    }

    Steering steering(double[] arguments) {
        return new Steering(
                guess.xAxis(),
                guess.zAxis(),
                new Steering.Angles(arguments[ANGLES], arguments[ANGLES + 1]),
                new Steering.Angles(arguments[ANGLES + 2], arguments[ANGLES + 3]));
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
        boolean fine = accuracy == Accuracy.FINE;
        double middle = Vectors.dot(weights, nearby(arguments));
        double[] ahead = new double[INPUTS];
        double[] behind = new double[INPUTS];
        for (int i = 0; i < INPUTS; i++) {
            double step = accuracy.difference * scales[i];
            double[] more = nearby(moved(arguments, i, 1));
            double[] less = nearby(moved(arguments, i, -1));
            double[] change = Vectors.sum(more, -1, less);
            if (fine) {
                double[] wide = Vectors.sum(nearby(moved(arguments, i, 2)), -1, nearby(moved(arguments, i, -2)));
                change = Vectors.sum(change, 1.0 / 3, Vectors.sum(change, -0.5, wide));
            }
            for (int k = 0; k < values.length; k++) {
                jacobian[k][i] = change[k] / (2 * step);
            }
            ahead[i] = Vectors.dot(weights, more) - middle;
            behind[i] = Vectors.dot(weights, less) - middle;
            hessian[i][i] = (ahead[i] + behind[i]) / (step * step);
            for (int j = 0; order == 2 && j < i; j++) {
                double mixed = both(arguments, i, j, 1, weights) - middle - ahead[i] - ahead[j];
                if (fine) {
                    mixed = (mixed + (both(arguments, i, j, -1, weights) - middle - behind[i] - behind[j])) / 2;
                }
                hessian[i][j] = mixed / (step * accuracy.difference * scales[j]);
                hessian[j][i] = hessian[i][j];
            }
        }
    }

    private double both(double[] arguments, int first, int second, int sign, double[] weights) {
        return Vectors.dot(weights, nearby(moved(moved(arguments, first, sign), second, sign)));
    }

    private double[] nearby(double[] arguments) {
        return fly(arguments, STEPS_FOR_DIFFERENCES);
    }

    private double[] moved(double[] arguments, int input, int steps) {
        double[] moved = arguments.clone();
        moved[input] += steps * accuracy.difference * scales[input];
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
