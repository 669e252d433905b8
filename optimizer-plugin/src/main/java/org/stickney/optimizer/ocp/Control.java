package org.stickney.optimizer.ocp;

/** What the optimizer may command during a step. */
public enum Control {
    /** Nothing, and no time passes. */
    NONE,
    /** Time passes while the spacecraft rides with a body. */
    RIDE,
    COAST,
    /** One impulse. */
    IMPULSE,
    /** Coasts and any number of impulses. */
    IMPULSES,
    /** Thrust throughout. */
    BURN,
    /** Coasts and any number of thrust arcs. */
    CRUISE;

    public boolean takesTime() {
        return this == RIDE || flies();
    }

    /** Whether the equations of motion are integrated. */
    public boolean flies() {
        return this == COAST || this == IMPULSES || isPowered();
    }

    /** Whether the thrust is finite. */
    public boolean isPowered() {
        return this == BURN || this == CRUISE;
    }

    /** Whether the number of manoeuvres is for the optimizer to find. */
    public boolean repeats() {
        return this == IMPULSES || this == CRUISE;
    }

    public boolean isImpulsive() {
        return this == IMPULSE || this == IMPULSES;
    }
}
