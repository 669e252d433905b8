package org.stickney.propagation;

import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.stickney.api.mission.GravityField;

/**
 * A potential, or one of its derivatives, as a sum of the solid harmonics V and W of Cunningham (1970). The derivative of
 * a solid harmonic is a sum of at most two of the next degree, so every derivative of the potential is again such a
 * series, whose coefficients are found once. None is singular at the poles. Immutable.
 */
final class HarmonicSeries {
    private final int degree;
    private final double radius;
    /** Unnormalised: those of V and W side by side, by degree and then by order. */
    private final double[] coefficients;

    private final HarmonicSeries[] derivatives = new HarmonicSeries[3];

    private HarmonicSeries(int degree, double radius) {
        this.degree = degree;
        this.radius = radius;
        coefficients = new double[index(degree + 1, 0)];
    }

    /** The potential, with its derivatives up to the third. */
    static HarmonicSeries of(GravityField field) {
        HarmonicSeries potential = new HarmonicSeries(field.degree(), field.radius());
        double[][] factors = GravityFieldFactory.getUnnormalizationFactors(field.degree(), field.order());
        for (GravityField.Harmonic term : field.terms()) {
            double scale = factors[term.degree()][term.order()] * field.mu() / field.radius();
            potential.add(term.degree(), term.order(), scale, term.cosine(), term.sine());
        }
        potential.differentiate(0, 3);
        return potential;
    }

    static int index(int degree, int order) {
        return degree * (degree + 1) + 2 * order;
    }

    /** The derivative along an axis. Mixed derivatives must be taken in the order of their axes. */
    HarmonicSeries along(int axis) {
        return derivatives[axis];
    }

    /** The sum up to a degree, given the solid harmonics. */
    double sum(double[] harmonics, int lastDegree) {
        double sum = 0;
        for (int i = index(lastDegree + 1, 0) - 1; i >= index(3, 0); i--) {
            sum += coefficients[i] * harmonics[i];
        }
        return sum;
    }

    /** Writes V and W up to a degree, at a position in units of the radius. */
    static void solidHarmonics(double x, double y, double z, int lastDegree, double[] out) {
        double inverse = 1 / (x * x + y * y + z * z);
        out[0] = Math.sqrt(inverse);
        out[1] = 0;
        for (int n = 1; n <= lastDegree; n++) {
            int here = index(n, 0);
            int below = index(n - 1, 0);
            for (int m = 0; m < n; m++) {
                double first = (2 * n - 1) * z * inverse / (n - m);
                double second = m == n - 1 ? 0 : (n + m - 1) * inverse / (n - m);
                int lowest = m == n - 1 ? 0 : index(n - 2, m);
                out[here + 2 * m] = first * out[below + 2 * m] - second * out[lowest];
                out[here + 2 * m + 1] = first * out[below + 2 * m + 1] - second * out[lowest + 1];
            }
            double growth = (2 * n - 1) * inverse;
            out[here + 2 * n] = growth * (x * out[here - 2] - y * out[here - 1]);
            out[here + 2 * n + 1] = growth * (x * out[here - 1] + y * out[here - 2]);
        }
    }

    private void differentiate(int firstAxis, int times) {
        for (int axis = firstAxis; axis < 3 && times > 0; axis++) {
            derivatives[axis] = derivative(axis);
            derivatives[axis].differentiate(axis, times - 1);
        }
    }

    private HarmonicSeries derivative(int axis) {
        HarmonicSeries next = new HarmonicSeries(degree + 1, radius);
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                double c = coefficients[index(n, m)] / radius;
                double s = coefficients[index(n, m) + 1] / radius;
                double up = m == 0 ? 1 : 0.5;
                double down = 0.5 * (n - m + 2) * (n - m + 1);
                if (axis == 2) {
                    next.add(n + 1, m, -(n - m + 1), c, s);
                } else if (axis == 0) {
                    next.add(n + 1, m + 1, -up, c, s);
                    next.add(n + 1, m - 1, down, c, s);
                } else {
                    next.add(n + 1, m + 1, up, s, -c);
                    next.add(n + 1, m - 1, down, s, -c);
                }
            }
        }
        return next;
    }

    /** There is no order below zero, and W of order zero vanishes. */
    private void add(int n, int m, double factor, double cosine, double sine) {
        if (m >= 0) {
            coefficients[index(n, m)] += factor * cosine;
            coefficients[index(n, m) + 1] += m == 0 ? 0 : factor * sine;
        }
    }
}
