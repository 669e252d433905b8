package org.stickney.propagation;

/** Differential equations, as the integrator sees them. */
interface Ode {
    int size();

    /**
     * Where each vector or scalar under error control begins, and then where the last one ends. Later entries ride
     * along without affecting the steps.
     */
    int[] blocks();

    void rates(double t, double[] y, double[] rates);

    /** About the inverse of the time in which the solution changes by its own size. */
    double frequency(double[] y, double[] rates);
}
