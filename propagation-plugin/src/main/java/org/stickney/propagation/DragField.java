package org.stickney.propagation;

import static org.stickney.api.dynamics.Acceleration.MOTION;
import static org.stickney.api.dynamics.Acceleration.VARIABLES;

import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Force.Order;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Drag;

/**
 * g = c |u| u, where c = -rho Cd A / 2 m and u is the velocity through air that turns with the Earth. The derivatives
 * are taken in the state x = (r, v, m) about the Earth, and those in time follow from the Earth's own motion.
 */
final class DragField implements Force {

    private static final int STATE = Flow.COSTATE;

    private final MeanAtmosphere air;
    private final double halfArea;
    private final double typicalMass;

    /** Null if the Earth is the centre. */
    private final @Nullable Track track;

    private final double[] earth = new double[9];
    private final double[] r = new double[3];
    private final double[] u = new double[3];
    private final double[] logarithm = new double[3];
    private final double[] upwards = new double[3];

    /** For each entry of x, the derivative of ln |c|, then that of u, and then that of |u|. */
    private final double[] growth = new double[STATE];

    private final double[][] wind = new double[STATE][3];
    private final double[] gust = new double[STATE];

    DragField(Environment environment, Drag drag, MeanAtmosphere air) {
        this.air = air;
        halfArea = drag.area() * drag.coefficient() / 2;
        typicalMass = environment.mission().typicalMass();
        track = environment.centre().equals(Body.EARTH)
                ? null
                : environment.ephemeris().track(Body.EARTH, environment.centre());
        wind[0][1] = -MeanAtmosphere.SPIN;
        wind[1][0] = MeanAtmosphere.SPIN;
        for (int i = 0; i < 3; i++) {
            wind[Flow.VELOCITY + i][i] = 1;
        }
    }

    @Override
    public void add(double t, double[] z, Order order, Acceleration sum) {
        if (track != null) {
            track.evaluate(t, 2, earth);
        }
        for (int i = 0; i < 3; i++) {
            r[i] = z[Flow.POSITION + i] - earth[i];
            u[i] = z[Flow.VELOCITY + i] - earth[Flow.VELOCITY + i];
        }
        u[0] += MeanAtmosphere.SPIN * r[1];
        u[1] -= MeanAtmosphere.SPIN * r[0];
        double distance = Vectors.norm(r, 0);
        double sine = r[2] / distance;
        double height = distance - MeanAtmosphere.RADIUS + MeanAtmosphere.FLATTENED * sine * sine;
        double speed = Vectors.norm(u, 0);
        if (!(height < MeanAtmosphere.TOP && speed > 0)) {
            return;
        }
        air.logarithm(height, order == Order.VALUE ? 0 : order == Order.GRADIENT ? 1 : 2, logarithm);
        double mass = z[Flow.MASS] > 0 ? z[Flow.MASS] : typicalMass;
        double c = -halfArea * Math.exp(logarithm[0]) / mass;
        for (int i = 0; i < 3; i++) {
            sum.value()[i] += c * speed * u[i];
        }
        if (order == Order.VALUE) {
            return;
        }

        for (int j = 0; j < 3; j++) {
            upwards[j] = r[j] / distance + 2 * MeanAtmosphere.FLATTENED * sine * northwards(j, distance);
            growth[j] = logarithm[1] * upwards[j];
        }
        growth[Flow.MASS] = -1 / mass;
        for (int j = 0; j < STATE; j++) {
            gust[j] = Vectors.dot(u, 0, wind[j], 0) / speed;
            for (int i = 0; i < 3; i++) {
                double entry = c * ((speed * growth[j] + gust[j]) * u[i] + speed * wind[j][i]);
                if (j < Flow.VELOCITY) {
                    sum.gradient()[3 * i + j] += entry;
                } else {
                    sum.motionGradient()[MOTION * i + j - Flow.VELOCITY] += entry;
                }
                if (order == Order.VARIATION) {
                    sum.rate()[i] += entry * drift(j);
                }
            }
        }
        if (order == Order.VARIATION) {
            addCurvature(z, c, speed, distance, sum);
        }
    }

    /** Of p.g = c |u| p.u. */
    private void addCurvature(double[] z, double c, double speed, double distance, Acceleration sum) {
        double along = Vectors.dot(z, Flow.VELOCITY_COSTATE, u, 0);
        for (int j = 0; j < STATE; j++) {
            double alongJ = Vectors.dot(z, Flow.VELOCITY_COSTATE, wind[j], 0);
            for (int k = 0; k < STATE; k++) {
                double alongK = Vectors.dot(z, Flow.VELOCITY_COSTATE, wind[k], 0);
                double bend = j < 3 && k < 3
                        ? logarithm[2] * upwards[j] * upwards[k] + logarithm[1] * heightCurvature(j, k, distance)
                        : j == k ? growth[j] * growth[j] : 0;
                double entry = c
                        * (speed * along * (growth[j] * growth[k] + bend)
                                + growth[j] * (gust[k] * along + speed * alongK)
                                + growth[k] * (gust[j] * along + speed * alongJ)
                                + gust[j] * alongK
                                + gust[k] * alongJ
                                + along * (Vectors.dot(wind[j], 0, wind[k], 0) - gust[j] * gust[k]) / speed);
                if (j >= Flow.VELOCITY) {
                    int row = VARIABLES * (j - Flow.VELOCITY);
                    sum.motionCurvature()[row + k] += entry;
                    sum.motionCurvature()[row + STATE] += entry * drift(k);
                } else {
                    if (k < 3) {
                        sum.curvature()[3 * j + k] += entry;
                    }
                    sum.gradientRate()[j] += entry * drift(k);
                }
            }
        }
    }

    /** The rate of an entry of x at a fixed state about the arc's centre. */
    private double drift(int j) {
        return j < Flow.MASS ? -earth[j + 3] : 0;
    }

    /** The gradient of the sine of the latitude. */
    private double northwards(int j, double distance) {
        return ((j == 2 ? 1 : 0) - r[2] * r[j] / (distance * distance)) / distance;
    }

    private double heightCurvature(int j, int k, double distance) {
        double sine = r[2] / distance;
        double level = ((j == k ? 1 : 0) - r[j] * r[k] / (distance * distance)) / distance;
        double northJ = northwards(j, distance);
        double northK = northwards(k, distance);
        double sineCurvature = -(northJ * r[k] + northK * r[j]) / (distance * distance) - sine * level / distance;
        return level + 2 * MeanAtmosphere.FLATTENED * (northJ * northK + sine * sineCurvature);
    }
}
