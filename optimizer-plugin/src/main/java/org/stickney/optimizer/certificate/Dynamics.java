package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.integration.AdditionalDerivativesProvider;
import org.orekit.propagation.integration.CombinedDerivatives;

/**
 * The Hamiltonian of an arc, H = p_r.v + p_v.g + T p_v.u / m - p_m q for thrust along u, and its costate equations.
 * Beside the costate it integrates the explicit time derivative of H, and the thrust acceleration.
 *
 * @param propulsion null on a coast
 * @param course null unless it takes the primer's place in steering the state
 */
record Dynamics(
        PointMasses gravity,
        Perturbations others,
        @Nullable Propulsion propulsion,
        @Nullable Course course) implements AdditionalDerivativesProvider {
    static final int MASS_COSTATE = 6;
    static final int HAMILTONIAN_CHANGE = 7;
    static final int DELTA_V = 8;

    Dynamics(PointMasses gravity, @Nullable Propulsion propulsion) {
        this(gravity, Perturbations.NONE, propulsion, null);
    }

    /** Of everything but thrust. */
    Vector3D acceleration(State state) {
        return gravity.acceleration(state.time(), state.position()).add(others.acceleration(state));
    }

    double hamiltonian(Sample sample) {
        State state = sample.state();
        double value = sample.costate().position().dotProduct(state.velocity())
                + sample.costate().primer().dotProduct(acceleration(state));
        if (propulsion != null) {
            Propulsion.Output output = propulsion.at(state);
            value += output.gain(sample) - output.cost(sample);
        }
        return value;
    }

    static double[] pack(Vector3D first, Vector3D second, double... rest) {
        double[] packed = new double[6 + rest.length];
        System.arraycopy(first.toArray(), 0, packed, 0, 3);
        System.arraycopy(second.toArray(), 0, packed, 3, 3);
        System.arraycopy(rest, 0, packed, 6, rest.length);
        return packed;
    }

    static Costate unpack(double[] p) {
        return new Costate(new Vector3D(p[0], p[1], p[2]), new Vector3D(p[3], p[4], p[5]), p[MASS_COSTATE]);
    }

    /** What the engine adds to the rates of position, velocity and mass. */
    static double[] push(Propulsion.Output output, Vector3D direction, double mass) {
        Vector3D acceleration = direction.scalarMultiply(output.thrust().value() / mass);
        return pack(Vector3D.ZERO, acceleration, -output.massFlow().value());
    }

    @Override
    public String getName() {
        return "costate";
    }

    @Override
    public int getDimension() {
        return DELTA_V + 1;
    }

    @Override
    public CombinedDerivatives combinedDerivatives(SpacecraftState state) {
        double time = Flight.time(state);
        Costate costate = unpack(state.getAdditionalState(getName()));
        PointMasses.Slope slope = gravity.slope(time, state.getPosition(), costate.primer());
        Perturbations.Slope extra = others.slope(state, costate.primer());
        Vector3D byPosition = slope.byPosition().add(extra.byPosition());
        Vector3D byVelocity = costate.position().add(extra.byVelocity());
        double byTime = slope.byTime() + extra.byTime();
        if (propulsion == null) {
            return new CombinedDerivatives(
                    pack(byPosition.negate(), byVelocity.negate(), -extra.byMass(), byTime, 0), null);
        }
        Propulsion.Output output = propulsion.at(time, state.getPosition());
        Propulsion.Varying thrust = output.thrust();
        Propulsion.Varying flow = output.massFlow();
        double mass = state.getMass();
        Vector3D direction = output.aim().direction(time, state.getVelocity(), costate.primer());
        Aim.Slope turn = output.aim().slope(time, state.getVelocity(), costate.primer());
        double worth = costate.primer().dotProduct(direction) / mass;
        byVelocity = byVelocity.add(thrust.value() / mass, turn.byVelocity());
        byTime += thrust.value() / mass * turn.byTime();
        byPosition = byPosition.add(worth, thrust.byPosition()).subtract(costate.mass(), flow.byPosition());
        byTime += worth * thrust.byTime() - costate.mass() * flow.byTime();
        return new CombinedDerivatives(
                pack(
                        byPosition.negate(),
                        byVelocity.negate(),
                        worth * thrust.value() / mass - extra.byMass(),
                        byTime,
                        thrust.value() / mass),
                push(output, course == null ? direction : course.direction(Flight.since(course.start(), state)), mass));
    }
}
