package org.stickney.optimizer.ocp;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.search.LegSpec;

/**
 * Motion about one point mass.
 *
 * @param floor the least distance allowed
 */
public record TwoBody(Conics conics, double mu, double floor) {
    static TwoBody of(Problem problem, Body body) {
        return new TwoBody(
                problem.toolkit().conics(),
                problem.bodies().mu(body),
                problem.bodies().floor(body));
    }

    public static TwoBody of(LegSpec leg) {
        return new TwoBody(leg.conics(), leg.mu(), leg.floor());
    }

    /** The state after a time, which may be negative. */
    public Rv coast(Rv state, double duration) {
        if (duration == 0) {
            return state;
        }
        double[] x = state.toArray(6);
        conics.kepler(mu, x, duration, x);
        return Rv.of(x);
    }

    /** The conic through a state at a time. */
    public Motion conic(Rv state, double epoch) {
        return time -> coast(state, time - epoch);
    }

    public double period(double axis) {
        return 2 * Math.PI * Math.sqrt(axis * axis * axis / mu);
    }

    /** Infinite if the orbit is open. */
    public double period(Rv state) {
        double c3 = state.c3(mu);
        return c3 < 0 ? period(-mu / c3) : Double.POSITIVE_INFINITY;
    }

    public double circularSpeed(double radius) {
        return Math.sqrt(mu / radius);
    }

    /** The speed at one apsis of the ellipse that has its other apsis at another distance (vis-viva). */
    public double apsisSpeed(double distance, double opposite) {
        return Math.sqrt(2 * mu * opposite / (distance * (distance + opposite)));
    }

    /** From -pi to pi; zero on a circle. */
    public double trueAnomaly(Rv state) {
        double momentum = state.momentum().getNorm();
        double distance = state.r().getNorm();
        double sine = momentum * Vectors3.dot(state.r(), state.v()) / (mu * distance);
        double cosine = momentum * momentum / (mu * distance) - 1;
        return sine * sine + cosine * cosine < 1e-18 ? 0 : FastMath.atan2(sine, cosine);
    }

    /** The time to sweep an angle, which may be negative or, on an ellipse, many turns. */
    public double timeToSweep(Rv state, double angle) {
        if (angle == 0) {
            return 0;
        }
        double c3 = state.c3(mu);
        double e = state.eccentricity(mu).getNorm();
        double from = trueAnomaly(state);
        double swept;
        if (c3 < 0) {
            e = Math.min(e, 1 - 1e-12);
            swept = KeplerianAnomalyUtility.ellipticTrueToMean(e, from + angle)
                    - KeplerianAnomalyUtility.ellipticTrueToMean(e, from);
        } else if (Math.abs(from + angle) < Math.acos(-1 / e)) {
            swept = KeplerianAnomalyUtility.hyperbolicTrueToMean(e, from + angle)
                    - KeplerianAnomalyUtility.hyperbolicTrueToMean(e, from);
        } else {
            throw new PropagationException("an open orbit does not turn so far");
        }
        return swept * mu / Math.abs(c3 * Math.sqrt(Math.abs(c3)));
    }

    /** The angle that an ellipse sweeps in a time; zero if the orbit is open. */
    public double angleSwept(Rv state, double duration) {
        double e = state.eccentricity(mu).getNorm();
        if (!(e < 1 - 1e-9)) {
            return 0;
        }
        double from = trueAnomaly(state);
        double mean = KeplerianAnomalyUtility.ellipticTrueToMean(e, from) + 2 * Math.PI * duration / period(state);
        return KeplerianAnomalyUtility.ellipticMeanToTrue(e, mean) - from;
    }

    /** The least distance along a conic between two states. */
    public double lowest(Rv from, Rv to, double duration) {
        return passes(from, to, duration, -1)
                ? from.periapsis(mu)
                : Math.min(from.r().getNorm(), to.r().getNorm());
    }

    /** The greatest. */
    public double highest(Rv from, Rv to, double duration) {
        double c3 = from.c3(mu);
        return c3 < 0 && passes(from, to, duration, 1)
                ? -2 * mu / c3 - from.periapsis(mu)
                : Math.max(from.r().getNorm(), to.r().getNorm());
    }

    /** Whether it passes its apoapsis (1) or its periapsis (-1). */
    private boolean passes(Rv from, Rv to, double duration, int apsis) {
        boolean towardsFirst = apsis * Vectors3.dot(from.r(), from.v()) > 0;
        boolean towardsLast = apsis * Vectors3.dot(to.r(), to.v()) > 0;
        // With the same sense at both ends, both apsides are passed only in over half a period.
        return (towardsFirst && !towardsLast) || duration > period(from) / (towardsFirst == towardsLast ? 2 : 1);
    }

    /** The velocity far away on a hyperbola. */
    public Vector3D asymptote(Rv state) {
        Vector3D e = state.eccentricity(mu);
        Vector3D across = state.momentum().normalize().crossProduct(e);
        return new Vector3D(-1, e, Math.sqrt(Math.max(0, e.getNormSq() - 1)), across)
                .scalarMultiply(Math.sqrt(Math.max(0, state.c3(mu))) / e.getNormSq());
    }

    /**
     * Of the two hyperbolas from a state's position that end with an excess velocity, the one that takes the smaller
     * impulse and stays above the floor. The closed form is Battin's, in An Introduction to the Mathematics and Methods
     * of Astrodynamics.
     */
    public Rv hyperbola(Rv before, Vector3D excess) {
        Vector3D up = before.r().normalize();
        Vector3D out = excess.normalize();
        double half = excess.getNorm() / 2;
        double root = Math.sqrt(mu / (before.r().getNorm() * (1 + Vectors3.dot(up, out))) + half * half);
        Rv shortWay = new Rv(before.r(), Vectors3.sum(half + root, out, root - half, up));
        Rv longWay = new Rv(before.r(), Vectors3.sum(half - root, out, -root - half, up));
        return badness(before, shortWay) <= badness(before, longWay) ? shortWay : longWay;
    }

    private double badness(Rv before, Rv after) {
        return after.v().distance(before.v()) + Math.max(0, depth(lowestAhead(after)));
    }

    /** The least distance that an open orbit has still to come to. */
    public double lowestAhead(Rv state) {
        return Vectors3.dot(state.r(), state.v()) < 0
                ? state.periapsis(mu)
                : state.r().getNorm();
    }

    /** How far a distance is under the floor, as a speed that is more than it would cost to mend. */
    public double depth(double distance) {
        return floor > 0 ? 2 * (1 - distance / floor) * circularSpeed(floor) : -circularSpeed(distance);
    }
}
