package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.solution.Point;

/** The derivatives of the payoff with respect to position, velocity and mass. */
record Costate(Vector3D position, Vector3D primer, double mass) {
    static final Costate ZERO = new Costate(Vector3D.ZERO, Vector3D.ZERO, 0);

    static Costate of(Point point) {
        return new Costate(point.positionCostate(), point.velocityCostate(), point.massCostate());
    }
}
