package org.stickney.benchmarks.witness;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;

/** A position and velocity as a function of time. */
@FunctionalInterface
public interface Motion {
    PVCoordinates at(double time);

    static Motion of(Ephemeris ephemeris, Body body, Body centre) {
        Track track = ephemeris.track(body, centre);
        return time -> {
            double[] x = new double[6];
            track.evaluate(time, 1, x);
            return new PVCoordinates(new Vector3D(x[0], x[1], x[2]), new Vector3D(x[3], x[4], x[5]));
        };
    }
}
