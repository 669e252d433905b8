package org.stickney.api.shooting;

import org.stickney.api.Provider;

/** Finds a root of the shooting equations near a guess. Exceptions from the equations pass through. */
public interface ShootingSolver extends Provider {
    /**
     * Iterates until the largest residual is below {@code tolerance}, stops falling, or the iterations run out.
     * It copes with a Jacobian made singular by a symmetry of the problem.
     */
    Result solve(Equations equations, double[] guess, double tolerance, int maxIterations);

    /** Why a solver stopped. */
    enum Termination {
        CONVERGED,
        STALLED,
        ITERATION_LIMIT,
        NOT_EVALUABLE
    }

    /**
     * The best point found.
     *
     * @param residual the largest, in absolute value
     */
    @SuppressWarnings("ArrayRecordComponent") // handed over to the caller, and never compared
    record Result(Termination termination, double[] x, double residual, int iterations) {}
}
