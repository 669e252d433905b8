package org.stickney.optimizer.nlp;

/** Operations on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** The largest absolute value, or NaN if there is one. */
    public static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** A new array x + a y. */
    public static double[] sum(double[] x, double a, double[] y) {
        double[] sum = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            sum[i] = x[i] + a * y[i];
        }
        return sum;
    }
}
