package org.stickney.propagation;

import static org.stickney.api.dynamics.Flow.POSITION;
import static org.stickney.api.dynamics.Flow.VELOCITY_COSTATE;

import java.util.List;
import java.util.Optional;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;

/**
 * The gravity of point masses. The motion is defined about the heaviest body. Any other centre is a change of
 * coordinates, so its acceleration about the heaviest comes from the ephemeris and not from the listed bodies.
 */
final class PointMassField implements Force {
    // Where a track writes each derivative.
    private static final int VELOCITY = 3;
    private static final int ACCELERATION = 6;
    private static final int JERK = 9;

    private final double[] mu;
    private final Track[] tracks;
    private final int centre;
    private final int heaviest;
    private final boolean indirectTerms;

    /**
     * Which bodies orbit the heaviest as the centre does. Their tracks are about the heaviest, or the ephemeris would
     * work out the centre's own orbit again for each.
     */
    private final boolean[] isSibling;

    /** Each body's motion about the centre, and the part of g that is the same everywhere, at {@link #time}. */
    private final double[][] motions;

    private final double[] uniform = new double[3];
    private final double[] uniformRate = new double[3];
    private double time = Double.NaN;
    private boolean hasRates;

    PointMassField(Environment environment) {
        List<Body> bodies = environment.gravity();
        mu = new double[bodies.size()];
        tracks = new Track[mu.length];
        motions = new double[mu.length][JERK + 3];
        centre = bodies.indexOf(environment.centre());
        indirectTerms = environment.mission().indirectTerms();
        Ephemeris ephemeris = environment.ephemeris();
        int largest = 0;
        for (int k = 0; k < mu.length; k++) {
            mu[k] = environment.mission().constants(bodies.get(k), ephemeris).mu();
            if (mu[k] > mu[largest]) {
                largest = k;
            }
        }
        heaviest = largest;
        Optional<Body> primary = ephemeris.constants(environment.centre()).primary();
        boolean orbitsHeaviest = primary.equals(Optional.of(bodies.get(heaviest)));
        isSibling = new boolean[mu.length];
        for (int k = 0; k < mu.length; k++) {
            if (k != centre) {
                Body body = bodies.get(k);
                isSibling[k] =
                        orbitsHeaviest && ephemeris.constants(body).primary().equals(primary);
                tracks[k] = ephemeris.track(body, bodies.get(isSibling[k] ? heaviest : centre));
            }
        }
    }

    @Override
    public void add(double t, double[] z, Order order, Acceleration sum) {
        if (mu.length > 1) {
            boolean withRates = order == Order.VARIATION;
            if (t != time || (withRates && !hasRates)) {
                moveBodies(t, withRates);
            }
            addTo(sum.value(), uniform);
            if (withRates) {
                addTo(sum.rate(), uniformRate);
            }
        }
        for (int k = 0; k < mu.length; k++) {
            addAttraction(mu[k], motions[k], z, order, sum);
        }
    }

    private void moveBodies(double t, boolean withRates) {
        // Should a track throw, what is half written must not pass for any time.
        time = Double.NaN;
        for (int k = 0; k < mu.length; k++) {
            if (k != centre) {
                tracks[k].evaluate(t, (k == heaviest ? 2 : 0) + (withRates ? 1 : 0), motions[k]);
            }
        }
        for (int k = 0; k < mu.length; k++) {
            for (int i = 0; isSibling[k] && i < (withRates ? ACCELERATION : VELOCITY); i++) {
                motions[k][i] += motions[heaviest][i];
            }
        }
        // The heaviest body's acceleration about the centre is minus the centre's about it.
        System.arraycopy(motions[heaviest], ACCELERATION, uniform, 0, 3);
        System.arraycopy(motions[heaviest], JERK, uniformRate, 0, 3);
        for (int k = 0; indirectTerms && k < mu.length; k++) {
            if (k != heaviest) {
                addIndirectTerm(mu[k], motions[k], motions[heaviest], withRates);
            }
        }
        time = t;
        hasRates = withRates;
    }

