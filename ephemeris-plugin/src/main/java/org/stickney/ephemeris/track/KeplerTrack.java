package org.stickney.ephemeris.track;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Track;

/**
 * Two-body motion from a state, on any conic, by the universal anomaly x and Lagrange's f and g. Orekit's propagator
 * allocates, which a track may not do.
 */
public final class KeplerTrack implements Track {

    /** Enough for bisection alone to exhaust a double. */
    private static final int MAX_ITERATIONS = 200;

    private final double mu;
    private final double epoch;
    private final Vector3D position;
    private final Vector3D velocity;
    private final double radius;
    /** r.v / sqrt(mu) at the epoch. */
    private final double sigma;
    /** The reciprocal of the semi-major axis. */
    private final double alpha;

    private final double periapsis;

    /** In SI units. The state must have angular momentum. */
    public KeplerTrack(double mu, double epoch, Vector3D position, Vector3D velocity) {
        this.mu = mu;
        this.epoch = epoch;
        this.position = position;
        this.velocity = velocity;
        radius = position.getNorm();
        sigma = position.dotProduct(velocity) / Math.sqrt(mu);
        alpha = 2 / radius - velocity.getNormSq() / mu;
        double latus = position.crossProduct(velocity).getNormSq() / mu;
        periapsis = latus / (1 + Math.sqrt(Math.max(0, 1 - latus * alpha)));
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        double x = anomaly(Math.sqrt(mu) * (tdbSeconds - epoch));
        double u2 = universal(2, x);
        double u1 = x - alpha * universal(3, x);
        double r = radius + sigma * u1 + (1 - alpha * radius) * u2;
        double f = 1 - u2 / radius;
        double g = (radius * u1 + sigma * u2) / Math.sqrt(mu);
        double fRate = -Math.sqrt(mu) * u1 / (r * radius);
        double gRate = 1 - u2 / r;
        double pull = -mu / (r * r * r);
        double growth = 3 * Math.sqrt(mu) * (sigma * (1 - alpha * u2) + (1 - alpha * radius) * u1) / (r * r);
        store(out, order, 0, f, g);
        store(out, order, 1, fRate, gRate);
        store(out, order, 2, pull * f, pull * g);
        store(out, order, 3, pull * (fRate - growth * f), pull * (gRate - growth * g));
    }

    @Override
    public double start() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Solves Kepler's equation for sqrt(mu) times the time, by Newton's method within a bracket. The equation's slope
     * is the radius, which the periapsis bounds from below.
     */
    private double anomaly(double time) {
        double low = Math.min(0, 2 * time / periapsis);
        double high = Math.max(0, 2 * time / periapsis);
        double x = time / radius;
        double lastStep = high - low;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double u2 = universal(2, x);
            double u3 = universal(3, x);
            double miss = radius * x + sigma * u2 + (1 - alpha * radius) * u3 - time;
            double step = miss / (radius + sigma * (x - alpha * u3) + (1 - alpha * radius) * u2);
            if (Math.abs(step) <= 1e-13 * Math.abs(x)) {
                return x - step;
            }
            // Far out on a hyperbola the functions overflow, and x is then too large in size.
            if (Double.isFinite(miss) ? miss > 0 : x > 0) {
                high = x;
            } else {
                low = x;
            }
            boolean closing = x - step > low && x - step < high && Math.abs(step) < lastStep / 2;
            double next = closing ? x - step : (low + high) / 2;
            lastStep = Math.abs(next - x);
            x = next;
        }
        return x;
    }

    /** x^n times Stumpff's function c_n(alpha x^2), for n of 2 or 3; by its series where the closed form cancels. */
    private double universal(int n, double x) {
        double z = alpha * x * x;
        double power = n == 2 ? x * x : x * x * x;
        if (Math.abs(z) < 1) {
            double sum = 1;
            for (int k = n + 18; k > n; k -= 2) {
                sum = 1 - sum * z / (k * (k - 1));
            }
            return power * sum / (n == 2 ? 2 : 6);
        }
        double angle = Math.sqrt(Math.abs(z));
        return n == 2
                ? power * (1 - (z > 0 ? Math.cos(angle) : Math.cosh(angle))) / z
                : power * (angle - (z > 0 ? Math.sin(angle) : Math.sinh(angle))) / (z * angle);
    }

    private void store(double[] out, int order, int k, double ofPosition, double ofVelocity) {
        Derivatives.store(
                out,
                order,
                k,
                ofPosition * position.getX() + ofVelocity * velocity.getX(),
                ofPosition * position.getY() + ofVelocity * velocity.getY(),
                ofPosition * position.getZ() + ofVelocity * velocity.getZ());
    }
}
