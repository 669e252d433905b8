package org.stickney.api.mission;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.stickney.api.ephemeris.Body;

/** One entry of a timeline. */
public sealed interface Step {
    /** The step's key in a mission file. */
    default String kind() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Conditions at an instant. */
    sealed interface Target extends Step {
        Place place();

        Timing timing();
    }

    /** A step that takes time. */
    sealed interface Timed extends Step {
        Span span();
    }

    /** A step with finite thrust, scaled by {@code throttle} in (0, 1]. */
    sealed interface Powered extends Timed {
        String engine();

        double throttle();
    }

    record Depart(Place place, Timing timing) implements Target {}

    record Reach(Place place, Timing timing) implements Target {}

    /**
     * The periapsis of a passage by an attracting body.
     *
     * @param impulse one that may be made there; it is level, so that the spacecraft goes no lower after it
     */
    record Flyby(Body body, double minAltitude, Optional<Impulse> impulse, Timing timing) implements Target {
        @Override
        public Place place() {
            return new Place.Periapsis(body, minAltitude);
        }
    }

    record Coast(Span span) implements Timed {}

    /** The engine is on throughout, and steered optimally. */
    record Burn(String engine, double throttle, Span span) implements Powered {}

    /**
     * The engine is on and off in as many arcs as pay.
     *
     * @param revolutions the whole revolutions to make, where they are not to be searched
     */
    record Cruise(String engine, double throttle, OptionalInt revolutions, Span span) implements Powered {}

    /** One impulse, which costs mass if it has an engine. */
    record Impulse(Optional<String> engine) implements Step {}

    /** Coasts and as many impulses as pay, with waiting allowed at both ends. */
    record Impulses(Optional<String> engine, Span span) implements Timed {}

    record Drop(double mass) implements Step {}

    /** Rides with the body last reached. */
    record Stay(Span span) implements Timed {}
}
