package org.stickney.optimizer.certificate;

/**
 * The sizes against which errors at one place are measured.
 *
 * @param rate the size of the Hamiltonian's terms, in payoff per second
 */
record Scale(double length, double speed, double positionCostate, double primer, double massCostate, double rate) {
    /**
     * The costates of position and velocity trade size as the orbit turns, and either may pass through zero, so both
     * are measured against the payoff that they stand for together.
     *
     * @param leastSpeed stands in where the spacecraft is at rest in weak gravity
     * @param leastPrimer stands in where the costate vanishes altogether
     */
    static Scale of(Sample sample, Dynamics dynamics, double leastSpeed, double leastPrimer) {
        State state = sample.state();
        Costate costate = sample.costate();
        PointMasses.Neighbourhood near = dynamics.gravity().neighbourhood(state.time(), state.position());
        double length = Math.max(state.position().getNorm(), near.distance());
        double speed = Math.max(state.velocity().getNorm(), Math.max(near.speed(), leastSpeed));
        double payoff =
                costate.position().getNorm() * length + (costate.primer().getNorm() + leastPrimer) * speed;
        double rate = payoff * speed / length;
        Propulsion propulsion = dynamics.propulsion();
        if (propulsion != null) {
            Propulsion.Output output = propulsion.at(state);
            rate += Math.abs(output.gain(sample)) + Math.abs(output.cost(sample));
        }
        return new Scale(
                length, speed, payoff / length, payoff / speed, Math.abs(costate.mass()) + payoff / state.mass(), rate);
    }

    Scale max(Scale other) {
        return combine(other, 1);
    }

    Scale min(Scale other) {
        return combine(other, -1);
    }

    private Scale combine(Scale other, double sign) {
        return new Scale(
                sign * Math.max(sign * length, sign * other.length),
                sign * Math.max(sign * speed, sign * other.speed),
                sign * Math.max(sign * positionCostate, sign * other.positionCostate),
                sign * Math.max(sign * primer, sign * other.primer),
                sign * Math.max(sign * massCostate, sign * other.massCostate),
                sign * Math.max(sign * rate, sign * other.rate));
    }
}
