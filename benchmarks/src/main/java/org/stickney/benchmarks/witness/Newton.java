package org.stickney.benchmarks.witness;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Targets three conditions with a velocity, by Newton's method on finite differences. */
final class Newton {
    private static final int MOST_STEPS = 15;

    /** The step of the differences, in m/s. */
    private static final double DIFFERENCE = 1e-3;

    /** The correction below which the velocity is taken as found, in m/s. */
    private static final double TOLERANCE = 1e-2;

    private Newton() {}

    /** The velocity at which the miss is zero, by steps of at most {@code longest}. Empty if they do not converge. */
    static Optional<Vector3D> solve(UnaryOperator<Vector3D> miss, Vector3D guess, double longest) {
        Vector3D velocity = guess;
        for (int i = 0; i < MOST_STEPS; i++) {
            Vector3D f = miss.apply(velocity);
            Vector3D a = miss.apply(velocity.add(DIFFERENCE, Vector3D.PLUS_I)).subtract(f);
            Vector3D b = miss.apply(velocity.add(DIFFERENCE, Vector3D.PLUS_J)).subtract(f);
            Vector3D c = miss.apply(velocity.add(DIFFERENCE, Vector3D.PLUS_K)).subtract(f);
            // Cramer's rule.
            Vector3D step = new Vector3D(triple(f, b, c), triple(a, f, c), triple(a, b, f))
                    .scalarMultiply(-DIFFERENCE / triple(a, b, c));
            double length = step.getNorm();
            if (!Double.isFinite(length)) {
                break;
            }
            velocity = velocity.add(Math.min(1, longest / length), step);
            if (length < TOLERANCE) {
                return Optional.of(velocity);
            }
        }
        return Optional.empty();
    }

    private static double triple(Vector3D a, Vector3D b, Vector3D c) {
        return a.dotProduct(b.crossProduct(c));
    }
}
