package org.stickney.optimizer.nlp;

/**
 * Moves a vector along an arc in place of a chord. A straight step across a position, a velocity or a thrust
 * lengthens it at second order, and near a planet that small error is large in the energy left at infinity.
 */
final class Turn {
    private Turn() {}

    /** Takes from the three entries of {@code to} the length that they gained by moving across {@code from}. */
    static void apply(double[] from, double[] to, int first) {
        double before = length(from, first);
        double after = length(to, first);
        double along = 0;
        for (int i = first; i < first + 3; i++) {
            along += from[i] * to[i];
        }
        if (along > 0) {
            double cosine = along / (before * after);
            // A vector that changes by its own size has no direction worth following.
            double change = (after * after - 2 * along) / (before * before) + 1;
            double factor = 1 - (1 - cosine) / (1 + 4 * change * change);
            for (int i = first; i < first + 3; i++) {
                to[i] *= factor;
            }
        }
    }

    static double length(double[] x, int first) {
        return Math.sqrt(x[first] * x[first] + x[first + 1] * x[first + 1] + x[first + 2] * x[first + 2]);
    }
}
