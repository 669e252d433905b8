package org.stickney.quasisatellite.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.Oblateness;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.HillPoint;

/**
 * A moon's osculating orbit at one instant, which ties Hill's problem to SI units and ICRF axes.
 *
 * @param state about the planet
 */
public record MoonOrbit(
        Body body, BodyConstants constants, Body planet, BodyConstants planetConstants, PVCoordinates state) {

    public static MoonOrbit of(Body moon, AbsoluteDate date, Ephemeris ephemeris) {
        BodyConstants constants = ephemeris.constants(moon);
        Body planet = constants
                .primary()
                .orElseThrow(() -> new InputException(moon + " orbits nothing; name a moon, such as phobos"));
        BodyConstants planetConstants = ephemeris.constants(planet);
        if (!(constants.mu() > 0 && planetConstants.mu() > 0)) {
            throw new InputException("the ephemeris gives no mass for " + (constants.mu() > 0 ? planet : moon));
        }
        MoonOrbit orbit = new MoonOrbit(moon, constants, planet, planetConstants, ephemeris.state(moon, planet, date));
        if (!(orbit.eccentricity() < 1)) {
            throw new InputException(moon + " is not on a closed orbit about " + planet);
        }
        return orbit;
    }

    /** The planet's, or zero if none is built in. */
    public double j2() {
        try {
            return Oblateness.j2(planet);
        } catch (InputException unknown) {
            return 0;
        }
    }

    /** The cube root of the moon's share of the two masses. */
    public double massRatioRoot() {
        return Math.cbrt(constants.mu() / mu());
    }

    public double hillLength() {
        return massRatioRoot() * semiLatusRectum();
    }

    /** Longitude counts from the direction to the planet, which is -X, and q2 from +X. */
    public HillPoint point(double distance, double longitude) {
        return new HillPoint(
                eccentricity(),
                Math.atan2(eSin(), eCos()),
                distance / (massRatioRoot() * radius()),
                MathUtils.normalizeAngle(longitude + Math.PI, 0));
    }

    double period() {
        double semiMajorAxis = semiLatusRectum() / (1 - eccentricity() * eccentricity());
        return 2 * Math.PI * semiMajorAxis * Math.sqrt(semiMajorAxis / mu());
    }

    /** The unit of velocity in Hill's problem. */
    double hillSpeed() {
        return massRatioRoot() * state.getMomentum().getNorm() / radius();
    }

    /** The state about the moon. The unit of length breathes with the moon's distance, which adds to the radial rate. */
    PVCoordinates relativeState(HillOrbit orbit) {
        HillPoint point = orbit.point();
        Vector3D x = state.getPosition().normalize();
        Vector3D z = state.getMomentum().normalize();
        Vector3D outward = new Vector3D(Math.cos(point.q2()), x, Math.sin(point.q2()), z.crossProduct(x));
        return new PVCoordinates(
                outward.scalarMultiply(massRatioRoot() * radius() * point.q1()),
                new Vector3D(
                        massRatioRoot() * radialSpeed() * point.q1() + hillSpeed() * orbit.p1(),
                        outward,
                        hillSpeed() * orbit.p2() / point.q1(),
                        z.crossProduct(outward)));
    }

    private double eccentricity() {
        return Math.hypot(eCos(), eSin());
    }

    private double eCos() {
        return semiLatusRectum() / radius() - 1;
    }

    private double eSin() {
        return radialSpeed() * Math.sqrt(semiLatusRectum() / mu());
    }

    private double semiLatusRectum() {
        return state.getMomentum().getNormSq() / mu();
    }

    private double radius() {
        return state.getPosition().getNorm();
    }

    private double radialSpeed() {
        return state.getPosition().dotProduct(state.getVelocity()) / radius();
    }

    private double mu() {
        return constants.mu() + planetConstants.mu();
    }
}
