package org.stickney.propagation;

import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;

/** The turning axes of a body in ICRF, and their angular velocity. */
final class BodyAxes {
    /** Axis k, component i, at {@code 3 * k + i}. */
    final double[] axes = new double[9];

    final double[] spin = new double[3];

    private final PoleTable table;
    private final double[] angles = new double[4];
    private final double[] rates = new double[4];

    /** A body that is symmetric about its pole need not turn. */
    BodyAxes(Ephemeris ephemeris, Body body, boolean turning) {
        table = new PoleTable(ephemeris, body, turning);
    }

    void moveTo(double t) {
        table.evaluate(t, angles, rates);
        double inverse = 1 / Vectors.norm(angles, 0);
        double x = angles[0] * inverse;
        double y = angles[1] * inverse;
        double z = angles[2] * inverse;
        double tilt = Math.sqrt(x * x + y * y);
        double nodeX = tilt == 0 ? 1 : -y / tilt;
        double nodeY = tilt == 0 ? 0 : x / tilt;
        double cos = Math.cos(angles[3]);
        double sin = Math.sin(angles[3]);
        for (int k = 0; k < 2; k++) {
            double along = k == 0 ? cos : -sin;
            double across = k == 0 ? sin : cos;
            axes[3 * k] = along * nodeX - across * z * nodeY;
            axes[3 * k + 1] = along * nodeY + across * z * nodeX;
            axes[3 * k + 2] = across * tilt;
        }
        axes[6] = x;
        axes[7] = y;
        axes[8] = z;
        double about = rates[3] + (tilt == 0 ? 0 : z * (x * rates[1] - y * rates[0]) / (tilt * tilt));
        spin[0] = y * rates[2] - z * rates[1] + about * x;
        spin[1] = z * rates[0] - x * rates[2] + about * y;
        spin[2] = x * rates[1] - y * rates[0] + about * z;
    }

    /** Writes an ICRF vector in these axes. */
    void toBody(double[] vector, int from, double[] out) {
        for (int k = 0; k < 3; k++) {
            out[k] = Vectors.dot(axes, 3 * k, vector, from);
        }
    }

    /** Adds a vector in these axes to one in ICRF. */
    void addVector(double[] vector, double[] sum) {
        for (int i = 0; i < 3; i++) {
            sum[i] += axes[i] * vector[0] + axes[3 + i] * vector[1] + axes[6 + i] * vector[2];
        }
    }

    /** Adds a matrix in these axes to one in ICRF. */
    void addMatrix(double[] matrix, double[] sum) {
        for (int k = 0; k < 3; k++) {
            for (int j = 0; j < 3; j++) {
                double turned =
                        matrix[3 * k] * axes[j] + matrix[3 * k + 1] * axes[3 + j] + matrix[3 * k + 2] * axes[6 + j];
                for (int i = 0; i < 3; i++) {
                    sum[3 * i + j] += axes[3 * k + i] * turned;
                }
            }
        }
    }
}
