package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A vector whose components depend on the unknown multipliers. */
record AffineVector(Affine x, Affine y, Affine z) {
    static final AffineVector ZERO = of(Vector3D.ZERO);

    static AffineVector of(Vector3D known) {
        return new AffineVector(Affine.of(known.getX()), Affine.of(known.getY()), Affine.of(known.getZ()));
    }

    AffineVector plus(Vector3D direction, Affine amount) {
        return new AffineVector(
                x.plus(direction.getX(), amount), y.plus(direction.getY(), amount), z.plus(direction.getZ(), amount));
    }

    Affine dot(Vector3D known) {
        return Affine.ZERO.plus(known.getX(), x).plus(known.getY(), y).plus(known.getZ(), z);
    }

    Vector3D value(double[] unknowns) {
        return new Vector3D(x.value(unknowns), y.value(unknowns), z.value(unknowns));
    }
}
