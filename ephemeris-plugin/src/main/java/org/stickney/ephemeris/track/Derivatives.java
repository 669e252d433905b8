package org.stickney.ephemeris.track;

/** In-place operations on a vector and its time derivatives, laid out as {@code Track.evaluate} writes them. */
public final class Derivatives {

    /** A coordinate axis, with the two components that a rotation about it mixes. */
    public enum Axis {
        X(1, 2),
        Z(0, 1);

        private final int from;
        private final int to;

        Axis(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    private Derivatives() {}

    /** Writes the k-th derivative, unless it is beyond the order asked for. */
    public static void store(double[] out, int order, int k, double x, double y, double z) {
        if (k <= order) {
            out[3 * k] = x;
            out[3 * k + 1] = y;
            out[3 * k + 2] = z;
        }
    }

    /** Turns the vector anticlockwise by an angle that changes at a constant rate. */
    public static void rotate(double[] out, int order, Axis axis, double angle, double rate) {
        rotate(out, order, axis, angle, rate, 0, 0);
    }

    /**
     * Turns the vector anticlockwise by an angle whose first three time derivatives are w1, w2 and w3. With z the two
     * components as a complex number, this is Leibniz's rule on z exp(i angle).
     */
    public static void rotate(double[] out, int order, Axis axis, double angle, double w1, double w2, double w3) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        // Highest derivative first, because each one reads the unrotated lower ones.
        for (int k = order; k >= 0; k--) {
            double re = 0;
            double im = 0;
            int binomial = 1;
            for (int j = 0; j <= k; j++) {
                // The j-th derivative of exp(i angle), divided by exp(i angle).
                double factorRe = j == 0 ? 1 : j == 1 ? 0 : j == 2 ? -w1 * w1 : -3 * w1 * w2;
                double factorIm = j == 0 ? 0 : j == 1 ? w1 : j == 2 ? w2 : w3 - w1 * w1 * w1;
                double x = out[3 * (k - j) + axis.from];
                double y = out[3 * (k - j) + axis.to];
                re += binomial * (factorRe * x - factorIm * y);
                im += binomial * (factorRe * y + factorIm * x);
                binomial = binomial * (k - j) / (j + 1);
            }
            out[3 * k + axis.from] = cos * re - sin * im;
            out[3 * k + axis.to] = sin * re + cos * im;
        }
    }
}
