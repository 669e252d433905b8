package org.stickney.api.dynamics;

/**
 * The motion of z = (r, v, m, p_r, p_v, p_m) under the Hamiltonian H = p_r.v + p_v.g + T |p_v| / m - p_m q, where T is
 * the thrust and q the mass flow. Units are SI, and times are seconds of TDB from J2000.
 *
 * <p>A flow is reusable, by one thread at a time. Durations may be zero or negative, and {@code start} and {@code end}
 * may be the same array. A method that cannot finish throws a {@link PropagationException}.
 */
public interface Flow {
    int POSITION = 0;
    int VELOCITY = 3;
    int MASS = 6;

    /** Where the costate begins, and so the offset from each state to its costate. */
    int COSTATE = 7;

    int POSITION_COSTATE = 7;
    int VELOCITY_COSTATE = 10;
    int MASS_COSTATE = 13;
    int SIZE = 14;

    /** The index of the derivative with respect to time, after those with respect to z. */
    int TIME = 14;

    /** Moves position and velocity alone, without thrust. Six entries are written, and the mass is read if present. */
    void coast(double t, double duration, double[] start, double[] end);

    void propagate(double t, double duration, double[] start, double[] end);

    /**
     * Takes the same steps as {@link #propagate(double, double, double[], double[])}, and differentiates the end.
     *
     * @param sensitivities 14 rows of 15, overwritten with d end / d start, and in column {@link #TIME} with d end / dt
     *     at a fixed duration and start
     */
    void propagate(double t, double duration, double[] start, double[] end, double[][] sensitivities);

    /** Writes dz/dt. */
    void rates(double t, double[] z, double[] rates);

    /** Returns H, and writes 15 entries: dH/dz, then the explicit dH/dt. */
    double hamiltonian(double t, double[] z, double[] gradient);

    /**
     * The offsets from {@code t} at which the signal changes sign, in the order flown. The signal is sampled several
     * times in each step. A zero at either end of the arc is not a change of sign.
     *
     * @param signal may call {@link #rates} and {@link #hamiltonian} of this flow, but not its other methods
     */
    double[] crossings(double t, double duration, double[] start, Signal signal);

    /** Fills the two or more rows of {@code out} with z at equally spaced times, both ends included. */
    void sample(double t, double duration, double[] start, double[][] out);
}
