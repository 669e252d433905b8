package org.stickney.propagation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.conics.LambertArc.Branch;

/** The geometry of one Lambert problem: from its triangle to a {@link FlightTime}, and from a root to velocities, in Izzo's notation. */
final class Lambert {
    /** Below this sine of the transfer angle, the positions' own plane is taken to be rounding noise. */
    private static final double COLLINEAR = 1e-12;

    private final double mu;
    private final double fromDistance;
    private final double toDistance;
    private final double chord;
    private final double semiPerimeter;
    private final double lambda;
    private final double rho;
    private final double sigma;
    private final Vector3D fromRadial;
    private final Vector3D toRadial;
    private final Vector3D fromTransverse;
    private final Vector3D toTransverse;

    Lambert(double mu, Vector3D from, Vector3D to, Vector3D normal) {
        this.mu = mu;
        fromDistance = from.getNorm();
        toDistance = to.getNorm();
        Vector3D across = to.subtract(from);
        chord = across.getNorm();
        semiPerimeter = (fromDistance + toDistance + chord) / 2;
        fromRadial = new Vector3D(1 / fromDistance, from);
        toRadial = new Vector3D(1 / toDistance, to);

        // What is small with the chord is computed from the chord, and so keeps its relative precision.
        Vector3D pole = cross(fromDistance < toDistance ? fromRadial : toRadial, across);
        double sine = pole.getNorm() / Math.max(fromDistance, toDistance);
        rho = -dot(across, from.add(to)) / ((fromDistance + toDistance) * chord);
        double way = 1;
        if (sine < COLLINEAR) {
            pole = normal;
        } else if (dot(pole, normal) < 0) {
            way = -1;
        }
        fromTransverse = withLength(cross(pole, fromRadial), way);
        toTransverse = cross(cross(fromRadial, fromTransverse), toRadial);

        double halfCosine = fromRadial.add(toRadial).getNorm() / 2;
        double halfSine = halfCosine > 0.5 ? sine / (2 * halfCosine) : Math.sqrt(1 - halfCosine * halfCosine);
        double mean = Math.sqrt(fromDistance * toDistance);
        lambda = way * mean * halfCosine / semiPerimeter;
        sigma = 2 * mean * halfSine / chord;
    }

    List<LambertArc> arcs(double duration, int minRevolutions, int maxRevolutions) {
        double time = duration * Math.sqrt(2 * mu / semiPerimeter) / semiPerimeter;
        List<LambertArc> arcs = new ArrayList<>(1);
        if (!(time > 0 && chord > 0 && Double.isFinite(time + fromTransverse.getX())) || maxRevolutions < 0) {
            return arcs;
        }
        FlightTime curve = new FlightTime(lambda, chord / semiPerimeter);
        if (minRevolutions <= 0) {
            add(arcs, 0, Branch.DIRECT, curve, curve.direct(time));
        }
        for (int revolutions = Math.max(1, minRevolutions);
                revolutions <= maxRevolutions && revolutions * Math.PI < time;
                revolutions++) {
            double divide = curve.divide(time, revolutions);
            if (Double.isNaN(divide)) {
                break;
            }
            add(arcs, revolutions, Branch.SHORT_PERIOD, curve, curve.shortPeriod(time, revolutions, divide));
            add(arcs, revolutions, Branch.LONG_PERIOD, curve, curve.longPeriod(time, revolutions, divide));
        }
        return arcs;
    }

    private void add(List<LambertArc> arcs, int revolutions, Branch branch, FlightTime curve, double x) {
        double y = curve.y(x);
        double gamma = Math.sqrt(mu * semiPerimeter / 2);
        // 1 + rho and 1 - rho multiply to sigma squared, which gives the smaller without cancellation.
        double larger = 1 + Math.abs(rho);
        double smaller = sigma * sigma / larger;
        double plus = rho > 0 ? larger : smaller;
        double minus = rho > 0 ? smaller : larger;
        double leaving = gamma * (lambda * y * minus - x * plus);
        double arriving = gamma * (x * minus - lambda * y * plus);
        double momentum = gamma * sigma * curve.eta(-x, y);
        if (Double.isFinite(leaving + arriving + momentum)) {
            arcs.add(new LambertArc(
                    revolutions,
                    branch,
                    sum(leaving / fromDistance, fromRadial, momentum / fromDistance, fromTransverse),
                    sum(arriving / toDistance, toRadial, momentum / toDistance, toTransverse)));
        }
    }

    // Vector3D's own products and sums are compensated, which would take longer than the whole solution.

    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    private static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    private static Vector3D sum(double p, Vector3D a, double q, Vector3D b) {
        return new Vector3D(p * a.getX() + q * b.getX(), p * a.getY() + q * b.getY(), p * a.getZ() + q * b.getZ());
    }

    private static Vector3D withLength(Vector3D a, double length) {
        return new Vector3D(length / a.getNorm(), a);
    }
}
