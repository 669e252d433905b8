package org.stickney.ephemeris.generator;

/** A second-order system. What depends on time alone is worked out once, because each node is visited many times. */
interface Dynamics {

    Field at(double time);

    /** The acceleration at one time. */
    interface Field {
        void accelerate(double[] position, double[] velocity, double[] acceleration);
    }
}
