package org.stickney.propagation;

import static org.stickney.api.dynamics.Flow.POSITION;
import static org.stickney.api.dynamics.Flow.VELOCITY;

import org.stickney.api.dynamics.PropagationException;

/**
 * Two-body motion on any conic. With alpha = 1 / a, sigma = r.v / sqrt(mu) and the universal functions U1 to U3 of the
 * anomaly chi, Kepler's equation is r U1 + sigma U2 + U3 = sqrt(mu) t, and its slope is the distance.
 */
final class Kepler {
    private static final int MAX_ITERATIONS = 200;
    private static final double ROUNDING = 4e-16;
    private static final int SERIES_TERMS = 9;

    private final double distance;
    private final double sigma;
    private final double alpha;
    private final double eccentricitySquared;

    // At the anomaly last evaluated. The time is scaled by the root of mu, and has a rounding error of about noise.
    private double u1;
    private double u2;
    private double u3;
    private double elapsed;
    private double noise;
    private double endDistance;
    private double endSigma;

    private Kepler(double distance, double sigma, double alpha, double semiLatusRectum) {
        this.distance = distance;
        this.sigma = sigma;
        this.alpha = alpha;
        eccentricitySquared = 1 - alpha * semiLatusRectum;
    }

    static void propagate(double mu, double[] start, double duration, double[] end) {
        double rootMu = Math.sqrt(mu);
        double distance = Vectors.norm(start, POSITION);
        double alpha = 2 / distance - Vectors.dot(start, VELOCITY, start, VELOCITY) / mu;
        double time = rootMu * duration;
        if (!(mu > 0) || !Double.isFinite(distance + alpha + time)) {
            throw new PropagationException("a conic needs a positive mu, and a finite time and start off the centre");
        }
        double period = 2 * Math.PI / (alpha * Math.sqrt(alpha));
        if (alpha > 0 && Math.abs(time) > period / 2) {
            time = Math.IEEEremainder(time, period);
        }
        // Going back is going forward with the velocity reversed.
        double sign = time < 0 ? -1 : 1;
        double sigma = sign * Vectors.dot(start, POSITION, start, VELOCITY) / rootMu;
        Kepler conic = new Kepler(distance, sigma, alpha, momentumSquared(start) / mu);
        conic.solve(sign * time);
        conic.move(sign * rootMu, start, end);
        if (!Vectors.isFinite(end, VELOCITY + 3)) {
            throw new PropagationException("the conic ends at the centre or out of range");
        }
    }

    /** Laguerre's iteration, kept within a bracket. It leaves the universal functions at the root. */
    private void solve(double time) {
        double low = 0;
        double high = alpha > 0 ? 2 * Math.PI / Math.sqrt(alpha) : Double.POSITIVE_INFINITY;
        double chi = Math.min(guess(time), high);
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            evaluate(chi);
            double miss = elapsed - time;
            if (Double.isFinite(miss) && Math.abs(miss) <= noise) {
                return;
            }
            if (miss < 0) {
                low = chi;
            } else {
                high = chi;
            }
            double newton = miss / endDistance;
            double next = chi - 5 * newton / (1 + Math.sqrt(Math.abs(16 - 20 * newton * endSigma / endDistance)));
            if (Math.abs(newton) <= ROUNDING * chi || high - low <= ROUNDING * chi) {
                return;
            }
            chi = next > low && next < high ? next : Math.min(2 * chi, (low + high) / 2);
        }
        throw new PropagationException("Kepler's equation has no solution within the range of numbers");
    }

    private double guess(double time) {
        double straight = time / distance;
        double near = straight * straight * straight > 6 * time ? Math.cbrt(6 * time) : straight;
        if (alpha >= 0) {
            return Math.max(near, alpha * time);
        }
        if (-alpha * near * near < 1) {
            return near;
        }
        // Far along a hyperbola, the anomaly is about the inverse sinh of the mean anomaly over the eccentricity.
        double root = Math.sqrt(-alpha);
        double eSinh = sigma * root;
        double eccentricity = Math.sqrt(eccentricitySquared);
        double startAnomaly = asinh(eSinh / eccentricity);
        double meanAnomaly = eSinh - startAnomaly - alpha * root * time;
        double far = (asinh((meanAnomaly + asinh(meanAnomaly / eccentricity)) / eccentricity) - startAnomaly) / root;
        return far > 0 ? far : near;
    }

    private void evaluate(double chi) {
        double psi = alpha * chi * chi;
        if (psi <= -1) {
            evaluateFarOnHyperbola(chi);
            return;
        }
        if (psi < 1) {
            double c2 = 1;
            double c3 = 1;
            for (int k = SERIES_TERMS; k > 0; k--) {
                c2 = 1 - c2 * (psi / ((2 * k + 1) * (2 * k + 2)));
                c3 = 1 - c3 * (psi / ((2 * k + 2) * (2 * k + 3)));
            }
            u2 = chi * chi * c2 / 2;
            u3 = chi * chi * chi * c3 / 6;
            u1 = chi - alpha * u3;
        } else {
            double root = Math.sqrt(alpha);
            u1 = Math.sin(root * chi) / root;
            u2 = (1 - Math.cos(root * chi)) / alpha;
            u3 = (chi - u1) / alpha;
        }
        elapsed = distance * u1 + sigma * u2 + u3;
        noise = ROUNDING * (Math.abs(distance * u1) + Math.abs(sigma * u2) + u3);
        endDistance = distance * (1 - alpha * u2) + sigma * u1 + u2;
        endSigma = sigma * (1 - alpha * u2) + (1 - alpha * distance) * u1;
    }

    /** Coming in from afar, the terms in U1 and U2 all but cancel. Those in e exp(H) and e exp(-H) do not. */
    private void evaluateFarOnHyperbola(double chi) {
        double root = Math.sqrt(-alpha);
        double growth = Math.exp(root * chi);
        double decay = 1 / growth;
        double larger = 1 - alpha * distance + Math.abs(sigma) * root;
        double rising = sigma < 0 ? eccentricitySquared / larger : larger;
        double falling = eccentricitySquared / rising;
        u1 = (growth - decay) / (2 * root);
        u2 = (1 - (growth + decay) / 2) / alpha;
        u3 = (chi - u1) / alpha;
        elapsed = (chi - (rising * (growth - 1) + falling * (1 - decay)) / (2 * root)) / alpha;
        noise = ROUNDING * (elapsed - chi / alpha);
        endDistance = (1 - (rising * growth + falling * decay) / 2) / alpha;
        endSigma = (rising * growth - falling * decay) / (2 * root);
    }

    /** Applies Lagrange's coefficients. The root of mu carries the direction of time. */
    private void move(double rootMu, double[] start, double[] end) {
        double f = 1 - u2 / distance;
        double g = (elapsed - u3) / rootMu;
        double fRate = -rootMu * u1 / (distance * endDistance);
        double gRate = 1 - u2 / endDistance;
        for (int i = 0; i < 3; i++) {
            double r = start[POSITION + i];
            double v = start[VELOCITY + i];
            end[POSITION + i] = f * r + g * v;
            end[VELOCITY + i] = fRate * r + gRate * v;
        }
    }

    private static double momentumSquared(double[] state) {
        double x = state[POSITION + 1] * state[VELOCITY + 2] - state[POSITION + 2] * state[VELOCITY + 1];
        double y = state[POSITION + 2] * state[VELOCITY] - state[POSITION] * state[VELOCITY + 2];
        double z = state[POSITION] * state[VELOCITY + 1] - state[POSITION + 1] * state[VELOCITY];
        return x * x + y * y + z * z;
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }
}
