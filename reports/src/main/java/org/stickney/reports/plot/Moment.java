package org.stickney.reports.plot;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.time.Dates;

/**
 * The spacecraft at an instant, in SI units and ICRF axes.
 *
 * @param time TDB seconds from J2000
 * @param centre of the position and velocity
 * @param primer the velocity costate
 */
record Moment(
        double time,
        Body centre,
        Vector3D position,
        Vector3D velocity,
        double mass,
        Vector3D primer,
        double massCostate,
        Vector3D thrust) {

    static Moment of(Body centre, Point point) {
        return new Moment(
                Dates.tdbSeconds(point.date()),
                centre,
                point.position(),
                point.velocity(),
                point.mass(),
                point.velocityCostate(),
                point.massCostate(),
                Vector3D.ZERO);
    }

    /** An event holds no costate. */
    static Moment of(Event event) {
        return new Moment(
                Dates.tdbSeconds(event.date()),
                event.centre(),
                event.position(),
                event.velocity(),
                event.mass(),
                Vector3D.ZERO,
                0,
                Vector3D.ZERO);
    }

    Moment withThrust(Vector3D force) {
        return new Moment(time, centre, position, velocity, mass, primer, massCostate, force);
    }

    /** How fast the path could turn about the centre, in rad/s. */
    double pace() {
        return velocity.getNorm() / position.getNorm();
    }
}
