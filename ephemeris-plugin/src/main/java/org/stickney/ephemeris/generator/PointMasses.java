package org.stickney.ephemeris.generator;

import java.util.Arrays;

/**
 * Newton's attraction among all bodies, and the Einstein-Infeld-Hoffmann terms (beta = gamma = 1) among the major ones.
 * Coordinates are barycentric, three to a body. Not thread-safe.
 */
final class PointMasses {

    private static final double LIGHT_SPEED_SQUARED = 299792458.0 * 299792458.0;

    private final double[] mu;
    private final int major;
    private final double[][] inverseDistance;
    private final double[] potential;
    private final double[] newtonian;

    /** @param major how many bodies, from the first, are treated relativistically */
    PointMasses(double[] mu, int major) {
        this.mu = mu.clone();
        this.major = major;
        inverseDistance = new double[mu.length][mu.length];
        potential = new double[mu.length];
        newtonian = new double[3 * mu.length];
    }

    void accelerate(double[] r, double[] v, double[] out) {
        attract(r);
        System.arraycopy(newtonian, 0, out, 0, newtonian.length);
        for (int i = 0; i < major; i++) {
            addRelativity(i, r, v, out);
        }
    }

    private void attract(double[] r) {
        Arrays.fill(newtonian, 0);
        Arrays.fill(potential, 0);
        // From the last body to the first, so that the Sun's large term is added last.
        for (int i = mu.length - 1; i > 0; i--) {
            for (int j = i - 1; j >= 0; j--) {
                double x = r[3 * j] - r[3 * i];
                double y = r[3 * j + 1] - r[3 * i + 1];
                double z = r[3 * j + 2] - r[3 * i + 2];
                double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
                double cube = inverse * inverse * inverse;
                inverseDistance[i][j] = inverse;
                inverseDistance[j][i] = inverse;
                potential[i] += mu[j] * inverse;
                potential[j] += mu[i] * inverse;
                add(newtonian, i, mu[j] * cube, x, y, z);
                add(newtonian, j, -mu[i] * cube, x, y, z);
            }
        }
    }

    /**
     * With d = r_j - r_i, U the potential and a the Newtonian acceleration, body j adds mu_j / (c^2 |d|) times
     *
     * <pre>
     * d / d^2 [-4 U_i - U_j + v_i^2 + 2 v_j^2 - 4 v_i.v_j - 1.5 (d.v_j)^2 / d^2 + 0.5 d.a_j]
     *   - d.(4 v_i - 3 v_j) (v_i - v_j) / d^2 + 3.5 a_j
     * </pre>
     */
    private void addRelativity(int i, double[] r, double[] v, double[] out) {
        double ux = v[3 * i], uy = v[3 * i + 1], uz = v[3 * i + 2];
        double own = ux * ux + uy * uy + uz * uz - 4 * potential[i];
        double sumX = 0, sumY = 0, sumZ = 0;
        for (int j = 0; j < major; j++) {
            if (j == i) {
                continue;
            }
            double x = r[3 * j] - r[3 * i], y = r[3 * j + 1] - r[3 * i + 1], z = r[3 * j + 2] - r[3 * i + 2];
            double vx = v[3 * j], vy = v[3 * j + 1], vz = v[3 * j + 2];
            double ax = newtonian[3 * j], ay = newtonian[3 * j + 1], az = newtonian[3 * j + 2];
            double inverse = inverseDistance[i][j];
            double square = inverse * inverse;
            double closing = x * vx + y * vy + z * vz;
            double speeds = 2 * (vx * vx + vy * vy + vz * vz) - 4 * (ux * vx + uy * vy + uz * vz);
            double bracket =
                    own - potential[j] + speeds - 1.5 * closing * closing * square + 0.5 * (x * ax + y * ay + z * az);
            double radial = square * bracket;
            double drag = square * (3 * closing - 4 * (x * ux + y * uy + z * uz));
            double strength = mu[j] * inverse;
            sumX += strength * (radial * x + drag * (ux - vx) + 3.5 * ax);
            sumY += strength * (radial * y + drag * (uy - vy) + 3.5 * ay);
            sumZ += strength * (radial * z + drag * (uz - vz) + 3.5 * az);
        }
        add(out, i, 1 / LIGHT_SPEED_SQUARED, sumX, sumY, sumZ);
    }

    private static void add(double[] vectors, int body, double factor, double x, double y, double z) {
        vectors[3 * body] += factor * x;
        vectors[3 * body + 1] += factor * y;
        vectors[3 * body + 2] += factor * z;
    }
}
