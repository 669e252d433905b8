package org.stickney.propagation;

import static org.stickney.api.dynamics.Flow.COSTATE;
import static org.stickney.api.dynamics.Flow.MASS;
import static org.stickney.api.dynamics.Flow.MASS_COSTATE;
import static org.stickney.api.dynamics.Flow.POSITION;
import static org.stickney.api.dynamics.Flow.POSITION_COSTATE;
import static org.stickney.api.dynamics.Flow.SIZE;
import static org.stickney.api.dynamics.Flow.TIME;
import static org.stickney.api.dynamics.Flow.VELOCITY;
import static org.stickney.api.dynamics.Flow.VELOCITY_COSTATE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Force;

/** Hamilton's equations for the state and costate, and their linearisation. */
final class CanonicalEquations implements Ode {
    private final ForceSum forces;
    private final @Nullable ThrustTerm thrust;
    private final double[] scratch = new double[SIZE];

    /** The thrust is null on a coast. */
    CanonicalEquations(ForceSum forces, @Nullable ThrustTerm thrust) {
        this.forces = forces;
        this.thrust = thrust;
    }

    @Override
    public int size() {
        return SIZE;
    }

    @Override
    public int[] blocks() {
        return new int[] {POSITION, VELOCITY, MASS, POSITION_COSTATE, VELOCITY_COSTATE, MASS_COSTATE, SIZE};
    }

    @Override
    public void rates(double t, double[] z, double[] rates) {
        rates(t, z, forces.evaluate(t, z, Force.Order.GRADIENT), rates);
    }

    @Override
    public double frequency(double[] z, double[] rates) {
        double orbital = CoastEquations.orbitalFrequency(z, rates);
        if (thrust == null) {
            return orbital;
        }
        double steering = Vectors.norm(z, POSITION_COSTATE) / Vectors.norm(z, VELOCITY_COSTATE);
        return Math.max(orbital, Math.max(steering, -rates[MASS] / z[MASS]));
    }

    /** Writes the rates, and returns the forces at this point for the two methods that follow. */
    Acceleration linearise(double t, double[] z, double[] rates) {
        Acceleration g = forces.evaluate(t, z, Force.Order.VARIATION);
        rates(t, z, g, rates);
        return g;
    }

    /** Writes from index {@code at} the change of the rates that follows from the change of z there in {@code y}. */
    void vary(Acceleration g, double[] y, int at, double[] rates) {
        double[] gradient = g.gradient();
        double[] curvature = g.curvature();
        for (int i = 0; i < 3; i++) {
            rates[at + POSITION + i] = y[at + VELOCITY + i];
            rates[at + VELOCITY + i] = Vectors.dot(gradient, 3 * i, y, at + POSITION);
            rates[at + POSITION_COSTATE + i] = -transposedRow(gradient, i, y, at + VELOCITY_COSTATE)
                    - Vectors.dot(curvature, 3 * i, y, at + POSITION);
            rates[at + VELOCITY_COSTATE + i] = -y[at + POSITION_COSTATE + i];
        }
        rates[at + MASS] = 0;
        rates[at + MASS_COSTATE] = 0;
        if (g.dependsOnMotion()) {
            MotionTerms.addVariation(g, y, at, rates);
        }
        if (thrust != null) {
            thrust.addVariation(y, at, rates);
        }
    }

    /** Adds from index {@code at} the explicit time derivative of the rates. */
    void addTimeDerivative(Acceleration g, double[] rates, int at) {
        for (int i = 0; i < 3; i++) {
            rates[at + VELOCITY + i] += g.rate()[i];
            rates[at + POSITION_COSTATE + i] -= g.gradientRate()[i];
        }
        if (g.dependsOnMotion()) {
            MotionTerms.addTimeDerivative(g, rates, at);
        }
        if (thrust != null) {
            thrust.addTimeDerivative(rates, at);
        }
    }

    /** H is the costate times the state's rates, and its gradient is read off Hamilton's equations. */
    double hamiltonian(double t, double[] z, double[] gradient) {
        Acceleration g = linearise(t, z, scratch);
        double value = 0;
        for (int i = 0; i < COSTATE; i++) {
            value += z[COSTATE + i] * scratch[i];
            gradient[i] = -scratch[COSTATE + i];
            gradient[COSTATE + i] = scratch[i];
        }
        Arrays.fill(scratch, 0);
        addTimeDerivative(g, scratch, 0);
        gradient[TIME] = Vectors.dot(z, VELOCITY_COSTATE, scratch, VELOCITY) + z[MASS_COSTATE] * scratch[MASS];
        return value;
    }

    private void rates(double t, double[] z, Acceleration g, double[] rates) {
        double[] value = g.value();
        double[] gradient = g.gradient();
        for (int i = 0; i < 3; i++) {
            rates[POSITION + i] = z[VELOCITY + i];
            rates[VELOCITY + i] = value[i];
            rates[POSITION_COSTATE + i] = -transposedRow(gradient, i, z, VELOCITY_COSTATE);
            rates[VELOCITY_COSTATE + i] = -z[POSITION_COSTATE + i];
        }
        rates[MASS] = 0;
        rates[MASS_COSTATE] = 0;
        if (g.dependsOnMotion()) {
            MotionTerms.addRates(g, z, 0, rates);
        }
        if (thrust != null) {
            thrust.addRates(t, z, rates);
        }
    }

    private static double transposedRow(double[] matrix, int i, double[] y, int from) {
        return matrix[i] * y[from] + matrix[3 + i] * y[from + 1] + matrix[6 + i] * y[from + 2];
    }
}
