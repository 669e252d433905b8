package org.stickney.propagation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.stickney.api.dynamics.PropagationException;

/** Hipparchus's Dormand-Prince 8(5,3), with each vector's error measured against that vector's own norm. */
final class HipparchusIntegrator implements Integrator {
    /** The error given to a step that ends nowhere, so that it is tried again shorter. */
    private static final double REJECTED = 1e30;

    private final Ode ode;
    private final int[] blocks;
    private final int controlled;
    private final StepRules rules;
    private final Stepper stepper;

    HipparchusIntegrator(Ode ode, double tolerance) {
        this.ode = ode;
        blocks = ode.blocks();
        controlled = blocks[blocks.length - 1];
        rules = new StepRules(tolerance);
        stepper = new Stepper(tolerance);
    }

    @Override
    public void integrate(double t, double span, double[] start, double[] end) {
        stepper.clearStepHandlers();
        System.arraycopy(run(t, span, start), 0, end, 0, ode.size());
    }

    @Override
    public Path trace(double t, double span, double[] start) {
        List<ODEStateInterpolator> steps = new ArrayList<>();
        stepper.clearStepHandlers();
        stepper.addStepHandler(steps::add);
        double[] end = run(t, span, start);
        return new Path() {
            @Override
            public int steps() {
                return steps.size();
            }

            @Override
            public double boundary(int step) {
                return step == steps.size()
                        ? span
                        : steps.get(step).getPreviousState().getTime();
            }

            @Override
            public void evaluate(double offset, double[] out) {
                double[] point = Math.abs(offset) >= Math.abs(span)
                        ? end
                        : steps.get(stepAt(offset)).getInterpolatedState(offset).getPrimaryState();
                System.arraycopy(point, 0, out, 0, point.length);
            }
        };
    }

    private double[] run(double t, double span, double[] start) {
        StepRules.checkStart(t, span, start, controlled);
        double[] initial = Arrays.copyOf(start, ode.size());
        if (Math.abs(span) < Double.MIN_NORMAL) {
            return initial;
        }
        OrdinaryDifferentialEquation equations = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return initial.length;
            }

            @Override
            public double[] computeDerivatives(double offset, double[] y) {
                double[] rates = new double[y.length];
                ode.rates(t + offset, y, rates);
                return rates;
            }
        };
        stepper.attempts = 0;
        try {
            return stepper.integrate(equations, new ODEState(0, initial), span).getPrimaryState();
        } catch (MathRuntimeException e) {
            throw new PropagationException("the integrator stopped: " + e.getMessage());
        }
    }

    private final class Stepper extends DormandPrince853Integrator {
        private final double[][] relative = new double[getB().length][ode.size()];
        private int attempts;

        Stepper(double tolerance) {
            super(0, Double.POSITIVE_INFINITY, tolerance, 0);
            setSafety(0.8);
        }

        @Override
        public double initializeStep(boolean forward, int order, double[] scale, ODEStateAndDerivative start) {
            double frequency = ode.frequency(start.getPrimaryState(), start.getPrimaryDerivative());
            return rules.firstStep(frequency, forward ? Double.MAX_VALUE : -Double.MAX_VALUE);
        }

        @Override
        protected double estimateError(double[][] slopes, double[] from, double[] to, double step) {
            double offset = getStepStart().getTime();
            if (!Vectors.isFinite(slopes[0], controlled)) {
                throw StepRules.singularity(offset);
            }
            for (int block = 0; block + 1 < blocks.length; block++) {
                double size = Math.max(norm(from, block), norm(to, block));
                double weight = size > 0 ? 1 / size : 0;
                for (int stage = 0; stage < slopes.length; stage++) {
                    for (int i = blocks[block]; i < blocks[block + 1]; i++) {
                        relative[stage][i] = weight * slopes[stage][i];
                    }
                }
            }
            // Hipparchus takes the mean over all entries, also those that only ride along.
            double error = super.estimateError(relative, from, to, step) * Math.sqrt(from.length);
            error = Double.isFinite(error) && Vectors.isFinite(to, controlled) ? error : REJECTED;
            // A last step may be as short as it likes.
            rules.checkAttempt(++attempts, error < 1 ? 0 : offset, step);
            return error;
        }

        private double norm(double[] y, int block) {
            double sum = 0;
            for (int i = blocks[block]; i < blocks[block + 1]; i++) {
                sum += y[i] * y[i];
            }
            return Math.sqrt(sum);
        }
    }
}
