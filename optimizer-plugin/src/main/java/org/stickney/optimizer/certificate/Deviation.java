package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The difference in position and velocity between two states about one centre. */
record Deviation(Vector3D position, Vector3D velocity) {
    static final Deviation ZERO = new Deviation(Vector3D.ZERO, Vector3D.ZERO);

    static Deviation of(State state, State reference) {
        return new Deviation(
                state.position().subtract(reference.position()),
                state.velocity().subtract(reference.velocity()));
    }

    /** The larger of the two parts, each relative to its scale. */
    double size(Scale scale) {
        return Math.max(position.getNorm() / scale.length(), velocity.getNorm() / scale.speed());
    }

    boolean isMostlyVelocity(Scale scale) {
        return velocity.getNorm() / scale.speed() > position.getNorm() / scale.length();
    }

    Deviation plus(Deviation other) {
        return new Deviation(position.add(other.position), velocity.add(other.velocity));
    }

    Deviation times(double factor) {
        return new Deviation(position.scalarMultiply(factor), velocity.scalarMultiply(factor));
    }

    State addedTo(State state) {
        return new State(
                state.time(),
                state.centre(),
                state.position().add(position),
                state.velocity().add(velocity),
                state.mass());
    }
}
