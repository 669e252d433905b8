package org.stickney.optimizer.ocp;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An impulse of an initial guess, smoothed over the time that its engine needs.
 *
 * @param step the one that makes it, or -1 if it is left as a gap
 * @param from the start of the smoothing
 * @param to its end
 */
public record SmoothedImpulse(int step, double time, double from, double to, Motion before, Motion after) {
    public Vector3D change() {
        return after.at(time).v().subtract(before.at(time).v());
    }

    /** Exact for a steady thrust in free space. If the impulse is off centre, the gap is closed smoothly. */
    public Rv at(double when) {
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

    /** The motion through impulses that follow each other. */
    public static Motion through(List<SmoothedImpulse> impulses) {
        return when -> {
            int k = 0;
            while (k < impulses.size() - 1 && when >= impulses.get(k).to && when > impulses.get(k + 1).from) {
                k++;
            }
            return impulses.get(k).at(when);
        };
    }
}
