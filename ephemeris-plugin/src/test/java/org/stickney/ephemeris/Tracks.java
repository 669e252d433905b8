package org.stickney.ephemeris;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;

/** Shorthand for reading tracks in tests. */
public final class Tracks {

    public static final double DAY = 86400;

    private Tracks() {}

    public static Vector3D derivative(Track track, double tdbSeconds, int order) {
        double[] out = new double[3 * order + 3];
        track.evaluate(tdbSeconds, order, out);
        return new Vector3D(out[3 * order], out[3 * order + 1], out[3 * order + 2]);
    }

    public static Vector3D position(Track track, double tdbSeconds) {
        return derivative(track, tdbSeconds, 0);
    }

    /** Midnight TDB of a day, in seconds from J2000. */
    public static double tdb(String day) {
        return Dates.tdbSeconds(Dates.parse(day + " TDB"));
    }

    public static double ofJulianDate(String jd) {
        return tdb("JD " + jd);
    }

    /** Three cells in kilometres, in metres. */
    public static Vector3D metres(String[] cells, int at) {
        return new Vector3D(
                1e3 * Double.parseDouble(cells[at]),
                1e3 * Double.parseDouble(cells[at + 1]),
                1e3 * Double.parseDouble(cells[at + 2]));
    }
}
