package org.stickney.api.dynamics;

/** An acceleration that depends on position and time. One thread uses it at a time. */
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
     * Adds this force to {@code sum}, without allocating.
     *
     * @param t seconds of TDB from J2000
     * @param z laid out as in {@link Flow}; only {@link Order#VARIATION} may read beyond position and velocity
     */
    void add(double t, double[] z, Order order, Acceleration sum);
}
