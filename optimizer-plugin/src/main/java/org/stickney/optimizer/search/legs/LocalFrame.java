package org.stickney.optimizer.search.legs;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Vectors3;

/** The radial, transverse and normal directions of a state. */
record LocalFrame(Vector3D up, Vector3D ahead, Vector3D normal) {
    static LocalFrame of(Rv state) {
        Vector3D up = state.r().normalize();
        Vector3D normal = state.momentum().normalize();
        return new LocalFrame(up, Vectors3.cross(normal, up), normal);
    }

    /** From three components at an index, in a unit. */
    Vector3D vector(double[] components, int first, double unit) {
        return vector(unit * components[first], unit * components[first + 1], unit * components[first + 2]);
    }

    Vector3D vector(double radial, double transverse, double out) {
        return Vectors3.sum(1, Vectors3.sum(radial, up, transverse, ahead), out, normal);
    }

    /** The reverse of {@link #vector(double[], int, double)}. */
    void resolve(Vector3D vector, double[] components, int first, double unit) {
        components[first] = Vectors3.dot(vector, up) / unit;
        components[first + 1] = Vectors3.dot(vector, ahead) / unit;
        components[first + 2] = Vectors3.dot(vector, normal) / unit;
    }
}
