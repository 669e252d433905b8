package org.stickney.optimizer.ocp;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;

/** State and costate relative to a centre, as {@link Flow} orders them. The array is never changed. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record State(Body centre, double[] z) {
    /** With no mass and no costate yet. */
    public static State of(Body centre, Rv rv) {
        return new State(centre, rv.toArray(Flow.SIZE));
    }

    public Rv rv() {
        return Rv.of(z);
    }

    public double mass() {
        return z[Flow.MASS];
    }

    public Vector3D primer() {
        return Rv.vector(z, Flow.VELOCITY_COSTATE);
    }

    public State with(Body newCentre, Rv rv) {
        double[] moved = z.clone();
        System.arraycopy(rv.toArray(Flow.MASS), 0, moved, 0, Flow.MASS);
        return new State(newCentre, moved);
    }
}
