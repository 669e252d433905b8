package org.stickney.optimizer.guess;

import org.orekit.orbits.KeplerianAnomalyUtility;
import org.stickney.api.conics.Conics;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

/**
 * Two-body motion about one attracting body.
 *
 * @param floor the least distance allowed
 */
record Field(Conics conics, Body body, double mu, double floor) {
    static Field of(Problem problem, Body body) {
        return new Field(
                problem.toolkit().conics(),
                body,
                problem.bodies().mu(body),
                problem.bodies().floor(body));
    }

    /** The conic through a state at a time. */
    Motion conic(Rv state, double epoch) {
        return time -> {
            if (time == epoch) {
                return state;
            }
            double[] x = state.toArray(6);
            conics.kepler(mu, x, time - epoch, x);
            return Rv.of(x);
        };
    }

    double period(double axis) {
        return 2 * Math.PI * Math.sqrt(axis * axis * axis / mu);
    }

    double circularSpeed(double radius) {
        return Math.sqrt(mu / radius);
    }

    /** The time to sweep an angle of up to a turn on an ellipse. */
    double timeToSweep(Rv state, double angle) {
        double axis = -mu / state.c3(mu);
        double distance = state.r().getNorm();
        double sine = state.r().dotProduct(state.v()) / Math.sqrt(mu * axis);
        double cosine = 1 - distance / axis;
        double e = Math.min(Math.hypot(sine, cosine), 1 - 1e-12);
        double eccentric = Math.atan2(sine, cosine);
        double anomaly = KeplerianAnomalyUtility.ellipticEccentricToTrue(e, eccentric);
        double swept = KeplerianAnomalyUtility.ellipticTrueToMean(e, anomaly + angle) - (eccentric - sine);
        return swept * period(axis) / (2 * Math.PI);
    }

    /** A penalty, as a speed, on a conic whose periapsis is under the floor. */
    double dive(Rv state) {
        return under(state.periapsis(mu));
    }

    private double under(double distance) {
        return distance < floor ? 2 * (1 - distance / floor) * circularSpeed(floor) : 0;
    }

    /** The same, for the lowest point of an arc of less than a turn between two states. */
    double dive(Rv from, Rv to) {
        boolean fallsFirst = from.r().dotProduct(from.v()) < 0;
        boolean climbsLast = to.r().dotProduct(to.v()) > 0;
        boolean lower = to.r().getNorm() < from.r().getNorm();
        return (fallsFirst && climbsLast) || (fallsFirst && !lower) || (climbsLast && lower)
                ? dive(from)
                : under(to.r().getNorm());
    }
}
