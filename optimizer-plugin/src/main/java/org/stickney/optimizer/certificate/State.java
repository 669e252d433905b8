package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.time.Dates;

/**
 * The spacecraft at an instant.
 *
 * @param time TDB seconds from J2000
 */
record State(double time, Body centre, Vector3D position, Vector3D velocity, double mass) {
    static State of(Point point, Body centre) {
        return new State(Dates.tdbSeconds(point.date()), centre, point.position(), point.velocity(), point.mass());
    }

    static State of(Event event) {
        return new State(
                Dates.tdbSeconds(event.date()), event.centre(), event.position(), event.velocity(), event.mass());
    }

    State afterImpulse(Vector3D deltaV, double newMass) {
        return new State(time, centre, position, velocity.add(deltaV), newMass);
    }
}
