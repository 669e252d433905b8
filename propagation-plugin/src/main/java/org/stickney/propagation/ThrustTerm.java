package org.stickney.propagation;

import static org.stickney.api.dynamics.Flow.MASS;
import static org.stickney.api.dynamics.Flow.MASS_COSTATE;
import static org.stickney.api.dynamics.Flow.POSITION;
import static org.stickney.api.dynamics.Flow.POSITION_COSTATE;
import static org.stickney.api.dynamics.Flow.VELOCITY;
import static org.stickney.api.dynamics.Flow.VELOCITY_COSTATE;

import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/**
 * What the term T |p_v| / m - p_m q of the Hamiltonian adds to the equations. {@link #addRates} fixes the point at which
 * the other methods linearise them.
 */
final class ThrustTerm {
    /** Under a varying flow, the mass counts as gone once it would last no longer than this many seconds. */
    private static final double LAST_MOMENT = 1e-3;

    private final Thruster thruster;
    private final double throttle;

    /** Null if the thruster is constant. */
    private final @Nullable Track centreFromSun;

    private final Expansion thrust = new Expansion();
    private final Expansion flow = new Expansion();
    private final double[] centre = new double[6];
    private final double[] fromSun = new double[3];
    private final double[] direction = new double[3];
    private double mass;
    private double primer;
    private double massCostate;

    ThrustTerm(Thrust engine) {
        thruster = engine.thruster();
        throttle = engine.throttle();
        centreFromSun = thruster.isConstant() ? null : engine.centreFromSun().orElseThrow();
        if (centreFromSun == null) {
            thruster.evaluate(0, fromSun, thrust, flow);
        }
    }

    /** Refuses at once a burn that is known to outlast the mass, which the integrator would creep up on. */
    void checkEndurance(double startMass, double duration) {
        if (centreFromSun == null && startMass <= throttle * flow.value() * duration) {
            throw massExhausted();
        }
    }

    void addRates(double t, double[] z, double[] rates) {
        mass = z[MASS];
        primer = Vectors.norm(z, VELOCITY_COSTATE);
        massCostate = z[MASS_COSTATE];
        if (primer == 0) {
            throw new PropagationException("the thrust has no direction, since the velocity costate is zero");
        }
        if (centreFromSun != null) {
            centreFromSun.evaluate(t, 1, centre);
            for (int i = 0; i < 3; i++) {
                fromSun[i] = centre[i] + z[POSITION + i];
            }
            thruster.evaluate(t, fromSun, thrust, flow);
            for (int i = 0; i < 3; i++) {
                rates[POSITION_COSTATE + i] -= inHamiltonian(thrust.first(i), flow.first(i));
            }
        }
        if (mass <= (centreFromSun == null ? 0 : LAST_MOMENT * throttle * flow.value())) {
            throw massExhausted();
        }
        double acceleration = throttle * thrust.value() / mass;
        double inversePrimer = 1 / primer;
        for (int i = 0; i < 3; i++) {
            direction[i] = z[VELOCITY_COSTATE + i] * inversePrimer;
            rates[VELOCITY + i] += acceleration * direction[i];
        }
        rates[MASS] -= throttle * flow.value();
        rates[MASS_COSTATE] += acceleration * primer / mass;
    }

    /** Adds the change of the rates that follows from the change of z held in {@code y} from index {@code at}. */
    void addVariation(double[] y, int at, double[] rates) {
        double acceleration = throttle * thrust.value() / mass;
        double primerChange = Vectors.dot(direction, 0, y, at + VELOCITY_COSTATE);
        double massChange = y[at + MASS] / mass;
        double turning = acceleration / primer;
        double along = turning * primerChange + acceleration * massChange;
        for (int i = 0; i < 3; i++) {
            rates[at + VELOCITY + i] += turning * y[at + VELOCITY_COSTATE + i] - along * direction[i];
        }
        rates[at + MASS_COSTATE] += acceleration / mass * (primerChange - 2 * primer * massChange);
        if (centreFromSun != null) {
            addDisplacement(y, at + POSITION, 0, rates, at);
            double leverChange = (primerChange - primer * massChange) / mass;
            for (int i = 0; i < 3; i++) {
                rates[at + POSITION_COSTATE + i] -=
                        throttle * (thrust.first(i) * leverChange - flow.first(i) * y[at + MASS_COSTATE]);
            }
        }
    }

    /** Adds the explicit time derivative of the rates. At a fixed r the spacecraft moves with the centre. */
    void addTimeDerivative(double[] rates, int at) {
        if (centreFromSun != null) {
            addDisplacement(centre, VELOCITY, 1, rates, at);
        }
    }

    /** Adds the change of the rates when the thruster is moved by the vector at {@code shift[from]}, and by dt. */
    private void addDisplacement(double[] shift, int from, double dt, double[] rates, int at) {
        double thrustChange = dt * thrust.first(Expansion.TIME);
        double flowChange = dt * flow.first(Expansion.TIME);
        for (int i = 0; i < 3; i++) {
            thrustChange += thrust.first(i) * shift[from + i];
            flowChange += flow.first(i) * shift[from + i];
            rates[at + POSITION_COSTATE + i] -=
                    inHamiltonian(slopeChange(thrust, i, shift, from, dt), slopeChange(flow, i, shift, from, dt));
        }
        double accelerationChange = throttle * thrustChange / mass;
        for (int i = 0; i < 3; i++) {
            rates[at + VELOCITY + i] += accelerationChange * direction[i];
        }
        rates[at + MASS] -= throttle * flowChange;
        rates[at + MASS_COSTATE] += accelerationChange * primer / mass;
    }

    private static double slopeChange(Expansion f, int i, double[] shift, int from, double dt) {
        return f.second(i, 0) * shift[from]
                + f.second(i, 1) * shift[from + 1]
                + f.second(i, 2) * shift[from + 2]
                + f.second(i, Expansion.TIME) * dt;
    }

    /** A derivative of this term, from the same derivative of the full thrust and mass flow. */
    private double inHamiltonian(double ofThrust, double ofFlow) {
        return throttle * (ofThrust * primer / mass - massCostate * ofFlow);
    }

    private static PropagationException massExhausted() {
        return new PropagationException("the mass does not stay positive");
    }
}
