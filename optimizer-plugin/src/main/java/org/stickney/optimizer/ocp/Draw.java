package org.stickney.optimizer.ocp;

import org.hipparchus.util.FastMath;
import org.stickney.api.mission.Bounds;

/**
 * Turns coordinates of the search into free choices, one for each choice that is not fixed. Any real coordinate is
 * valid, and the choice is smooth in it: angles wrap, and ranges fold back at their ends. Uniform coordinates from 0 to
 * {@link #PERIOD} cover all choices.
 */
public final class Draw {
    public static final double PERIOD = 2 * Math.PI;

    private final double[] point;
    private int next;

    public Draw(double[] point, int first) {
        this.point = point;
        next = first;
    }

    /** The index of the first coordinate that has not been used. */
    public int position() {
        return next;
    }

    /** A value in a finite range. A coordinate of 0 gives its least, and one of pi its greatest. */
    public double between(double min, double max) {
        return max > min ? min + (max - min) * (1 - FastMath.cos(point[next++])) / 2 : min;
    }

    public double logBetween(double min, double max) {
        return max > min ? min * Math.exp(between(0, Math.log(max / min))) : min;
    }

    /** Any angle, or one within bounds. */
    public double angle(Bounds bounds) {
        return bounds.max() - bounds.min() < 2 * Math.PI ? between(bounds.min(), bounds.max()) : point[next++];
    }

    /** An angle up to a limit either way, and most often a small one. */
    public double smallAngle(double limit) {
        double u = FastMath.asin(FastMath.sin(point[next++])) * 2 / Math.PI;
        return limit * u * (0.1 + 0.9 * u * u);
    }
}
