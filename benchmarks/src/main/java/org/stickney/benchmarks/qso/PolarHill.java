package org.stickney.benchmarks.qso;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.stickney.api.quasisatellite.HillPoint;

/**
 * Tuchin's equations (38) and his deviation (40), sharing nothing with the designer. The state is Q1, P1, P2 and the
 * true anomaly, and Q2 is the independent variable, so that each pass ends an integration.
 */
record PolarHill(double eccentricity) implements OrdinaryDifferentialEquation {
    private static final double TOLERANCE = 1e-10;

    static double deviation(HillPoint point, double p1, double p2, int revolutions) {
        PolarHill equations = new PolarHill(point.eccentricity());
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-9, 1, TOLERANCE, TOLERANCE);
        integrator.setInitialStepSize(0.2);
        double[] state = {point.q1(), p1, p2, point.trueAnomaly()};
        double deviation = 0;
        int turns = 0;
        while (2 * Math.PI * (turns - revolutions) + state[3] <= point.trueAnomaly()) {
            deviation = Math.max(deviation, Math.abs(state[0] - point.q1()));
            state = integrator
                    .integrate(equations, new ODEState(point.q2(), state), point.q2() - 2 * Math.PI)
                    .getPrimaryState();
            // Kept small, so that the relative tolerance keeps its meaning.
            int whole = (int) (state[3] / (2 * Math.PI));
            turns += whole;
            state[3] -= 2 * Math.PI * whole;
        }
        return deviation;
    }

    @Override
    public int getDimension() {
        return 4;
    }

    @Override
    public double[] computeDerivatives(double q2, double[] state) {
        double q1 = state[0];
        double p2 = state[2];
        double cos = Math.cos(q2);
        double rho = 1 / (1 + eccentricity * Math.cos(state[3]));
        double pace = 1 / (p2 / (q1 * q1) - 1);
        return new double[] {
            pace * state[1],
            pace * (p2 * p2 / (q1 * q1 * q1) - q1 + rho * (3 * q1 * cos * cos - 1 / (q1 * q1))),
            pace * -3 * rho * q1 * q1 * Math.sin(q2) * cos,
            pace
        };
    }
}
