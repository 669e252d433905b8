package org.stickney.optimizer.conditions;

import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.jspecify.annotations.Nullable;

/** One state under evaluation. What several rows need is computed once, and only if one asks. */
final class Motion {
    /** Keeps the derivatives of a length finite where its vector vanishes. */
    private static final double TINY_SQUARE = 1e-40;

    private final DerivativeStructure tdbSeconds;
    private final FieldVector3D<DerivativeStructure> position;
    private final FieldVector3D<DerivativeStructure> velocity;
    private @Nullable DerivativeStructure distance;
    private @Nullable DerivativeStructure speed;
    private @Nullable FieldVector3D<DerivativeStructure> momentum;
    private OrbitPlanes.@Nullable Axes axes;

    Motion(
            DerivativeStructure tdbSeconds,
            FieldVector3D<DerivativeStructure> position,
            FieldVector3D<DerivativeStructure> velocity) {
        this.tdbSeconds = tdbSeconds;
        this.position = position;
        this.velocity = velocity;
    }

    static DerivativeStructure length(FieldVector3D<DerivativeStructure> vector) {
        return vector.getNormSq().add(TINY_SQUARE).sqrt();
    }

    /** Another state at the same instant. */
    Motion moved(FieldVector3D<DerivativeStructure> otherPosition, FieldVector3D<DerivativeStructure> otherVelocity) {
        return new Motion(tdbSeconds, otherPosition, otherVelocity);
    }

    DerivativeStructure tdbSeconds() {
        return tdbSeconds;
    }

    FieldVector3D<DerivativeStructure> position() {
        return position;
    }

    FieldVector3D<DerivativeStructure> velocity() {
        return velocity;
    }

    DerivativeStructure distance() {
        if (distance == null) {
            distance = length(position);
        }
        return distance;
    }

    DerivativeStructure speed() {
        if (speed == null) {
            speed = length(velocity);
        }
        return speed;
    }

    FieldVector3D<DerivativeStructure> momentum() {
        if (momentum == null) {
            momentum = position.crossProduct(velocity);
        }
        return momentum;
    }

    FieldVector3D<DerivativeStructure> normal() {
        return momentum().scalarMultiply(length(momentum()).reciprocal());
    }

    /** The axes at this instant. All the rows of one orbit refer to the same plane. */
    OrbitPlanes.Axes axes(OrbitPlanes plane) {
        if (axes == null) {
            axes = plane.expand(tdbSeconds);
        }
        return axes;
    }

    DerivativeStructure inverseAxis(double mu) {
        return distance().reciprocal().multiply(2).subtract(velocity.getNormSq().divide(mu));
    }

    DerivativeStructure semiLatusRectum(double mu) {
        return momentum().getNormSq().divide(mu);
    }

    FieldVector3D<DerivativeStructure> eccentricity(double mu) {
        return velocity.crossProduct(momentum())
                .scalarMultiply(1 / mu)
                .subtract(distance().reciprocal(), position);
    }
}
