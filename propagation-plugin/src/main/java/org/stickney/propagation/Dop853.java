package org.stickney.propagation;

import org.stickney.api.dynamics.PropagationException;

/**
 * An adaptive Runge-Kutta integrator of order 8 that allocates nothing. Its steps depend on its input alone, never on
 * earlier calls. Time runs as an offset from the start, so a short arc far from J2000 keeps its exact duration.
 */
final class Dop853 {
    private static final double SAFETY = 0.85;
    private static final double MIN_FACTOR = 0.2;
    private static final double MAX_FACTOR = 6;

    /** The first step, in radians of the local motion, over the eighth root of the tolerance. */
    private static final double FIRST_STEP = 2.5;

    /** The cap on steps tried, times the eighth root of the tolerance: room for about 100 transfer ellipses. */
    private static final double STEP_BUDGET = 300;

    /** A step shorter than this fraction of the time flown means a singularity. */
    private static final double MIN_STEP = 1e-15;

    private final Ode ode;
    private final int size;
    private final int[] blocks;
    private final double tolerance;
    private final int maxAttempts;
    private final double[][] slopes;
    private final double[] zero;
    private final double[] scratch;
    private final double[] fifth;
    private final double[] third;
    private double[] from;
    private double[] to;

    private double epoch;
    private double duration;
    private double offset;
    private double reached;
    private double step;
    private double nextStep;
    private double lastError;
    private int attempts;
    private boolean hasEndSlope;

    Dop853(Ode ode, double tolerance) {
        this.ode = ode;
        this.tolerance = tolerance;
        size = ode.size();
        blocks = ode.blocks();
        maxAttempts = (int) (STEP_BUDGET / eighthRoot(tolerance));
        slopes = new double[Tableau.STAGES][size];
        zero = new double[size];
        scratch = new double[size];
        fifth = new double[blocks[blocks.length - 1]];
        third = new double[fifth.length];
        from = new double[size];
        to = new double[size];
    }

    void integrate(double t, double span, double[] start, double[] end) {
        begin(t, span, start);
        while (!finished()) {
            advance();
        }
        System.arraycopy(to, 0, end, 0, size);
    }

    /** Integrates, and keeps every step's interpolating polynomial. */
    void integrate(double t, double span, double[] start, DenseOutput output) {
        begin(t, span, start);
        output.begin(start);
        while (!finished()) {
            advance();
            interpolate(output.append(reached, to));
        }
    }

    private void begin(double t, double span, double[] start) {
        if (!Double.isFinite(t + span) || !Vectors.isFinite(start, fifth.length)) {
            throw new PropagationException("the arc's start or duration is not finite");
        }
        System.arraycopy(start, 0, to, 0, size);
        epoch = t;
        duration = span;
        reached = 0;
        attempts = 0;
        hasEndSlope = false;
    }

    private boolean finished() {
        return reached == duration;
    }

    /** Takes one accepted step, which leaves its ends in {@code from} and {@code to}. */
    private void advance() {
        evaluateEndSlope();
        double[] spare = from;
        from = to;
        to = spare;
        spare = slopes[0];
        slopes[0] = slopes[Tableau.END];
        slopes[Tableau.END] = spare;
        hasEndSlope = false;
        offset = reached;
        double lastStep = step;
        if (attempts == 0) {
            nextStep = firstStep();
            lastError = 0;
        }
        double error = attempt();
        double growth = MAX_FACTOR;
        while (!(error <= 1)) {
            nextStep = step * (Double.isNaN(error) ? MIN_FACTOR : Math.max(MIN_FACTOR, SAFETY / eighthRoot(error)));
            growth = 1;
            error = attempt();
        }
        double factor = SAFETY / eighthRoot(error);
        if (lastError > 0) {
            // Gustafsson's prediction: when falling toward a body, shrink the step before it is rejected.
            factor *= Math.min(1, step / lastStep * eighthRoot(lastError / error));
        }
        lastError = Math.max(error, 1e-2);
        nextStep = step * Math.max(MIN_FACTOR, Math.min(growth, factor));
    }

    private double firstStep() {
        double length = FIRST_STEP * eighthRoot(tolerance) / ode.frequency(from, slopes[0]);
        return length > 0 ? Math.copySign(length, duration) : duration;
    }

    /** Tries the next step, and returns its error over the tolerance. */
    private double attempt() {
        if (++attempts > maxAttempts) {
            throw new PropagationException("the arc needs more than " + maxAttempts + " steps");
        }
        if (Math.abs(nextStep) <= MIN_STEP * Math.abs(offset)) {
            throw singularity();
        }
        reached = Math.abs(offset + nextStep) < Math.abs(duration) ? offset + nextStep : duration;
        step = reached - offset;
        evaluateStages(1, Tableau.END);
        Tableau.POINTS[Tableau.END].apply(from, step, slopes, size, to);
        return error();
    }

    private void evaluateStages(int first, int limit) {
        for (int stage = first; stage < limit; stage++) {
            Tableau.POINTS[stage].apply(from, step, slopes, size, scratch);
            ode.rates(epoch + (offset + Tableau.NODES[stage] * step), scratch, slopes[stage]);
        }
    }

    /** The slope at the end of a step is left until it is needed, which after the last step it seldom is. */
    private void evaluateEndSlope() {
        if (!hasEndSlope) {
            ode.rates(epoch + reached, to, slopes[Tableau.END]);
            hasEndSlope = true;
            if (!Vectors.isFinite(slopes[Tableau.END], fifth.length)) {
                throw singularity();
            }
        }
    }

    private double error() {
        Tableau.FIFTH_ORDER_ERROR.apply(zero, step, slopes, fifth.length, fifth);
        Tableau.THIRD_ORDER_ERROR.apply(zero, step, slopes, third.length, third);
        double high = 0;
        double low = 0;
        for (int block = 0; block + 1 < blocks.length; block++) {
            double scale = Math.max(squares(from, block), squares(to, block));
            if (!Double.isFinite(scale)) {
                return Double.NaN;
            }
            if (scale > 0) {
                high += squares(fifth, block) / scale;
                low += squares(third, block) / scale;
            }
        }
        return high == 0 ? 0 : high / (tolerance * Math.sqrt(high + 0.01 * low));
    }

    private double squares(double[] y, int block) {
        double sum = 0;
        for (int i = blocks[block]; i < blocks[block + 1]; i++) {
            sum += y[i] * y[i];
        }
        return sum;
    }

    private void interpolate(double[][] coefficients) {
        evaluateEndSlope();
        evaluateStages(Tableau.END + 1, Tableau.STAGES);
        for (int i = 0; i < size; i++) {
            double change = to[i] - from[i];
            coefficients[0][i] = from[i];
            coefficients[1][i] = change;
            coefficients[2][i] = step * slopes[0][i] - change;
            coefficients[3][i] = 2 * change - step * (slopes[0][i] + slopes[Tableau.END][i]);
        }
        for (int k = 0; k < Tableau.DENSE.length; k++) {
            Tableau.DENSE[k].apply(zero, step, slopes, size, coefficients[4 + k]);
        }
    }

    private PropagationException singularity() {
        return new PropagationException("the arc meets a singularity " + Math.round(reached) + " s from its start");
    }

    private static double eighthRoot(double x) {
        return Math.sqrt(Math.sqrt(Math.sqrt(x)));
    }
}
