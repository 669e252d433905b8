package org.stickney.propagation;

import java.nio.file.Path;

/**
 * An adaptive Runge-Kutta integrator of order 8 that allocates nothing. Its steps depend on its input alone, never on
 * earlier calls. Time runs as an offset from the start, so a short arc far from J2000 keeps its exact duration.
 */
final class Dop853 implements Integrator {
    private static final double SAFETY = 0.85;
    private static final double MIN_FACTOR = 0.2;
    private static final double MAX_FACTOR = 6;

    private final Ode ode;
    private final int size;
    private final int[] blocks;
    private final double tolerance;
    private final StepRules rules;
    private final DenseOutput output;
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
        rules = new StepRules(tolerance);
        output = new DenseOutput(size);
        slopes = new double[Tableau.STAGES][size];
        zero = new double[size];
        scratch = new double[size];
        fifth = new double[blocks[blocks.length - 1]];
        third = new double[fifth.length];
        from = new double[size];
        to = new double[size];
    }

    @Override
    public void integrate(double t, double span, double[] start, double[] end) {
        begin(t, span, start);
        while (!finished()) {
            advance();
        }
        System.arraycopy(to, 0, end, 0, size);
    }

    @Override
    public Path trace(double t, double span, double[] start) {
        begin(t, span, start);
        output.begin(start);
        while (!finished()) {
            advance();
            interpolate(output.append(reached, to));
        }
        return output;
    }

    private void begin(double t, double span, double[] start) {
        StepRules.checkStart(t, span, start, fifth.length);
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
            nextStep = rules.firstStep(ode.frequency(from, slopes[0]), duration);
            lastError = 0;
        }
        double error = attempt();
        double growth = MAX_FACTOR;
        while (!(error <= 1)) {
            nextStep = step
                    * (Double.isNaN(error) ? MIN_FACTOR : Math.max(MIN_FACTOR, SAFETY / StepRules.eighthRoot(error)));
            growth = 1;
            error = attempt();
        }
        double factor = SAFETY / StepRules.eighthRoot(error);
        if (lastError > 0) {
            // Gustafsson's prediction: when falling toward a body, shrink the step before it is rejected.
            factor *= Math.min(1, step / lastStep * StepRules.eighthRoot(lastError / error));
        }
        lastError = Math.max(error, 1e-2);
        nextStep = step * Math.max(MIN_FACTOR, Math.min(growth, factor));
    }

    /** Tries the next step, and returns its error over the tolerance. */
    private double attempt() {
        rules.checkAttempt(++attempts, offset, nextStep);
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
                throw StepRules.singularity(reached);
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
}
