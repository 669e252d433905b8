package org.stickney.api.dynamics;

/**
 * An arc cannot be flown: it meets a singularity, runs out of mass, has no thrust direction or takes too many steps.
 * Solvers expect this of wild trial points, so it carries no stack trace.
 */
public final class PropagationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PropagationException(String message) {
        super(message, null, false, false);
    }
}
