package org.stickney.api.conics;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.Provider;

/** Motion about one point mass of gravitational parameter {@code mu}, in any consistent units. */
public interface Conics extends Provider {
    /**
     * Moves a position and velocity (six entries) forward or back along any conic. The arrays may be the same.
     *
     * @throws org.stickney.api.dynamics.PropagationException if an input is not finite, or the start is at the centre
     */
    void kepler(double mu, double[] start, double duration, double[] end);

    default PVCoordinates kepler(double mu, PVCoordinates start, double duration) {
        Vector3D r = start.getPosition();
        Vector3D v = start.getVelocity();
        double[] x = {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
        kepler(mu, x, duration, x);
        return new PVCoordinates(new Vector3D(x[0], x[1], x[2]), new Vector3D(x[3], x[4], x[5]));
    }

    /**
     * All the arcs from one position to another in a given time, in order of revolutions and then of branch. The list
     * is empty if there are none or they are undetermined, as between equal positions. It never holds a NaN.
     *
     * @param normal the arcs turn counter-clockwise about it; if the positions are in line with the centre, their
     *     plane is the one whose pole is nearest to it
     */
    List<LambertArc> lambert(
            double mu, Vector3D from, Vector3D to, double duration, Vector3D normal, int maxRevolutions);

    /** Those of the arcs that make at least some whole revolutions. A provider should not solve for the others. */
    default List<LambertArc> lambert(
            double mu,
            Vector3D from,
            Vector3D to,
            double duration,
            Vector3D normal,
            int minRevolutions,
            int maxRevolutions) {
        return lambert(mu, from, to, duration, normal, maxRevolutions).stream()
                .filter(arc -> arc.revolutions() >= minRevolutions)
                .toList();
    }
}
