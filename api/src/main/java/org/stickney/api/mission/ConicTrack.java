package org.stickney.api.mission;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;

/** Two-body motion on an ellipse or a hyperbola, at all times. */
final class ConicTrack implements Track {
    private final BodyOrbit orbit;
    private final double mu;
    private final double epoch;
    private final double meanMotion;
    private final Vector3D toPeriapsis;
    private final Vector3D ahead;

    /** @param pole the unit normal of the plane that the angles refer to */
    ConicTrack(BodyOrbit orbit, double mu, Vector3D pole) {
        this.orbit = orbit;
        this.mu = mu;
        meanMotion = Math.sqrt(mu / Math.pow(Math.abs(orbit.semiMajorAxis()), 3));
        epoch = withinTurn(Dates.tdbSeconds(orbit.epoch()));
        Vector3D crossing = Vector3D.PLUS_K.crossProduct(pole);
        Vector3D origin = crossing.getNorm() < 1e-12 ? Vector3D.PLUS_I : crossing.normalize();
        Vector3D node = turned(origin, pole, orbit.node());
        Vector3D normal = turned(pole, node, orbit.inclination());
        toPeriapsis = turned(node, normal, orbit.argumentOfPeriapsis());
        ahead = normal.crossProduct(toPeriapsis);
    }

    @Override
    public void evaluate(double tdbSeconds, int order, double[] out) {
        if (!Double.isFinite(tdbSeconds)) {
            throw new CoverageException("a body on an orbit has no state at " + CoverageException.text(tdbSeconds));
        }
        double e = orbit.eccentricity();
        double a = Math.abs(orbit.semiMajorAxis());
        double mean = orbit.meanAnomaly() + meanMotion * (withinTurn(tdbSeconds) - epoch);
        double half = KeplerEquation.solve(e, mean) / 2;
        // Half angles keep the digits that 1 - e cos E would lose near the periapsis of a long orbit.
        double sinHalf = e < 1 ? Math.sin(half) : Math.sinh(half);
        double sin = 2 * sinHalf * (e < 1 ? Math.cos(half) : Math.cosh(half));
        double versine = 2 * sinHalf * sinHalf;
        double periapsis = a * Math.abs(1 - e);
        double b = Math.sqrt(a * periapsis * (1 + e));
        double r = periapsis + a * e * versine;
        double x = periapsis - a * versine;
        double y = b * sin;
        double anomalyRate = meanMotion * a / r;
        double vx = -a * sin * anomalyRate;
        double vy = b * (e < 1 ? 1 - versine : 1 + versine) * anomalyRate;
        double pull = -mu / (r * r * r);
        double growth = 3 * (x * vx + y * vy) / (r * r);
        store(out, order, 0, x, y);
        store(out, order, 1, vx, vy);
        store(out, order, 2, pull * x, pull * y);
        store(out, order, 3, pull * (vx - growth * x), pull * (vy - growth * y));
    }

    @Override
    public double start() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }

    /** Drops whole periods exactly, so that a moon's position is as smooth after years as at first. */
    private double withinTurn(double tdbSeconds) {
        double period = 2 * Math.PI / meanMotion;
        return orbit.eccentricity() < 1 ? Math.fma(-Math.rint(tdbSeconds / period), period, tdbSeconds) : tdbSeconds;
    }

    private void store(double[] out, int order, int k, double x, double y) {
        if (k <= order) {
            out[3 * k] = x * toPeriapsis.getX() + y * ahead.getX();
            out[3 * k + 1] = x * toPeriapsis.getY() + y * ahead.getY();
            out[3 * k + 2] = x * toPeriapsis.getZ() + y * ahead.getZ();
        }
    }

    /** A vector turned about a unit axis that is perpendicular to it. */
    private static Vector3D turned(Vector3D vector, Vector3D axis, double angle) {
        return new Vector3D(Math.cos(angle), vector, Math.sin(angle), axis.crossProduct(vector));
    }
}