    /** Subtracts the acceleration that a body gives the heaviest. */
    private void addIndirectTerm(double gm, double[] body, double[] origin, boolean withRates) {
        double x = body[0] - origin[0];
        double y = body[1] - origin[1];
        double z = body[2] - origin[2];
        double inverseSquare = 1 / (x * x + y * y + z * z);
        double pull = gm * inverseSquare * Math.sqrt(inverseSquare);
        addTo(uniform, -pull * x, -pull * y, -pull * z);
        if (withRates) {
            double vx = body[VELOCITY] - origin[VELOCITY];
            double vy = body[VELOCITY + 1] - origin[VELOCITY + 1];
            double vz = body[VELOCITY + 2] - origin[VELOCITY + 2];
            double receding = 3 * (x * vx + y * vy + z * vz) * inverseSquare;
            addTo(uniformRate, pull * (receding * x - vx), pull * (receding * y - vy), pull * (receding * z - vz));
        }
    }

    /** Adds -mu d / |d|^3, where d runs from the body to the spacecraft, and its derivatives. */
    private static void addAttraction(double gm, double[] body, double[] point, Order order, Acceleration sum) {
        double x = point[POSITION] - body[0];
        double y = point[POSITION + 1] - body[1];
        double z = point[POSITION + 2] - body[2];
        double inverseSquare = 1 / (x * x + y * y + z * z);
        double pull = gm * inverseSquare * Math.sqrt(inverseSquare);
        addTo(sum.value(), -pull * x, -pull * y, -pull * z);
        if (order == Order.VALUE) {
            return;
        }
        double tide = 3 * pull * inverseSquare;
        addSymmetric(sum.gradient(), x, y, z, tide / 2 * x, tide / 2 * y, tide / 2 * z, -pull);
        if (order == Order.GRADIENT) {
            return;
        }
        double px = point[VELOCITY_COSTATE];
        double py = point[VELOCITY_COSTATE + 1];
        double pz = point[VELOCITY_COSTATE + 2];
        double along = px * x + py * y + pz * z;
        double radial = 2.5 * along * inverseSquare;
        double wx = tide * (px - radial * x);
        double wy = tide * (py - radial * y);
        double wz = tide * (pz - radial * z);
        addSymmetric(sum.curvature(), x, y, z, wx, wy, wz, tide * along);

        // As time passes the body moves, which changes d by minus its velocity.
        double vx = body[VELOCITY];
        double vy = body[VELOCITY + 1];
        double vz = body[VELOCITY + 2];
        double dv = x * vx + y * vy + z * vz;
        double wv = wx * vx + wy * vy + wz * vz;
        addTo(sum.rate(), pull * vx - tide * dv * x, pull * vy - tide * dv * y, pull * vz - tide * dv * z);
        addTo(
                sum.gradientRate(),
                -(x * wv + wx * dv + tide * along * vx),
                -(y * wv + wy * dv + tide * along * vy),
                -(z * wv + wz * dv + tide * along * vz));
    }

    /** Adds d w^T + w d^T + diagonal I, where d is (x, y, z). */
    private static void addSymmetric(
            double[] matrix, double x, double y, double z, double wx, double wy, double wz, double diagonal) {
        double xy = x * wy + wx * y;
        double xz = x * wz + wx * z;
        double yz = y * wz + wy * z;
        matrix[0] += 2 * x * wx + diagonal;
        matrix[1] += xy;
        matrix[2] += xz;
        matrix[3] += xy;
        matrix[4] += 2 * y * wy + diagonal;
        matrix[5] += yz;
        matrix[6] += xz;
        matrix[7] += yz;
        matrix[8] += 2 * z * wz + diagonal;
    }

    private static void addTo(double[] sum, double[] term) {
        addTo(sum, term[0], term[1], term[2]);
    }

    private static void addTo(double[] sum, double x, double y, double z) {
        sum[0] += x;
        sum[1] += y;
        sum[2] += z;
    }
}
