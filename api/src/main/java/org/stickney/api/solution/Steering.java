package org.stickney.api.solution;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A direction of thrust whose two angles change linearly with time along an arc. The azimuth turns from {@code xAxis}
 * about {@code zAxis}, and the elevation rises toward {@code zAxis}. The axes are perpendicular unit vectors, fixed in
 * ICRF.
 */
public record Steering(Vector3D xAxis, Vector3D zAxis, Angles start, Angles end) {
    /** In radians. They are not wrapped, so their change says which way the thrust turns. */
    public record Angles(double azimuth, double elevation) {}

    /** The unit vector at a share of the arc's duration: 0 at its start and 1 at its end. */
    public Vector3D direction(double share) {
        Vector3D local = new Vector3D(
                start.azimuth + share * (end.azimuth - start.azimuth),
                start.elevation + share * (end.elevation - start.elevation));
        return new Vector3D(local.getX(), xAxis, local.getY(), zAxis.crossProduct(xAxis), local.getZ(), zAxis)
                .normalize();
    }
}
