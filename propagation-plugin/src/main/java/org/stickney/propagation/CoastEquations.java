package org.stickney.propagation;

import static org.stickney.api.dynamics.Flow.MASS;
import static org.stickney.api.dynamics.Flow.POSITION;
import static org.stickney.api.dynamics.Flow.VELOCITY;

import org.stickney.api.dynamics.Force;

/** Position and velocity without thrust. The mass rides along, for the forces to read. */
final class CoastEquations implements Ode {
    private final ForceSum forces;

    CoastEquations(ForceSum forces) {
        this.forces = forces;
    }

    /** The mean motion of a circular orbit with this acceleration, or the rate of a faster pass by the centre. */
    static double orbitalFrequency(double[] z, double[] rates) {
        double distance = Vectors.norm(z, POSITION);
        return Math.max(Vectors.norm(z, VELOCITY) / distance, Math.sqrt(Vectors.norm(rates, VELOCITY) / distance));
    }

    @Override
    public int size() {
        return MASS + 1;
    }

    @Override
    public int[] blocks() {
        return new int[] {POSITION, VELOCITY, MASS};
    }

    @Override
    public void rates(double t, double[] z, double[] rates) {
        double[] g = forces.evaluate(t, z, Force.Order.VALUE).value();
        for (int i = 0; i < 3; i++) {
            rates[POSITION + i] = z[VELOCITY + i];
            rates[VELOCITY + i] = g[i];
        }
        rates[MASS] = 0;
    }

    @Override
    public double frequency(double[] z, double[] rates) {
        return orbitalFrequency(z, rates);
    }
}
