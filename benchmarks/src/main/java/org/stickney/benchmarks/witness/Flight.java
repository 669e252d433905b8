package org.stickney.benchmarks.witness;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStepHandler;

/** Numerical integration up to an event, by Hipparchus. */
final class Flight {
    private static final double TOLERANCE = 1e-12;

    /** A flight that needs more has fallen into a point mass. */
    private static final int MOST_EVALUATIONS = 200_000;

    private Flight() {}

    /** The right-hand side of the equations. */
    @FunctionalInterface
    interface Rates {
        double[] at(double time, double[] state);
    }

    /**
     * Integrates, forwards or backwards, until {@code event} rises through zero on the way, or else to {@code end}.
     *
     * @param interval the longest time between two checks of the event
     */
    static ODEStateAndDerivative until(
            Rates rates,
            ODEState start,
            double end,
            ToDoubleFunction<double[]> event,
            double interval,
            List<ODEStepHandler> observers) {
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, Math.abs(end - start.getTime()), TOLERANCE, TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.setInitialStepSize(interval);
        integrator.addEventDetector(new Stop(event, interval, end > start.getTime()));
        observers.forEach(integrator::addStepHandler);
        return integrator.integrate(new Equations(rates, start.getPrimaryStateDimension()), start, end);
    }

    private record Equations(Rates rates, int size) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return size;
        }

        @Override
        public double[] computeDerivatives(double time, double[] state) {
            return rates.at(time, state);
        }
    }

    private record Stop(ToDoubleFunction<double[]> event, double interval, boolean forwards)
            implements ODEEventDetector {
        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return AdaptableInterval.of(interval);
        }

        @Override
        public int getMaxIterationCount() {
            return 200;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(0, 1e-8 * interval, 0, 5);
        }

        @Override
        public ODEEventHandler getHandler() {
            // Hipparchus means increasing with time, whichever way it integrates.
            return (state, detector, increasing) -> increasing == forwards ? Action.STOP : Action.CONTINUE;
        }

        @Override
        public double g(ODEStateAndDerivative state) {
            return event.applyAsDouble(state.getPrimaryState());
        }
    }
}
