package org.stickney.propagation;

import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.dynamics.Signal;

/**
 * The search for a signal's changes of sign along one arc. Besides the changes between samples, it finds pairs that lie
 * between two samples, by seeking the extremum wherever the samples dip toward zero.
 */
final class Crossings implements UnivariateFunction {
    private static final int SAMPLES_PER_STEP = 8;
    private static final int MAX_EVALUATIONS = 10_000;

    /** A dip is searched if its lowest sample is nearer to zero than this many times the rise to its neighbour. */
    private static final double DIP_REACH = 4;

    private final Integrator.Path arc;
    private final double epoch;
    private final Signal signal;
    private final double[] z = new double[Flow.SIZE];
    private double[] found = new double[0];

    Crossings(Integrator.Path arc, double epoch, Signal signal) {
        this.arc = arc;
        this.epoch = epoch;
        this.signal = signal;
    }

    double[] find() {
        // The last two samples that were not zero, the later one second.
        double before = 0;
        double valueBefore = value(0);
        double last = 0;
        double valueLast = valueBefore;
        for (int sample = 1; sample <= arc.steps() * SAMPLES_PER_STEP; sample++) {
            double offset = offsetOf(sample);
            double value = value(offset);
            if (value == 0) {
                continue;
            }
            if (Math.signum(valueLast) == -Math.signum(value)) {
                locate(last, offset);
            } else if (isDip(valueBefore, valueLast, value)) {
                searchDip(before, offset, Math.signum(value));
            }
            before = last;
            valueBefore = valueLast;
            last = offset;
            valueLast = value;
        }
        if (isDip(valueLast, valueLast, valueBefore)) {
            searchDip(before, last, Math.signum(valueLast));
        }
        return found;
    }

    @Override
    public double value(double offset) {
        arc.evaluate(offset, z);
        double value = signal.value(epoch + offset, z);
        if (Double.isNaN(value)) {
            throw new PropagationException("a signal is not a number along the arc");
        }
        return value;
    }

    private double offsetOf(int sample) {
        int step = sample / SAMPLES_PER_STEP;
        int part = sample % SAMPLES_PER_STEP;
        double start = arc.boundary(step);
        return part == 0 ? start : start + (arc.boundary(step + 1) - start) * part / SAMPLES_PER_STEP;
    }

    private static boolean isDip(double left, double middle, double right) {
        double sign = Math.signum(middle);
        double riseLeft = sign * (left - middle);
        double riseRight = sign * (right - middle);
        return riseLeft >= 0 && riseRight > 0 && Math.abs(middle) < DIP_REACH * Math.max(riseLeft, riseRight);
    }

    private void searchDip(double from, double to, double sign) {
        UnivariatePointValuePair lowest = new BrentOptimizer(1e-15, 1e-8)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(x -> sign * value(from + x * (to - from))),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, 1));
        if (lowest.getValue() < 0) {
            double middle = from + lowest.getPoint() * (to - from);
            locate(from, middle);
            locate(middle, to);
        }
    }

    private void locate(double from, double to) {
        BrentSolver solver = new BrentSolver(1e-15, 1e-14 * Math.abs(to - from), 0);
        found = Arrays.copyOf(found, found.length + 1);
        found[found.length - 1] = solver.solve(MAX_EVALUATIONS, this, Math.min(from, to), Math.max(from, to));
    }
}
