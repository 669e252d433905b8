package org.stickney.optimizer.ocp;

/** The control of a phase. */
public enum Mode {
    COAST,
    /** Full thrust throughout. */
    THRUST,
    /** Any throttle in each cell. Only the direct rungs have it. */
    THROTTLED,
    /** An impulse of any size in each cell. Only the direct rungs have it. */
    IMPULSIVE;

    /** Whether the arcs within the phase are still to be found. */
    public boolean isRelaxed() {
        return this == THROTTLED || this == IMPULSIVE;
    }
}
