package org.stickney.optimizer.ocp;

/** Position and velocity against time, about some centre. */
@FunctionalInterface
public interface Motion {
    Rv at(double time);

    default Motion plus(Motion other) {
        return time -> at(time).plus(other.at(time));
    }

    /** Rises from 0 to 1 as s does, and is flat at both ends and beyond them. */
    static double smoothStep(double s) {
        double inside = Math.max(0, Math.min(1, s));
        return inside * inside * (3 - 2 * inside);
    }

    static double smoothSlope(double s) {
        return Math.max(0, 6 * s * (1 - s));
    }
}
