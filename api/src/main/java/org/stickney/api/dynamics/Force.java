package org.stickney.api.dynamics;

/** An acceleration that depends on position, velocity, mass and time. One thread uses it at a time. */
public interface Force {
    /** How much of an {@link Acceleration} is wanted. Each includes those before it. */
    enum Order {
        /** The value, for the state equations. */
        VALUE,
        /** Also the gradient, for the costate equations. */
        GRADIENT,
        /** Everything, for the variational equations. */
        VARIATION
    }

    /**
     * Adds this force to {@code sum}. It is called at every stage of every step, so it should not allocate.
     *
     * @param t seconds of TDB from J2000
     * @param z laid out as in {@link Flow}; only {@link Order#VARIATION} may read the costate. A mass of zero is not known
     *     yet, as in the first sketches of a solve, and any typical one may stand for it
     */
    void add(double t, double[] z, Order order, Acceleration sum);
}
