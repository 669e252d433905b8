package org.stickney.propagation;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Flow;

/** The same equations as {@code fast}, under Hipparchus's integrator. */
@Component(property = {Provider.ID + "=hipparchus", "service.ranking:Integer=-10"})
public final class HipparchusPropagator implements ArcPropagator {
    @Override
    public String id() {
        return "hipparchus";
    }

    @Override
    public Flow open(Dynamics dynamics, double tolerance) {
        return new IntegratedFlow(dynamics, ode -> new HipparchusIntegrator(ode, tolerance));
    }
}
