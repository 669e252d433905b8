package org.stickney.propagation;

import org.stickney.api.dynamics.PropagationException;

/** How an eighth-order integrator begins at a tolerance, and when it gives up. */
final class StepRules {
    private static final double MIN_TOLERANCE = 1e-15;

    /** The first step, in radians of the local motion, over the eighth root of the tolerance. */
    private static final double FIRST_STEP = 2.5;

    /** The cap on steps tried, times the eighth root of the tolerance: room for about 100 transfer ellipses. */
    private static final double STEP_BUDGET = 300;

    /** A step shorter than this fraction of the time flown means a singularity. */
    private static final double MIN_STEP = 1e-15;

    private final double firstAngle;
    private final int maxAttempts;

    StepRules(double tolerance) {
        if (!(tolerance >= MIN_TOLERANCE && tolerance < 1)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-15 to below 1, not " + tolerance);
        }
        firstAngle = FIRST_STEP * eighthRoot(tolerance);
        maxAttempts = (int) (STEP_BUDGET / eighthRoot(tolerance));
    }

    static void checkStart(double t, double span, double[] start, int size) {
        if (!Double.isFinite(t + span) || !Vectors.isFinite(start, size)) {
            throw new PropagationException("the arc's start or duration is not finite");
        }
    }

    double firstStep(double frequency, double duration) {
        double length = firstAngle / frequency;
        return length > 0 ? Math.copySign(length, duration) : duration;
    }

    /** Attempts count from 1. */
    void checkAttempt(int attempt, double offset, double step) {
        if (attempt > maxAttempts) {
            throw new PropagationException("the arc needs more than " + maxAttempts + " steps");
        }
        if (Math.abs(step) <= MIN_STEP * Math.abs(offset)) {
            throw singularity(offset);
        }
    }

    static PropagationException singularity(double offset) {
        return new PropagationException("the arc meets a singularity " + Math.round(offset) + " s from its start");
    }

    static double eighthRoot(double x) {
        return Math.sqrt(Math.sqrt(Math.sqrt(x)));
    }
}
