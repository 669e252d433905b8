package org.stickney.propagation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.GravityField;

/** The pull of one body's harmonics. It is worked out in the body's axes, and then turned to ICRF. */
final class HarmonicField implements Force {
    /** The logarithm of (R / r)^n below which a degree n is lost in the rounding of the central term. */
    private static final double NEGLIGIBLE = Math.log(1e-16);

    private final HarmonicSeries potential;
    private final int degree;
    private final double radius;
    private final BodyAxes axes;
    /** Null if the body is the centre. */
    private final @Nullable Track track;

    private final double[] harmonics;
    private final double[] motion = new double[6];
    private final double[] offset = new double[3];
    private final double[] position = new double[3];
    private final double[] pull = new double[3];
    private final double[] gradient = new double[9];
    private final double[] curvature = new double[9];
    private final double[] primer = new double[3];
    private final double[] spin = new double[3];
    private final double[] ground = new double[3];
    private final double[] first = new double[3];
    private final double[] second = new double[3];

    HarmonicField(Environment environment, Body body, GravityField field, HarmonicSeries potential) {
        this.potential = potential;
        degree = field.degree();
        radius = field.radius();
        axes = new BodyAxes(environment.ephemeris(), body, field.order() > 0);
        track = body.equals(environment.centre())
                ? null
                : environment.ephemeris().track(body, environment.centre());
        harmonics = new double[HarmonicSeries.index(degree + 4, 0)];
    }

    @Override
    public void add(double t, double[] z, Order order, Acceleration sum) {
        if (track != null) {
            track.evaluate(t, order == Order.VARIATION ? 1 : 0, motion);
        }
        for (int i = 0; i < 3; i++) {
            offset[i] = z[Flow.POSITION + i] - motion[i];
        }
        axes.moveTo(t);
        axes.toBody(offset, 0, position);
        double decay = Math.log(radius / Vectors.norm(offset, 0));
        int felt = decay < 0 ? (int) Math.max(2, Math.min(degree, NEGLIGIBLE / decay)) : degree;
        int derivatives = order == Order.VALUE ? 1 : order == Order.GRADIENT ? 2 : 3;
        HarmonicSeries.solidHarmonics(
                position[0] / radius, position[1] / radius, position[2] / radius, felt + derivatives, harmonics);
        for (int i = 0; i < 3; i++) {
            pull[i] = potential.along(i).sum(harmonics, felt + 1);
        }
        axes.addVector(pull, sum.value());
        if (order == Order.VALUE) {
            return;
        }
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                gradient[3 * i + j] = potential.along(i).along(j).sum(harmonics, felt + 2);
                gradient[3 * j + i] = gradient[3 * i + j];
            }
        }
        axes.addMatrix(gradient, sum.gradient());
        if (order == Order.VARIATION) {
            axes.toBody(z, Flow.VELOCITY_COSTATE, primer);
            findCurvature(felt + 3);
            axes.addMatrix(curvature, sum.curvature());
            addRates(sum);
        }
    }

    private void findCurvature(int lastDegree) {
        Arrays.fill(curvature, 0);
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                for (int k = j; k < 3; k++) {
                    double third = potential.along(i).along(j).along(k).sum(harmonics, lastDegree);
                    // Each distinct index takes its turn as the one that the primer contracts.
                    addSymmetric(j, k, third * primer[i]);
                    addSymmetric(i, k, j == i ? 0 : third * primer[j]);
                    addSymmetric(i, j, k == j ? 0 : third * primer[k]);
                }
            }
        }
    }

    private void addSymmetric(int i, int j, double value) {
        curvature[3 * i + j] += value;
        curvature[3 * j + i] = curvature[3 * i + j];
    }

    /** At a fixed place the field turns, and passes by at the velocity that the ground would have there. */
    private void addRates(Acceleration sum) {
        axes.toBody(axes.spin, 0, spin);
        axes.toBody(motion, Flow.VELOCITY, ground);
        for (int i = 0; i < 3; i++) {
            ground[i] += turned(position, i);
        }
        for (int i = 0; i < 3; i++) {
            first[i] = turned(pull, i) - Vectors.dot(gradient, 3 * i, ground, 0);
        }
        axes.addVector(first, sum.rate());
        for (int i = 0; i < 3; i++) {
            first[i] = Vectors.dot(gradient, 3 * i, primer, 0);
            second[i] = turned(primer, i);
        }
        for (int i = 0; i < 3; i++) {
            offset[i] = turned(first, i)
                    - Vectors.dot(gradient, 3 * i, second, 0)
                    - Vectors.dot(curvature, 3 * i, ground, 0);
        }
        axes.addVector(offset, sum.gradientRate());
    }

    /** A component of the spin's cross product with a vector. */
    private double turned(double[] vector, int i) {
        return spin[(i + 1) % 3] * vector[(i + 2) % 3] - spin[(i + 2) % 3] * vector[(i + 1) % 3];
    }
}
