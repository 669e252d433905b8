package org.stickney.api.solution;

/** How much is claimed for a solution. */
public enum Status {
    /** An extremal whose certificate passed. */
    OPTIMAL,
    /** It flies the mission, but is not shown to be optimal. */
    FEASIBLE,
    /** It does not fly the mission. It holds the best rung reached, if any. */
    FAILED,
    /** The solve was asked to stop at a rung, which {@link Solution#failure()} names. Nothing has checked its figures. */
    ESTIMATE;

    /** Whether a certificate has shown that the trajectory flies the mission. */
    public boolean flies() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
