package org.stickney.optimizer.ocp;

import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;

/** A search tries many paths that cannot be flown. That is an answer, not a fault. */
public final class Possible {
    private Possible() {}

    /** The result, or nothing if the path has no arc, leaves the ephemeris or is singular. */
    public static <T> Optional<T> of(Supplier<T> path) {
        try {
            return Optional.of(path.get());
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return Optional.empty();
        }
    }
}
