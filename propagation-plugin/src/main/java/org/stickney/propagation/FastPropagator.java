package org.stickney.propagation;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Flow;

/** Cartesian equations under an eighth-order integrator that allocates nothing per step. */
@Component(property = Provider.ID + "=fast")
public final class FastPropagator implements ArcPropagator {
    private static final double MIN_TOLERANCE = 1e-15;

    @Override
    public String id() {
        return "fast";
    }

    @Override
    public Flow open(Dynamics dynamics, double tolerance) {
        if (!(tolerance >= MIN_TOLERANCE && tolerance < 1)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-15 to below 1, not " + tolerance);
        }
        return new FastFlow(dynamics, tolerance);
    }
}
