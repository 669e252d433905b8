package org.stickney.optimizer.ocp;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.Flow;

/** A position and a velocity. */
public record Rv(Vector3D r, Vector3D v) {
    public static final Rv ZERO = new Rv(Vector3D.ZERO, Vector3D.ZERO);

    private static final DSFactory VALUES = new DSFactory(0, 0);

    public static Rv of(PVCoordinates state) {
        return new Rv(state.getPosition(), state.getVelocity());
    }

    public static Rv of(double[] z) {
        return new Rv(vector(z, Flow.POSITION), vector(z, Flow.VELOCITY));
    }

    public static Vector3D vector(double[] z, int from) {
        return new Vector3D(z[from], z[from + 1], z[from + 2]);
    }

    /** As the first six entries of an array of the given length. */
    public double[] toArray(int length) {
        return Arrays.copyOf(new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()}, length);
    }

    public PVCoordinates pv() {
        return new PVCoordinates(r, v);
    }

    /** The same motion in reversed time (-1), or as it is (1). */
    public Rv inSense(int sense) {
        return sense > 0 ? this : new Rv(r, v.negate());
    }

    /** The values of a target's rows, for a state about the target's centre. */
    public double[] rows(Constraints target, double time) {
        DerivativeStructure one = VALUES.constant(1);
        DerivativeStructure[] rows =
                target.evaluate(VALUES.constant(time), new FieldVector3D<>(one, r), new FieldVector3D<>(one, v));
        double[] values = new double[rows.length];
        Arrays.setAll(values, i -> rows[i].getValue());
        return values;
    }

    public Rv plus(Rv other) {
        return new Rv(r.add(other.r), v.add(other.v));
    }

    public Rv minus(Rv other) {
        return new Rv(r.subtract(other.r), v.subtract(other.v));
    }

    public Vector3D momentum() {
        return Vectors3.cross(r, v);
    }

    /** Twice the energy per unit mass. */
    public double c3(double mu) {
        return v.getNormSq() - 2 * mu / r.getNorm();
    }

    public Vector3D eccentricity(double mu) {
        return Vectors3.sum(1 / mu, Vectors3.cross(v, momentum()), -1 / r.getNorm(), r);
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
