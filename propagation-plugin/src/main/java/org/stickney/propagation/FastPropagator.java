package org.stickney.propagation;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Flow;

/** Cartesian equations under an eighth-order integrator that allocates nothing per step. */
@Component(property = Provider.ID + "=fast")
public final class FastPropagator implements ArcPropagator {

    @Override
    public String id() {
        return "fast";
    }

    @Override
    public Flow open(Dynamics dynamics, double tolerance) {
        return new IntegratedFlow(dynamics, ode -> new Dop853(ode, tolerance));
    }
}
