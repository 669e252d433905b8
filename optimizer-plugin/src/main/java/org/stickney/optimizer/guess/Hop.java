package org.stickney.optimizer.guess;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.optimizer.ocp.Rv;

/**
 * An impulse onto an ellipse and the coast along it, as a search chooses them. The coordinates make an impulse at
 * an apsis, and a coast to the other, a broad target.
 *
 * @param cost the impulse, and the penalty on passing under the floor
 */
record Hop(Link link, double end, double cost) {
    static final int COORDINATES = 4;

    static Hop draw(Draw draw, Field field, Rv before, double time, double farthest) {
        return draw(draw, field, before, time, farthest, false);
    }

    /** A tangential impulse keeps the direction of the velocity, and so has two choices fewer. */
    static Hop draw(Draw draw, Field field, Rv before, double time, double farthest, boolean tangential) {
        double distance = before.r().getNorm();
        double least = Math.max(field.floor(), 1e-3 * distance);
        double opposite = draw.logBetween(least, Math.max(farthest, least));
        double yaw = tangential ? 0 : draw.smallAngle(Math.PI);
        double pitch = tangential ? Math.PI / 2 - Vector3D.angle(before.r(), before.v()) : draw.smallAngle(Math.PI / 3);
        Vector3D up = before.r().normalize();
        Vector3D normal = before.momentum().normalize();
        Vector3D level = new Vector3D(Math.cos(yaw), normal.crossProduct(up), Math.sin(yaw), normal);
        double speed = Math.sqrt(field.mu() * (2 / distance - 2 / (distance + opposite)));
        Rv after = new Rv(before.r(), new Vector3D(speed * Math.cos(pitch), level, speed * Math.sin(pitch), up));
        double end = time + field.timeToSweep(after, Math.PI + draw.smallAngle(0.98 * Math.PI));
        Motion coast = field.conic(after, time);
        double apoapsis = distance + opposite - after.periapsis(field.mu());
        double beyond = Math.max(0, apoapsis / farthest - 1) * speed;
        return new Hop(
                new Link(time, coast), end, after.v().distance(before.v()) + field.dive(after, coast.at(end)) + beyond);
    }
}
