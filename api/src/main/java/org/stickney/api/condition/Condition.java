package org.stickney.api.condition;

import java.util.Optional;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Launcher;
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

    /**
     * The condition that a launcher puts on the departure. It is asked only of the provider whose id is the launcher's
     * model, and is empty if that is no launcher.
     *
     * @throws org.stickney.api.mission.MissionException at {@code launcher.KEY} if a parameter is wrong
     */
    default Optional<LaunchCurve> launch(Launcher launcher) {
        return Optional.empty();
    }
}
