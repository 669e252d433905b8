package org.stickney.optimizer.guess;

import java.util.OptionalInt;

/** A family of transfers, within which the cost is smooth enough to be searched. */
sealed interface Shape {
    /** Impulses onto some ellipses, then a Lambert arc of less than a turn, or else the best of more. */
    record Lambert(int hops, boolean winding) implements Shape {}

    /** A {@link Spiral} of a given number of turns, or else of some more or fewer than come naturally. */
    record Winding(OptionalInt turns, int extraTurns) implements Shape {}
}
