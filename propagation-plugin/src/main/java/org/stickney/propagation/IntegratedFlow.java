package org.stickney.propagation;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.dynamics.Signal;

/** Joins one arc's equations to their integrators. */
final class IntegratedFlow implements Flow {
    private final @Nullable ThrustTerm thrust;
    private final CanonicalEquations equations;
    private final Integrator coasting;
    private final Integrator canonical;
    private final Integrator variational;
    private final double[] packed = new double[VariationalEquations.LENGTH];

    IntegratedFlow(Dynamics dynamics, Function<Ode, Integrator> method) {
        ForceSum forces = new ForceSum(dynamics.forces());
        thrust =
                dynamics.thrust().isPresent() ? new ThrustTerm(dynamics.thrust().get()) : null;
        equations = new CanonicalEquations(forces, thrust);
        coasting = method.apply(new CoastEquations(forces));
        canonical = method.apply(equations);
        variational = method.apply(new VariationalEquations(equations));
    }

    @Override
    public void coast(double t, double duration, double[] start, double[] end) {
        System.arraycopy(start, 0, packed, 0, MASS);
        packed[MASS] = start.length > MASS ? start[MASS] : 0;
        coasting.integrate(t, duration, packed, packed);
        System.arraycopy(packed, 0, end, 0, MASS);
    }

    @Override
    public void propagate(double t, double duration, double[] start, double[] end) {
        checkEndurance(duration, start);
        canonical.integrate(t, duration, start, end);
    }

    @Override
    public void propagate(double t, double duration, double[] start, double[] end, double[][] sensitivities) {
        checkEndurance(duration, start);
        VariationalEquations.pack(start, packed);
        variational.integrate(t, duration, packed, packed);
        requireFinite(packed, packed.length);
        VariationalEquations.unpack(packed, end, sensitivities);
    }

    @Override
    public void rates(double t, double[] z, double[] rates) {
        requireFinite(t);
        equations.rates(t, z, rates);
        requireFinite(rates, SIZE);
    }

    @Override
    public double hamiltonian(double t, double[] z, double[] gradient) {
        requireFinite(t);
        double value = equations.hamiltonian(t, z, gradient);
        requireFinite(value);
        requireFinite(gradient, TIME + 1);
        return value;
    }

    @Override
    public double[] crossings(double t, double duration, double[] start, Signal signal) {
        checkEndurance(duration, start);
        Integrator.Path dense = canonical.trace(t, duration, start);
        return new Crossings(dense, t, signal).find();
    }

    @Override
    public void sample(double t, double duration, double[] start, double[][] out) {
        if (out.length < 2) {
            throw new IllegalArgumentException("samples include both ends, so at least two are needed");
        }
        checkEndurance(duration, start);
        Integrator.Path dense = canonical.trace(t, duration, start);
        for (int i = 0; i < out.length; i++) {
            dense.evaluate(duration * (i / (out.length - 1.0)), out[i]);
        }
    }

    private void checkEndurance(double duration, double[] start) {
        if (thrust != null) {
            thrust.checkEndurance(start[MASS], duration);
        }
    }

    private static void requireFinite(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            requireFinite(values[i]);
        }
    }

    private static void requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new PropagationException("the equations of motion are singular at this point");
        }
    }
}
