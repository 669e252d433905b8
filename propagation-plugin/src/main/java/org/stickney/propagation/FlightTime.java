package org.stickney.propagation;

/**
 * Lancaster and Blanchard's scaled time of flight T(x) for one triangle, and its inverse by Householder's iteration from
 * the guesses of Izzo (Revisiting Lambert's problem, 2015). The semi-major axis is s / (2 (1 - x^2)), so x is below 1 on
 * an ellipse and above it on a hyperbola. Every iteration is kept within a bracket.
 */
final class FlightTime {
    private static final int MAX_ITERATIONS = 100;
    private static final double ROUNDING = 1e-15;

    /** After a fourth-order step this small beside the curve's own scale, what is left is rounding. */
    private static final double LAST_STEP = 1e-4;

    /** Within this of x = 1, the formulas for the derivatives cancel, and the parabola's slope serves. */
    private static final double PARABOLIC = 1e-3;

    private static final double SERIES_REACH = 0.02;

    private final double lambda;
    private final double chordRatio;
    private double value;
    private double first;
    private double second;
    private double third;

    /** The ratio of chord to semi-perimeter is 1 - lambda^2, given apart since it may be far below rounding in that. */
    FlightTime(double lambda, double chordRatio) {
        this.lambda = lambda;
        this.chordRatio = chordRatio;
    }

    double y(double x) {
        return Math.sqrt(chordRatio + lambda * lambda * x * x);
    }

    /** y - lambda x, without cancellation. */
    double eta(double x, double y) {
        return lambda * x > 0 ? chordRatio / (y + lambda * x) : y - lambda * x;
    }

    /** The x of the arc with less than a turn. */
    double direct(double time) {
        double minimumEnergy = minimumEnergyTime();
        double parabolic = 2.0 / 3 * (1 - lambda * lambda * lambda);
        double guess;
        if (time >= minimumEnergy) {
            guess = twoThirdsPower(minimumEnergy / time) - 1;
        } else if (time < parabolic) {
            guess = 1 - parabolic * (parabolic - time) / (time * parabolicSlope());
        } else {
            guess = Math.exp(Math.log(2) * Math.log(time / minimumEnergy) / Math.log(parabolic / minimumEnergy)) - 1;
        }
        return root(time, 0, guess, -1, Double.POSITIVE_INFINITY, true);
    }

    /** An x between the two arcs with whole turns; NaN if the time is too short for them. */
    double divide(double time, int revolutions) {
        double low = 0;
        double high = 1;
        double x = 0;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            evaluate(x, revolutions);
            if (value <= time) {
                return x;
            }
            if (first < 0) {
                low = x;
            } else {
                high = x;
            }
            if (first * first < ROUNDING * second * value) {
                break;
            }
            // Halley's iteration toward the least time.
            double next = x - first * second / (second * second - first * third / 2);
            x = next > low && next < high ? next : (low + high) / 2;
        }
        return Double.NaN;
    }

    /** The root left of the divide is always the nearer to x = 0, since T(-x) exceeds T(x) for positive x. */
    double shortPeriod(double time, int revolutions, double divide) {
        double ratio = twoThirdsPower((revolutions + 1) * Math.PI / (8 * time));
        return root(time, revolutions, (ratio - 1) / (ratio + 1), -1, divide, true);
    }

    double longPeriod(double time, int revolutions, double divide) {
        double ratio = twoThirdsPower(8 * time / (revolutions * Math.PI));
        return root(time, revolutions, (ratio - 1) / (ratio + 1), divide, 1, false);
    }

    private double root(double time, int revolutions, double guess, double from, double to, boolean falling) {
        double low = from;
        double high = to;
        double x = within(guess, low, high);
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            evaluate(x, revolutions);
            double miss = value - time;
            if ((miss > 0) == falling) {
                low = x;
            } else {
                high = x;
            }
            double newton = miss / first;
            if (Math.abs(miss) <= ROUNDING * time || Math.abs(newton) <= ROUNDING * Math.abs(x)) {
                break;
            }
            double bend = newton * second / first;
            double twist = newton * newton * third / first;
            double next = x - newton * (1 - bend / 2) / (1 - bend + twist / 6);
            if (second != 0 && Math.abs(bend) < LAST_STEP && Math.abs(twist) < LAST_STEP * LAST_STEP) {
                return next;
            }
            x = within(next, low, high);
        }
        return x;
    }

    private static double within(double x, double low, double high) {
        return x > low && x < high ? x : Math.min((low + high) / 2, 2 * Math.abs(low) + 1);
    }

    private void evaluate(double x, int revolutions) {
        double y = y(x);
        double eta = eta(x, y);
        double energy = (1 - x) * (1 + x);
        double root = Math.sqrt(Math.abs(energy));
        double inverse = 1 / energy;
        // psi is half the change of eccentric or hyperbolic anomaly.
        double cosPsi = lambda + x * eta;
        double sinPsi = eta * root;
        if (revolutions == 0 && Math.abs(1 - cosPsi) < 2 * SERIES_REACH) {
            value = eta * (eta * eta * 2 / 3 * hypergeometric((1 - cosPsi) / 2) + 2 * lambda);
        } else {
            double psi = energy > 0 ? angle(sinPsi, cosPsi) : Math.log(sinPsi + cosPsi);
            value = ((psi + revolutions * Math.PI) / root - x + lambda * y) * inverse;
        }
        if (revolutions == 0 && Math.abs(1 - x) < PARABOLIC) {
            first = parabolicSlope();
            second = 0;
            third = 0;
            return;
        }
        double inverseY = 1 / y;
        double cube = lambda * lambda * lambda * inverseY;
        double tail = chordRatio * cube * inverseY * inverseY;
        first = (3 * value * x - 2 + 2 * cube * x) * inverse;
        second = (3 * value + 5 * x * first + 2 * tail) * inverse;
        third = (7 * x * second + 8 * first - 6 * tail * lambda * lambda * x * inverseY * inverseY) * inverse;
    }

    private double minimumEnergyTime() {
        double sine = Math.sqrt(chordRatio);
        return angle(sine, lambda) + lambda * sine;
    }

    private double parabolicSlope() {
        return -0.4 * (1 - lambda * lambda * lambda * lambda * lambda);
    }

    /** The angle from 0 to pi with this sine and cosine. */
    private static double angle(double sine, double cosine) {
        double acute = 2 * Math.atan(sine / (1 + Math.abs(cosine)));
        return cosine < 0 ? Math.PI - acute : acute;
    }

    /** Battin's series 2F1(3, 1; 5/2; s), for small s. */
    private static double hypergeometric(double s) {
        double sum = 1;
        double term = 1;
        for (int k = 0; Math.abs(term) > 1e-16; k++) {
            term *= s * (3 + k) / (2.5 + k);
            sum += term;
        }
        return sum;
    }

    private static double twoThirdsPower(double x) {
        return Math.pow(x, 2.0 / 3);
    }
}
