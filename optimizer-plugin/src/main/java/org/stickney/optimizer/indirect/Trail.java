package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.optimizer.nlp.Vectors;

/**
 * The predictor of a continuation: a parabola through its last three roots, by chord length. From the last root itself,
 * Newton's method leaves a curved valley along the tangent, and can take only short steps.
 */
final class Trail {
    private static final int POINTS = 3;

    /** The most by which a step is predicted to be longer than the one before. */
    private static final double GROWTH = 3;

    private final List<double[]> roots = new ArrayList<>();
    private double lastStiffness;
    private boolean doubted;

    /** A change of the active bounds is a corner, which no parabola should span. */
    void add(double[] root, double stiffness, boolean sameBounds) {
        if (!sameBounds) {
            roots.clear();
        }
        roots.add(root);
        if (roots.size() > POINTS) {
            roots.remove(0);
        }
        lastStiffness = stiffness;
        doubted = false;
    }

    /** After two failures in a row the next step is not predicted. */
    void doubt() {
        if (doubted) {
            roots.subList(0, roots.size() - 1).clear();
        }
        doubted = true;
    }

    /** Along a valley of even slope a step is as much longer as the proximal term is weaker. */
    Optional<double[]> ahead(double stiffness) {
        if (roots.size() < POINTS) {
            return Optional.empty();
        }
        double[] earlier = Vectors.sum(roots.get(1), -1, roots.get(0));
        double[] later = Vectors.sum(roots.get(2), -1, roots.get(1));
        double a = Vectors.norm(earlier);
        double b = Vectors.norm(later);
        double h = b * Math.min(GROWTH, lastStiffness / stiffness);
        // Newton's divided differences.
        double bend = h * (h + b) / (a + b);
        return a > 0 && b > 0
                ? Optional.of(Vectors.sum(Vectors.sum(roots.get(2), (h + bend) / b, later), -bend / a, earlier))
                : Optional.empty();
    }
}
