package org.stickney.optimizer.guess;

/** A motion that low thrust drives all along. */
interface Thrusting extends Motion {
    /** An estimate. */
    double deltaV();

    double turns();
}
