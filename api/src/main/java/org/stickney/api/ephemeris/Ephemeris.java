package org.stickney.api.ephemeris;

import java.util.List;
import java.util.OptionalInt;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.time.Dates;

/**
 * Where the bodies are, and their constants, in SI units and ICRF axes. Providers are thread-safe. Asked for a body that
 * it does not hold, each method throws an {@link org.stickney.api.InputException} that names those it does.
 */
public interface Ephemeris extends Provider {

    List<Body> bodies();

    BodyConstants constants(Body body);

    /**
     * The motion of {@code target} about {@code centre}: zero if they are the same. It is summed along the shortest
     * chain between the two, so a moon about its planet keeps full precision. Keep the track rather than ask again.
     */
    Track track(Body target, Body centre);

    /**
     * The unit north pole of the plane that orbits about the body refer to: its equator of date from the IAU models,
     * except ICRF +Z for the Earth and the J2000 ecliptic pole for the Sun.
     *
     * @throws org.stickney.api.InputException if the pole is not known
     */
    Vector3D pole(Body body, AbsoluteDate date);

    /**
     * The angle about {@link #pole} to the body's prime meridian, from where its equator ascends through the ICRF's, or
     * from the X axis if the two coincide. It is not wrapped, and so is smooth in time.
     *
     * @throws org.stickney.api.InputException if the body's rotation is not known
     */
    default double primeMeridian(Body body, AbsoluteDate date) {
        throw new InputException("the rotation of " + body + " is not known");
    }

    /**
     * The id under which SPICE finds the point where this ephemeris puts a body, given the same data. That of a planet
     * which stands at its system's barycentre is the barycentre's.
     */
    default OptionalInt naifId(Body body) {
        return body.naifId();
    }

    /** Position, velocity and acceleration of {@code target} about {@code centre}. */
    default PVCoordinates state(Body target, Body centre, AbsoluteDate date) {
        double[] out = new double[9];
        track(target, centre).evaluate(Dates.tdbSeconds(date), 2, out);
        return new PVCoordinates(
                new Vector3D(out[0], out[1], out[2]),
                new Vector3D(out[3], out[4], out[5]),
                new Vector3D(out[6], out[7], out[8]));
    }
}
