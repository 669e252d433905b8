package org.stickney.optimizer.conditions;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;

/** That J2 turns an orbit's node as fast as the Sun moves on average, as seen from the body. */
public final class SunSynchronism {

    /** A planet's osculating orbit is looked at so often in a year, which evens out the pull of its moons. */
    private static final int LOOKS = 128;

    private final MeanElements theory;
    private final double rate;

    public SunSynchronism(Body body, Mission mission, Ephemeris ephemeris) {
        theory = MeanElements.of(mission, body, mission.constants(body, ephemeris));
        if (theory.strength() == 0) {
            throw new InputException("a sun-synchronous orbit needs the J2 of " + body + "; give it j2 under bodies");
        }
        Body planet = body;
        for (Optional<Body> primary = ephemeris.constants(body).primary();
                !primary.equals(Optional.of(Body.SUN));
                primary = ephemeris.constants(planet).primary()) {
            planet = primary.orElseThrow(() -> new InputException(body + " does not orbit the Sun"));
        }
        Track track = ephemeris.track(planet, Body.SUN);
        double mu =
                ephemeris.constants(Body.SUN).mu() + ephemeris.constants(planet).mu();
        double first = Math.max(track.start(), Math.min(track.end() - Constants.JULIAN_YEAR, 0));
        double span = Math.min(Constants.JULIAN_YEAR, track.end() - first);
        double inverseAxis = 0;
        double[] x = new double[6];
        for (int k = 0; k < LOOKS; k++) {
            track.evaluate(first + span * k / LOOKS, 1, x);
            inverseAxis +=
                    (2 / new Vector3D(x[0], x[1], x[2]).getNorm() - new Vector3D(x[3], x[4], x[5]).getNormSq() / mu)
                            / LOOKS;
        }
        // The Sun moves backwards about the pole of a body that is tilted past a right angle to its orbit.
        Vector3D normal = new Vector3D(x[0], x[1], x[2]).crossProduct(new Vector3D(x[3], x[4], x[5]));
        rate = Math.copySign(
                Math.sqrt(mu * Math.pow(inverseAxis, 3)),
                normal.dotProduct(ephemeris.pole(body, Dates.ofTdbSeconds(first))));
    }

    /** The cosine of the inclination that an ellipse needs; beyond 1 in size if none will do. */
    public double cosine(double semiMajorAxis, double eccentricity) {
        double p = semiMajorAxis * (1 - eccentricity * eccentricity);
        return -rate * p * p / (1.5 * theory.strength() * Math.sqrt(theory.mu() / Math.pow(semiMajorAxis, 3)));
    }

    void addTo(RowSet rows, Place.OnOrbit orbit, OrbitShape shape, OrbitPlanes plane) {
        if (orbit.plane() != Place.Plane.EQUATOR) {
            throw new InputException("the angles of a sun-synchronous orbit refer to the equator; leave out 'plane'");
        }
        double axis = shape.leastAxis();
        double cosine = cosine(axis, Math.min(1, shape.eccentricities().max()));
        if (Math.abs(cosine) > 1) {
            throw new InputException("this orbit is too high for J2 to turn it with the Sun at any inclination");
        }
        Bounds inclination = orbit.bounds(OrbitElement.INCLINATION);
        double needed = Math.acos(cosine);
        if (shape.isFixed() && (inclination.isFixed() || inclination.clamp(needed) != needed)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "this size and shape are sun-synchronous at an inclination of %.4f deg; leave the inclination out",
                    Math.toDegrees(needed)));
        }
        rows.add(
                "sun-synchronous",
                Bounds.exactly(1),
                m -> theory.nodeRate(m, m.axes(plane).z()).divide(rate));
    }
}
