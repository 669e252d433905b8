package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.PropagationException;

/** Thrust along the velocity, from an orbit until it has some energy. Before and after, the motion is a conic. */
public final class TangentialSpiral implements Motion {
    /** The length of a step, in the local time scale, and the most that it changes the speed. */
    private static final double STEP = 0.4;

    private static final double GAIN = 0.05;
    private static final int MOST_STEPS = 30_000;

    private final TwoBody field;
    private final List<SmoothedImpulse> steps = new ArrayList<>();
    private final double[] ends;
    private double deltaV;
    private double angle;

    /**
     * Flies it, by impulses in the middle of coasts.
     *
     * @param acceleration at the start
     * @param loss the share of the first mass that goes each second; negative if time is reversed
     */
    public TangentialSpiral(TwoBody field, Rv from, double start, double acceleration, double loss, double c3) {
        this.field = field;
        Motion before = field.conic(from, start);
        for (double time = start; ; ) {
            Rv state = before.at(time);
            double mass = 1 - loss * (time - start);
            if (steps.size() > MOST_STEPS || mass < 0.05) {
                throw new PropagationException("the spiral does not escape");
            }
            double speed = state.v().getNorm();
            double missing = Math.sqrt(speed * speed + Math.max(0, c3 - state.c3(field.mu()))) - speed;
            double size = Math.min(GAIN * speed, STEP * state.timeScale(field.mu()) * acceleration / mass);
            boolean last = missing <= size;
            size = Math.min(size, missing);
            double length = size * mass / acceleration;
            Rv middle = before.at(time + length / 2);
            Motion after = field.conic(
                    new Rv(
                            middle.r(),
                            middle.v().scalarMultiply(1 + size / middle.v().getNorm())),
                    time + length / 2);
            steps.add(new SmoothedImpulse(0, time + length / 2, time, time + length, before, after));
            deltaV += size;
            angle += length * middle.momentum().getNorm() / middle.r().getNormSq();
            before = after;
            time += length;
            if (last) {
                break;
            }
        }
        ends = steps.stream().mapToDouble(SmoothedImpulse::to).toArray();
    }

    @Override
    public Rv at(double time) {
        int found = Arrays.binarySearch(ends, time);
        return steps.get(Math.min(ends.length - 1, found >= 0 ? found : -found - 1))
                .at(time);
    }

    public double deltaV() {
        return deltaV;
    }

    public double turns() {
        return angle / (2 * Math.PI);
    }

    /** When the thrust ends. */
    public double end() {
        return ends[ends.length - 1];
    }

    /** The direction in which the conic after it leaves. */
    public Vector3D heading() {
        return field.asymptote(at(end())).normalize();
    }
}
