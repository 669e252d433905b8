package org.stickney.optimizer.nlp;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.mission.Bounds;

/**
 * The kinks of a cost: the lengths of some vectors, each smoothed to sqrt(|r|^2 + eps^2) - eps. A cost that takes them
 * from here, the same ones in the same order each time, can be minimised by {@link SumOfNorms}.
 */
public final class Norms {
    /** A weight and three components. */
    static final int STRIDE = 4;

    /** Exact, and keeps no record, so threads may share it. */
    public static final Norms EXACT = new Norms(0);

    final double smoothing;
    double[] terms = new double[0];
    private int count;

    public Norms(double smoothing) {
        this.smoothing = smoothing;
    }

    /**
     * The smoothed length of a vector.
     *
     * @param weight about the cost's derivative in that length; it only guides the steps
     */
    public double length(double weight, double x, double y, double z) {
        if (smoothing > 0) {
            if (terms.length < STRIDE * (count + 1)) {
                terms = Arrays.copyOf(terms, 2 * STRIDE * (count + 8));
            }
            int at = STRIDE * count++;
            terms[at] = weight;
            terms[at + 1] = x;
            terms[at + 2] = y;
            terms[at + 3] = z;
        }
        return Math.sqrt(x * x + y * y + z * z + smoothing * smoothing) - smoothing;
    }

    public double length(double weight, Vector3D vector) {
        return length(weight, vector.getX(), vector.getY(), vector.getZ());
    }

    /** The smoothed max(0, value). */
    public double positive(double weight, double value) {
        return (value + length(weight / 2, value, 0, 0) + smoothing) / 2;
    }

    /** The smoothed distance of a value from some bounds, times a scale. */
    public double outside(double weight, double value, Bounds bounds, double scale) {
        double below = bounds.hasMin() ? positive(weight, scale * (bounds.min() - value)) : 0;
        return below + (bounds.hasMax() ? positive(weight, scale * (value - bounds.max())) : 0);
    }

    /** How many have been taken. */
    public int count() {
        return count;
    }

    /** Starts again with the first of another's, for a cost whose first part has not changed. */
    public void resume(Norms other, int kept) {
        if (smoothing > 0) {
            terms = terms.length < other.terms.length ? new double[other.terms.length] : terms;
            System.arraycopy(other.terms, 0, terms, 0, STRIDE * kept);
            count = kept;
        }
    }
}
