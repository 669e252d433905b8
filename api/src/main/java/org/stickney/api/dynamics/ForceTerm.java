package org.stickney.api.dynamics;

import java.util.List;
import java.util.Optional;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;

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

    /**
     * The motion about its centre of a body that has a TLE, or that the mission {@linkplain Mission#perturbs perturbs}.
     * The first term that gives one is used, which is ordinarily that of gravity.
     *
     * @param ephemeris holds a perturbed body on the conic of its epoch
     */
    default Optional<Track> track(Body body, Mission mission, Ephemeris ephemeris) {
        return Optional.empty();
    }
}
