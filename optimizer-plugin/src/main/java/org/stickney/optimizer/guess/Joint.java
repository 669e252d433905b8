package org.stickney.optimizer.guess;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.optimizer.ocp.Rv;

/**
 * An impulse of a sketch, smoothed over the time that its engine needs.
 *
 * @param step the one that makes it, or the target at which it is left as a gap
 * @param from the start of the smoothing
 * @param to its end
 */
record Joint(int step, double time, double from, double to, Motion before, Motion after) {
    Vector3D change() {
        return after.at(time).v().subtract(before.at(time).v());
    }

    /** Exact for a steady thrust in free space. If the impulse is off centre, the gap is closed smoothly. */
    Rv at(double when) {
        double length = to - from;
        if (when <= from || when >= to) {
            return (when <= from ? before : after).at(when);
        }
        double s = (when - from) / length;
        boolean early = s < 0.5;
        double edge = early ? s : 1 - s;
        double offCentre = (from + to) / 2 - time;
        double shift = edge * edge * length / 2 + offCentre * (Motion.smoothStep(s) - (early ? 0 : 1));
        double rate = (early ? edge : -edge) + offCentre * Motion.smoothSlope(s) / length;
        Vector3D change = change();
        return (early ? before : after)
                .at(when)
                .plus(new Rv(change.scalarMultiply(shift), change.scalarMultiply(rate)));
    }

    /** The motion through joints that follow each other. */
    static Motion through(List<Joint> joints) {
        return when -> {
            int k = 0;
            while (k < joints.size() - 1 && when >= joints.get(k).to && when > joints.get(k + 1).from) {
                k++;
            }
            return joints.get(k).at(when);
        };
    }
}
