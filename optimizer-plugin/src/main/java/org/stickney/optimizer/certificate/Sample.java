package org.stickney.optimizer.certificate;

import org.stickney.api.ephemeris.Body;
import org.stickney.api.solution.Point;

/** State and costate at one instant. */
record Sample(State state, Costate costate) {
    static Sample of(Point point, Body centre) {
        return new Sample(State.of(point, centre), Costate.of(point));
    }
}
