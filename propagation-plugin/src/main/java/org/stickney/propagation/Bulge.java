package org.stickney.propagation;

import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.MissionException;

/**
 * The gradient of U = k (1 / |d|^3 - 3 z^2 / |d|^5), where k = mu J2 R^2 / 2, d runs from the body to the spacecraft
 * and z = d.n for the pole n. The derivatives of U are taken in s = |d|^2 / 2 and z, whose gradients are d and n.
 */
final class Bulge implements Force {
    private final double strength;
    private final PoleTable poles;

    /** Null if the body is the centre. */
    private final @Nullable Track track;

    private final double[] motion = new double[6];
    private final double[] d = new double[3];
    private final double[] n = new double[3];
    private final double[] drift = new double[3];

    Bulge(Environment environment, Body body) {
        Ephemeris ephemeris = environment.ephemeris();
        BodyConstants constants = environment.mission().constants(body, ephemeris);
        if (!(constants.radius() > 0)) {
            throw new MissionException("bodies." + body + ".j2", "needs the body's radius");
        }
        strength = constants.mu()
                * environment.mission().settings(body).j2()
                * constants.radius()
                * constants.radius()
                / 2;
        poles = new PoleTable(ephemeris, body);
        track = body.equals(environment.centre()) ? null : ephemeris.track(body, environment.centre());
    }

    @Override
    public void add(double t, double[] point, Order order, Acceleration sum) {
        if (track != null) {
            track.evaluate(t, order == Order.VARIATION ? 1 : 0, motion);
        }
        poles.evaluate(t, n, drift);
        for (int i = 0; i < 3; i++) {
            d[i] = point[Flow.POSITION + i] - motion[i];
        }
        double z = Vectors.dot(d, 0, n, 0);
        double inverseSquare = 1 / Vectors.dot(d, 0, d, 0);
        double fifth = strength * inverseSquare * inverseSquare * Math.sqrt(inverseSquare);
        double seventh = fifth * inverseSquare;
        double sineSquared = z * z * inverseSquare;
        double us = fifth * (15 * sineSquared - 3);
        double uz = -6 * fifth * z;
        for (int i = 0; i < 3; i++) {
            sum.value()[i] += us * d[i] + uz * n[i];
        }
        if (order == Order.VALUE) {
            return;
        }

        double uss = seventh * (15 - 105 * sineSquared);
        double usz = 30 * seventh * z;
        double uzz = -6 * fifth;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double entry = form(i, j, us, uss, usz, uzz);
                sum.gradient()[3 * i + j] += entry;
                if (order == Order.VARIATION) {
                    sum.rate()[i] -= entry * motion[Flow.VELOCITY + j];
                }
            }
        }
        if (order == Order.GRADIENT) {
            return;
        }

        // The gradient of p.g is us p + a d + b n, and as, az and bz are the derivatives of a and b.
        int p = Flow.VELOCITY_COSTATE;
        double alongD = Vectors.dot(point, p, d, 0);
        double alongN = Vectors.dot(point, p, n, 0);
        double ussz = -210 * seventh * inverseSquare * z;
        double a = uss * alongD + usz * alongN;
        double b = usz * alongD + uzz * alongN;
        double as = seventh * inverseSquare * (945 * sineSquared - 105) * alongD + ussz * alongN;
        double az = ussz * alongD + 30 * seventh * alongN;
        double bz = 30 * seventh * alongD;
        double zRate = Vectors.dot(d, 0, drift, 0);
        double alongNRate = Vectors.dot(point, p, drift, 0);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double entry = form(i, j, a, as, az, bz)
                        + point[p + i] * (uss * d[j] + usz * n[j])
                        + point[p + j] * (uss * d[i] + usz * n[i]);
                sum.curvature()[3 * i + j] += entry;
                sum.gradientRate()[i] -= entry * motion[Flow.VELOCITY + j];
            }
            sum.rate()[i] += (usz * d[i] + uzz * n[i]) * zRate + uz * drift[i];
            sum.gradientRate()[i] += (usz * point[p + i] + az * d[i] + bz * n[i]) * zRate
                    + (usz * d[i] + uzz * n[i]) * alongNRate
                    + b * drift[i];
        }
    }

    /** An entry of diagonal I + dd d d' + dn (d n' + n d') + nn n n'. */
    private double form(int i, int j, double diagonal, double dd, double dn, double nn) {
        return (i == j ? diagonal : 0) + dd * d[i] * d[j] + dn * (d[i] * n[j] + n[i] * d[j]) + nn * n[i] * n[j];
    }
}
