package org.stickney.thruster;

import java.util.Arrays;

/**
 * A curve through given points that has two continuous derivatives and is monotone between each two of them. Each piece
 * is the quintic with given slopes and no curvature at its ends. Its Bernstein coefficients are in order, which makes it
 * monotone, if neither slope exceeds 5/4 of the chord's. Before the first point the curve goes on along its tangent.
 */
final class MonotoneSpline {
    private static final double STEEPEST = 1.25;

    private final double[] x;
    private final double[] y;
    private final double[] slope;

    /** @param x at least two, ascending */
    MonotoneSpline(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        int last = x.length - 1;
        slope = new double[x.length];
        slope[0] = chord(0);
        slope[last] = chord(last - 1);
        for (int i = 1; i < last; i++) {
            double before = chord(i - 1);
            double after = chord(i);
            double ofParabola = before + (after - before) * (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]);
            double limit = STEEPEST * Math.min(Math.abs(before), Math.abs(after));
            slope[i] = before * after > 0 ? Math.copySign(Math.min(Math.abs(ofParabola), limit), before) : 0;
        }
    }

    /** The value, or its first or second derivative, at no more than the last abscissa. */
    double derivative(double at, int order) {
        if (at <= x[0]) {
            return order == 0 ? y[0] + slope[0] * (at - x[0]) : order == 1 ? slope[0] : 0;
        }
        int found = Arrays.binarySearch(x, at);
        int i = Math.min(found < 0 ? -found - 2 : found, x.length - 2);
        double width = x[i + 1] - x[i];
        double s = (at - x[i]) / width;
        double start = slope[i] - chord(i);
        double end = slope[i + 1] - chord(i);
        double c3 = -6 * start - 4 * end;
        double c4 = 8 * start + 7 * end;
        double c5 = -3 * (start + end);
        return switch (order) {
            case 0 -> y[i] + width * s * (slope[i] + s * s * (c3 + s * (c4 + s * c5)));
            case 1 -> slope[i] + s * s * (3 * c3 + s * (4 * c4 + s * 5 * c5));
            default -> s * (6 * c3 + s * (12 * c4 + s * 20 * c5)) / width;
        };
    }

    private double chord(int i) {
        return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
    }
}
