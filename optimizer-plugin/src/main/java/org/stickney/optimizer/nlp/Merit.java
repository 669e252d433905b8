package org.stickney.optimizer.nlp;

import java.util.Arrays;

/**
 * What a step must improve: the Lagrangian at the step's own multipliers, less penalties on the rows' errors.
 *
 * <p>Along a curved valley a good step leaves errors of second order. The Lagrangian prices them fairly, where a
 * plain penalty would count them all as losses and make the solver crawl.
 */
final class Merit {
    /** The weight of an error's square, which holds large errors back. */
    private static final double SQUARE = 0.03;
    /** The weight of an error itself, as a share of how unsure its multiplier is. */
    private static final double DOUBT = 0.1;

    private static final double LEAST = 1e-6;

    private final Lagrangian lagrangian;
    private final Barrier barrier;
    private final double[] multipliers;
    private final double[] weights;
    private final double slope;

    /** The weights of the errors' sum, whose size is penalised. */
    private final double[] joint;

    /** For a step from {@code x}, where the Lagrangian has just been evaluated with its gradient. */
    Merit(Lagrangian lagrangian, Barrier barrier, double[] x, double[] step) {
        this.lagrangian = lagrangian;
        this.barrier = barrier;
        multipliers = Vectors.sum(x, 1, step);
        weights = new double[x.length];
        joint = new double[x.length];
        // Over thousands of nodes the errors mostly cancel, and their sizes would add up to more than any step gains.
        double singly = Math.pow(lagrangian.program().share, 3);
        double together = 0;
        double smooth = Vectors.dot(lagrangian.payoffGradient(), step) + Vectors.dot(barrier.gradient(x), step);
        double linear = 0;
        for (int i = 0; i < x.length; i++) {
            if (lagrangian.isRow(i)) {
                double error = lagrangian.gradient()[i];
                weights[i] = singly * DOUBT * Math.abs(step[i]) + LEAST;
                joint[i] = (1 - singly) * DOUBT * step[i];
                together += joint[i] * error;
                smooth += (2 * SQUARE * error - multipliers[i]) * error;
                linear += weights[i] * Math.abs(error);
            }
        }
        linear += Math.abs(together);
        double raise = linear > 0 ? Math.max(1, -1.5 * smooth / linear) : 1;
        Arrays.setAll(weights, i -> raise * weights[i]);
        Arrays.setAll(joint, i -> raise * joint[i]);
        slope = smooth + raise * linear;
    }

    /** The gain along the whole step, to first order. */
    double slope() {
        return slope;
    }

    /** At a point where the Lagrangian has just been evaluated. */
    double at(double[] x) {
        double merit = lagrangian.payoff() + barrier.value(x);
        double together = 0;
        for (int i = 0; i < x.length; i++) {
            if (lagrangian.isRow(i)) {
                double error = lagrangian.gradient()[i];
                merit += (multipliers[i] - SQUARE * error) * error - weights[i] * Math.abs(error);
                together += joint[i] * error;
            }
        }
        return merit - Math.abs(together);
    }
}
