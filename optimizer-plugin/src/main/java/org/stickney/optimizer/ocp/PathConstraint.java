package org.stickney.optimizer.ocp;

import org.stickney.api.ephemeris.Body;

/** Something about a body that a path must keep clear of, and may touch. */
public sealed interface PathConstraint permits Limit, Shadow {
    Body body();

    /** How far a state is on the allowed side, in units of order 1. */
    double margin(Bodies bodies, State state, double time);

    String name();
}
