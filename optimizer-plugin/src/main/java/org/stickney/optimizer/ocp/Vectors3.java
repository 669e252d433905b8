package org.stickney.optimizer.ocp;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** Plain products and sums for the search's inner loops. Those of {@link Vector3D} are compensated, and much slower. */
public final class Vectors3 {
    private Vectors3() {}

    public static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    public static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    /** p a + q b. */
    public static Vector3D sum(double p, Vector3D a, double q, Vector3D b) {
        return new Vector3D(p * a.getX() + q * b.getX(), p * a.getY() + q * b.getY(), p * a.getZ() + q * b.getZ());
    }

    /** Zero if either vector is. */
    public static double angle(Vector3D a, Vector3D b) {
        return FastMath.atan2(cross(a, b).getNorm(), dot(a, b));
    }

    /** The angle between a vector and the plane with a normal, whichever side it is on. */
    public static double elevation(Vector3D a, Vector3D normal) {
        return FastMath.atan2(Math.abs(dot(a, normal)), cross(a, normal).getNorm());
    }
}
