package org.stickney.api.condition;

import java.util.Optional;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;

/**
 * Turns one kind of {@link Place} into equations and inequalities on the state. A {@link Place.Custom} goes only to
 * the provider whose id it names.
 */
public interface Condition extends Provider {
    /**
     * The constraints that put a spacecraft at a place, or nothing if the place is not of this provider's kind.
     *
     * @throws org.stickney.api.InputException if no state can be at the place
     */
    Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris);
}
