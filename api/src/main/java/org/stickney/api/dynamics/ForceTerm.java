package org.stickney.api.dynamics;

import java.util.List;
import java.util.Optional;
import org.stickney.api.Provider;

/** A kind of force other than thrust. The forces of all installed terms add up. */
public interface ForceTerm extends Provider {
    /** A new force for arcs in this environment; empty if the term does not act there. */
    Optional<Force> bind(Environment environment);

    /**
     * The same acceleration as Orekit's force models, for the certificate to fly. A term that acts and has none fails
     * every certificate.
     */
    default List<BodyForce> models(Environment environment) {
        return List.of();
    }
}
