package org.stickney.optimizer.nlp;

/**
 * Moves a vector along an arc in place of a chord. A straight step across a position, a velocity or a thrust
 * lengthens it at second order, and near a planet that small error is large in the energy left at infinity.
 */
final class Turn {
    private Turn() {}

    /** Takes from the three entries of {@code to} the length that they gained by moving across {@code from}. */
    static void apply(double[] from, double[] to, int first) {
        apply(from, to, first, 3);
    }

    /** The same for a vector with two or three entries. */
    static void apply(double[] from, double[] to, int first, int size) {
        double before = length(from, first, size);
        double after = length(to, first, size);
        double along = 0;
        for (int i = first; i < first + size; i++) {
            along += from[i] * to[i];
        }
        if (along > 0) {
            double cosine = along / (before * after);
            // A vector that changes by its own size has no direction worth following.
            double change = (after * after - 2 * along) / (before * before) + 1;
            double factor = 1 - (1 - cosine) / (1 + 4 * change * change);
            for (int i = first; i < first + size; i++) {
                to[i] *= factor;
            }
        }
    }

    private static double length(double[] x, int first, int size) {
        return size == 3 ? length(x, first) : Math.sqrt(x[first] * x[first] + x[first + 1] * x[first + 1]);
    }

    static double length(double[] x, int first) {
        return Math.sqrt(x[first] * x[first] + x[first + 1] * x[first + 1] + x[first + 2] * x[first + 2]);
    }
}
