package org.stickney.reports.plot;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.page.Series;
import org.stickney.api.time.Dates;

/**
 * Axes at a body, and a unit of length.
 *
 * @param plane the x-y plane, in words
 */
record View(Body origin, String plane, Vector3D x, Vector3D y, Vector3D z, Unit unit) {
    /** With z along the pole that orbits about the body refer to, and x at that plane's node on the ICRF equator. */
    static View ofReferencePlane(Flight flight, Body origin, double time, double reach) {
        Vector3D pole;
        try {
            pole = flight.toolkit().ephemeris().pole(origin, Dates.ofTdbSeconds(time));
        } catch (InputException unknown) {
            return of(origin, "the ICRF equator", Vector3D.PLUS_K, Vector3D.PLUS_I, reach);
        }
        String plane = origin.equals(Body.SUN) ? "the ecliptic" : "the equator";
        Vector3D node = Vector3D.PLUS_K.crossProduct(pole);
        return of(origin, plane, pole, node.getNorm() > 1e-9 ? node : Vector3D.PLUS_I, reach);
    }

    /** In the plane of the motion, which is anticlockwise, with x toward the spacecraft. */
    static View ofMotion(Moment moment, double reach) {
        Vector3D position = moment.position().getNorm() > 0 ? moment.position() : Vector3D.PLUS_I;
        Vector3D normal = position.crossProduct(moment.velocity());
        return of(
                moment.centre(),
                "the orbit's plane",
                normal.getNorm() > 0 ? normal : position.orthogonal(),
                position,
                reach);
    }

    private static View of(Body origin, String plane, Vector3D z, Vector3D x, double reach) {
        Vector3D unitZ = z.normalize();
        Vector3D unitX = x.normalize();
        return new View(origin, plane, unitX, unitZ.crossProduct(unitX), unitZ, Unit.ofLength(reach));
    }

    /** The origin's name, to begin a title. */
    String title() {
        return Character.toUpperCase(origin.name().charAt(0)) + origin.name().substring(1);
    }

    Series.Point point(Vector3D position) {
        return new Series.Point(
                position.dotProduct(x) / unit.size(),
                position.dotProduct(y) / unit.size(),
                position.dotProduct(z) / unit.size());
    }
}
