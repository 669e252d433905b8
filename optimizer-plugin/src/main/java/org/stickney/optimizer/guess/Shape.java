package org.stickney.optimizer.guess;

/** A family of transfers, within which the cost is smooth enough to be searched. */
sealed interface Shape {
    /** Impulses onto some ellipses, then a Lambert arc of less than a turn, or else the best of more. */
    record Lambert(int hops, boolean winding) implements Shape {}

    /** A {@link Spiral} of some more or fewer turns than come naturally. */
    record Winding(int extraTurns) implements Shape {}
}
