package org.stickney.api.ephemeris;

/**
 * The motion of one body about another, in SI units and ICRF axes, against seconds of TDB from J2000. A track is
 * thread-safe and fast enough to be called from an integrator's derivative.
 */
public interface Track {

    /** The highest time derivative that a track gives: the jerk. */
    int MAX_ORDER = 3;

    /**
     * Writes the position to {@code out[0..2]} and its k-th time derivative to {@code out[3k..3k+2]}, for k up to
     * {@code order}. The rest of {@code out} is left alone, and nothing is allocated.
     *
     * @param order 0 to {@link #MAX_ORDER}
     * @throws CoverageException if the time is not covered
     */
    void evaluate(double tdbSeconds, int order, double[] out);

    /** The first instant covered; negative infinity if there is no limit. */
    double start();

    /** The last instant covered; positive infinity if there is no limit. */
    double end();
}
