package org.stickney.optimizer.search.legs;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.optimizer.ocp.Motion;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;

/**
 * A low-thrust shape between two ellipses. Equinoctial elements pass smoothly from one to the other, and a bulge in
 * the semi-major axis makes the mean longitude arrive on time. The velocity is the true derivative of the position,
 * so all that the shape gets wrong is in the acceleration, which the direct rung supplies as thrust.
 */
final class SpiralShape implements Motion {
    private static final int NODES = 16;

    /** In radians. */
    private static final double SHORT_SWEEP = 1.5;

    private final TwoBody field;
    private final double start;
    private final double duration;
    private final Vector3D pole;
    private final Elements first;
    private final Elements last;
    private double bulge;
    private int turns;

    /** With the longitudes counted in the plane, from where the common pole's own X axis is carried to. */
    private record Elements(double logAxis, double ex, double ey, Vector3D normal, double mean, double actual) {}

    /** The two states are on ellipses. Set the revolutions before use. */
    SpiralShape(TwoBody field, Rv from, double start, Rv to, double end) {
        this.field = field;
        this.start = start;
        duration = end - start;
        pole = from.momentum().normalize().add(to.momentum().normalize()).normalize();
        first = elements(from);
        last = elements(to);
    }

    private Elements elements(Rv state) {
        double c3 = state.c3(field.mu());
        if (!(c3 < 0)) {
            throw new PropagationException("a spiral needs ellipses at both ends");
        }
        Vector3D normal = state.momentum().normalize();
        Vector3D x = origin(normal);
        Vector3D y = normal.crossProduct(x);
        Vector3D e = state.eccentricity(field.mu());
        double periapsis = Math.atan2(e.dotProduct(y), e.dotProduct(x));
        double actual = Math.atan2(state.r().dotProduct(y), state.r().dotProduct(x));
        double mean = periapsis + KeplerianAnomalyUtility.ellipticTrueToMean(e.getNorm(), actual - periapsis);
        return new Elements(Math.log(-field.mu() / c3), e.dotProduct(x), e.dotProduct(y), normal, mean, actual);
    }

    private Vector3D origin(Vector3D normal) {
        Vector3D x = pole.orthogonal();
        return x.subtract(x.dotProduct(normal) / (1 + pole.dotProduct(normal)), pole.add(normal));
    }

    /** The mean longitude to sweep in order to arrive after some whole turns. */
    private double needed(int revolutions) {
        double part = MathUtils.normalizeAngle(last.actual - first.actual, Math.PI);
        return 2 * Math.PI * revolutions + part + (last.mean - last.actual) - (first.mean - first.actual);
    }

    /** The whole turns for which the least bulge is needed. */
    int naturalRevolutions() {
        return (int) Math.max(0, Math.rint((swept(1) - needed(0)) / (2 * Math.PI)));
    }

    void setRevolutions(int revolutions) {
        turns = revolutions;
        double target = needed(revolutions);
        if (!(target > 0)) {
            throw new PropagationException("the spiral would run backwards");
        }
        double slope = -0.8;
        double error = Math.log(swept(1) / target);
        for (int i = 0; i < 8 && Math.abs(error) > 1e-9; i++) {
            double change = -error / slope;
            bulge += change;
            double next = Math.log(swept(1) / target);
            slope = Math.min(-0.05, (next - error) / change);
            error = next;
        }
        if (!(Math.abs(error) < 1e-4 && Math.abs(bulge) < 2)) {
            throw new PropagationException("no spiral arrives on time");
        }
    }

    int turns() {
        return turns;
    }

    private double logAxis(double s) {
        double parabola = 4 * Math.max(0, s * (1 - s));
        return first.logAxis + (last.logAxis - first.logAxis) * Motion.smoothStep(s) + bulge * parabola * parabola;
    }

    /** The mean longitude swept up to a share of the time, by Simpson's rule. */
    private double swept(double share) {
        double sum = 0;
        for (int i = 0; i <= NODES; i++) {
            sum += (i % NODES == 0 ? 1 : 2 + 2 * (i % 2)) * Math.exp(-1.5 * logAxis(share * i / NODES));
        }
        return Math.sqrt(field.mu()) * sum * share * duration / (3 * NODES);
    }

    /** The delta-v by Edelbaum's rates for near-circular orbits, with a penalty on passing under the floor. */
    double deltaV() {
        double stretch = Math.hypot(last.ex - first.ex, last.ey - first.ey);
        double turn = Vector3D.angle(first.normal, last.normal);
        double sum = 0;
        for (int i = 0; i < NODES; i++) {
            double from = (double) i / NODES;
            double to = (i + 1.0) / NODES;
            double axis = Math.exp(logAxis((from + to) / 2));
            double done = Motion.smoothStep(to);
            double part = done - Motion.smoothStep(from);
            double growth = (logAxis(to) - logAxis(from)) / 2;
            double e = Math.hypot(first.ex + done * (last.ex - first.ex), first.ey + done * (last.ey - first.ey));
            double dive = Math.max(0, 1 - axis * (1 - e) / field.floor()) / NODES;
            sum += field.circularSpeed(axis)
                    * (Math.sqrt(growth * growth + part * part * (0.42 * stretch * stretch + 2.47 * turn * turn))
                            + dive);
        }
        // The rates are means over a revolution. In much less than one, the position cannot follow the elements so
        // cheaply.
        return sum * Math.sqrt(1 + Math.pow(SHORT_SWEEP / swept(1), 4));
    }

    private Vector3D position(double share) {
        double done = Motion.smoothStep(share);
        double ex = first.ex + done * (last.ex - first.ex);
        double ey = first.ey + done * (last.ey - first.ey);
        double e = Math.hypot(ex, ey);
        double periapsis = Math.atan2(ey, ex);
        double anomaly = KeplerianAnomalyUtility.ellipticMeanToTrue(e, first.mean + swept(share) - periapsis);
        double distance = Math.exp(logAxis(share)) * (1 - e * e) / (1 + e * Math.cos(anomaly));
        Vector3D normal = new Vector3D(1 - done, first.normal, done, last.normal).normalize();
        Vector3D x = origin(normal);
        double longitude = periapsis + anomaly;
        return new Vector3D(distance * Math.cos(longitude), x, distance * Math.sin(longitude), normal.crossProduct(x));
    }

    @Override
    public Rv at(double time) {
        double share = (time - start) / duration;
        double step = 1e-5 * Math.min(1, field.period(Math.exp(logAxis(share))) / duration);
        Vector3D change = position(share + step).subtract(position(share - step));
        return new Rv(position(share), change.scalarMultiply(0.5 / (step * duration)));
    }
}
