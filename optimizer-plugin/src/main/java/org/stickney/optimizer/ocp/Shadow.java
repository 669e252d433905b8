package org.stickney.optimizer.ocp;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;

/** Where a body hides any part of the Sun, so that an engine must be off. Both are spheres, and light takes no time. */
public record Shadow(Body body) implements PathConstraint {
    /** The angle between the edges of the two discs, as the spacecraft sees them. */
    @Override
    public double margin(Bodies bodies, State state, double time) {
        Vector3D fromBody = bodies.about(body, state, time).rv().r();
        Vector3D fromSun = bodies.about(Body.SUN, state, time).rv().r();
        return Vector3D.angle(fromBody, fromSun) - disc(bodies, body, fromBody) - disc(bodies, Body.SUN, fromSun);
    }

    /** The same from the spacecraft's two positions, differentiably. */
    public <T extends CalculusFieldElement<T>> T margin(
            Bodies bodies, FieldVector3D<T> fromBody, FieldVector3D<T> fromSun) {
        return fromBody.crossProduct(fromSun)
                .getNorm()
                .atan2(fromBody.dotProduct(fromSun))
                .subtract(fromBody.getNorm()
                        .reciprocal()
                        .multiply(bodies.constants(body).radius())
                        .asin())
                .subtract(fromSun.getNorm()
                        .reciprocal()
                        .multiply(bodies.constants(Body.SUN).radius())
                        .asin());
    }

    /** The body's apparent radius. */
    public double size(Bodies bodies, State state, double time) {
        return disc(bodies, body, bodies.about(body, state, time).rv().r());
    }

    /** The change of the margin in the local time scale, at its present rate. */
    public double slope(Bodies bodies, State state, double time) {
        Rv rv = bodies.about(body, state, time).rv();
        double share = 1e-5;
        double step = share * rv.timeScale(bodies.mu(body));
        return (margin(bodies, State.of(body, new Rv(rv.r().add(step, rv.v()), rv.v())), time + step)
                        - margin(bodies, State.of(body, new Rv(rv.r().add(-step, rv.v()), rv.v())), time - step))
                / (2 * share);
    }

    private static double disc(Bodies bodies, Body seen, Vector3D position) {
        return Math.asin(Math.min(1, bodies.constants(seen).radius() / position.getNorm()));
    }

    @Override
    public String name() {
        return "the shadow of " + body;
    }
}
