package org.stickney.api.mission;

/** What the whole mission is optimised for. */
public enum Objective {
    /** The greatest mass after the last step. */
    MAX_MASS,
    /** The least sum of impulses and of thrust acceleration over time. */
    MIN_DELTA_V,
    /** The least time from departure to the last step. */
    MIN_TIME
}
