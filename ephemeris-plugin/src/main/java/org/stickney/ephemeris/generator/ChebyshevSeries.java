package org.stickney.ephemeris.generator;

/** Calculus on the coefficients of a Chebyshev series over [-1, 1]. */
final class ChebyshevSeries {

    private ChebyshevSeries() {}

    static double value(double[] series, double s) {
        double next = 0;
        double afterNext = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double current = series[k] + 2 * s * next - afterNext;
            afterNext = next;
            next = current;
        }
        return series[0] + (s * next - afterNext);
    }

    /** The integral from -1, which has one term more. */
    static double[] integral(double[] series) {
        double[] integral = new double[series.length + 1];
        for (int k = 1; k < integral.length; k++) {
            double below = k == 1 ? 2 * series[0] : series[k - 1];
            double above = k + 1 < series.length ? series[k + 1] : 0;
            integral[k] = (below - above) / (2 * k);
        }
        integral[0] = -value(integral, -1);
        return integral;
    }
}
