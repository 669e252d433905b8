package org.stickney.api.dynamics;

import org.stickney.api.Provider;

/** An integrator of the state, costate and variational equations. */
public interface ArcPropagator extends Provider {
    /**
     * A new flow, which shares the forces of {@code dynamics}, and so their thread.
     *
     * @param tolerance the error allowed in a step, relative to the size of each vector of the state and costate
     */
    Flow open(Dynamics dynamics, double tolerance);
}
