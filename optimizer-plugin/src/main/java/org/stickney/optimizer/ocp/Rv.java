package org.stickney.optimizer.ocp;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;

/** A position and a velocity. */
public record Rv(Vector3D r, Vector3D v) {
    public static final Rv ZERO = new Rv(Vector3D.ZERO, Vector3D.ZERO);

    public static Rv of(double[] z) {
        return new Rv(vector(z, Flow.POSITION), vector(z, Flow.VELOCITY));
    }

    public static Vector3D vector(double[] z, int from) {
        return new Vector3D(z[from], z[from + 1], z[from + 2]);
    }

    /** As the first six entries of an array of the given length. */
    public double[] toArray(int length) {
        double[] z = new double[length];
        System.arraycopy(r.toArray(), 0, z, Flow.POSITION, 3);
        System.arraycopy(v.toArray(), 0, z, Flow.VELOCITY, 3);
        return z;
    }

    public Rv plus(Rv other) {
        return new Rv(r.add(other.r), v.add(other.v));
    }

    public Rv minus(Rv other) {
        return new Rv(r.subtract(other.r), v.subtract(other.v));
    }

    public Vector3D momentum() {
        return r.crossProduct(v);
    }

    /** Twice the energy per unit mass. */
    public double c3(double mu) {
        return v.getNormSq() - 2 * mu / r.getNorm();
    }

    public Vector3D eccentricity(double mu) {
        return new Vector3D(1 / mu, v.crossProduct(momentum()), -1 / r.getNorm(), r);
    }

    public double periapsis(double mu) {
        return momentum().getNormSq() / mu / (1 + eccentricity(mu).getNorm());
    }

    /** The time in which the motion changes by about its own size. */
    public double timeScale(double mu) {
        double distance = r.getNorm();
        return distance / Math.max(v.getNorm(), Math.sqrt(mu / distance));
    }
}
