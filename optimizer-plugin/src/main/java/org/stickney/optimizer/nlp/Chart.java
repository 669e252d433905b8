package org.stickney.optimizer.nlp;

/** Curvilinear coordinates for two successive vectors, in which a Newton step is more nearly straight. */
public interface Chart {
    /** The first of the six slots. */
    int first();

    /** Bends the straight step between two scaled points, or returns false and leaves it if the chart does not hold. */
    boolean apply(Lagrangian lagrangian, double[] from, double[] to);
}
