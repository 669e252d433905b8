package org.stickney.sweeps;

import java.util.Iterator;
import java.util.function.Consumer;

/** Where chains are solved. */
interface Runner {
    /**
     * Solves all chains, taking them only as it has room. Returns when each outcome has been handed on, in any order
     * and on any thread.
     */
    void run(Iterator<Chain> chains, Consumer<Outcome> sink) throws InterruptedException;
}
