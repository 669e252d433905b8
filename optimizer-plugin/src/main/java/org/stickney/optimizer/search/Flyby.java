package org.stickney.optimizer.search;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * A flyby in patched conics: two hyperbolas with one periapsis, which together turn one excess velocity into another.
 * Each turns by asin(1 / e), with e = 1 + r v^2 / mu for the periapsis r and the excess speed v.
 *
 * @param lowest the least periapsis allowed
 */
public record Flyby(double mu, double lowest, Vector3D arriving, Vector3D leaving) {
    static double halfTurn(double mu, double periapsis, double speedSquared) {
        return FastMath.asin(1 / (1 + periapsis * speedSquared / mu));
    }

    private double turnAt(double periapsis) {
        return halfTurn(mu, periapsis, arriving.getNormSq()) + halfTurn(mu, periapsis, leaving.getNormSq());
    }

    /** The angle that is still missing at the lowest periapsis; negative if a higher one serves. */
    double unturned() {
        return Vectors3.angle(arriving, leaving) - turnAt(lowest);
    }

    /** Exact where the two speeds are equal. */
    double roughPeriapsis() {
        double sine = Math.max(1e-9, FastMath.sin(Vectors3.angle(arriving, leaving) / 2));
        return Math.max(lowest, mu * (1 / sine - 1) / (arriving.getNorm() * leaving.getNorm()));
    }

    /**
     * How far from the body the incoming (-1) or outgoing (1) asymptote passes, along a direction across it. The impact
     * parameter is mu / (v^2 tan(turn / 2)), on the side away from the deflection.
     */
    double offset(Vector3D across, int sense) {
        Vector3D other = (sense > 0 ? arriving : leaving).normalize();
        double bend = Math.max(1e-3, 1 - Vectors3.dot(arriving.normalize(), leaving.normalize()));
        return sense * mu * Vectors3.dot(other, across) / (arriving.getNorm() * leaving.getNorm() * bend);
    }

    /** The change of speed at a periapsis. */
    double impulse(double periapsis) {
        double well = 2 * mu / periapsis;
        return Math.sqrt(leaving.getNormSq() + well) - Math.sqrt(arriving.getNormSq() + well);
    }

    /** The state at the periapsis, which is no higher than a limit, on the way in (-1) or out (1). */
    public Rv periapsis(double highest, int sense) {
        double turn = Vectors3.angle(arriving, leaving);
        double low = lowest;
        double high = Math.max(low, highest);
        while (high > (1 + 1e-6) * low) {
            double middle = Math.sqrt(low * high);
            if (turnAt(middle) > turn) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Vector3D ahead = arriving.normalize();
        Vector3D normal = turn > 1e-9 ? arriving.crossProduct(leaving).normalize() : ahead.orthogonal();
        double first = halfTurn(mu, low, arriving.getNormSq()) + (turn - turnAt(low)) / 2;
        Vector3D level = new Vector3D(Math.cos(first), ahead, Math.sin(first), normal.crossProduct(ahead));
        double speed = Math.sqrt((sense > 0 ? leaving : arriving).getNormSq() + 2 * mu / low);
        return new Rv(level.crossProduct(normal).scalarMultiply(low), level.scalarMultiply(speed));
    }
}
