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

    default SteeringLaw steering() {
        return SteeringLaw.OPTIMAL;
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

    /** Mass leaves at an instant. Its event is a drop. */
    sealed interface Separation extends Step {}

    record Depart(Place place, Timing timing) implements Target {}

    record Reach(Place place, Timing timing) implements Target {}

    /**
     * The periapsis of a passage by an attracting body.
     *
     * @param impulse one that may be made there; it is level, so that the spacecraft goes no lower after it
     * @param maxAltitude infinite if there is none
     */
    record Flyby(Body body, double minAltitude, Optional<Impulse> impulse, Timing timing, double maxAltitude)
            implements Target {
        public Flyby(Body body, double minAltitude, Optional<Impulse> impulse, Timing timing) {
            this(body, minAltitude, impulse, timing, Double.POSITIVE_INFINITY);
        }

        @Override
        public Place place() {
            return new Place.Periapsis(body, minAltitude, maxAltitude);
        }
    }

    record Coast(Span span) implements Timed {}

    /** The engine is on throughout. */
    record Burn(String engine, double throttle, Span span, SteeringLaw steering) implements Powered {
        public Burn(String engine, double throttle, Span span) {
            this(engine, throttle, span, SteeringLaw.OPTIMAL);
        }
    }

    /**
     * The engine is on and off in as many arcs as pay.
     *
     * @param revolutions the whole revolutions to make, where they are not to be searched
     */
    record Cruise(String engine, double throttle, OptionalInt revolutions, Span span, SteeringLaw steering)
            implements Powered {
        public Cruise(String engine, double throttle, OptionalInt revolutions, Span span) {
            this(engine, throttle, revolutions, span, SteeringLaw.OPTIMAL);
        }
    }

    /**
     * One impulse, which costs mass if it has an engine.
     *
     * @param around the body about which a tangential impulse follows the velocity
     */
    record Impulse(Optional<String> engine, SteeringLaw steering, Optional<Body> around) implements Step {
        public Impulse(Optional<String> engine) {
            this(engine, SteeringLaw.OPTIMAL, Optional.empty());
        }
    }

    /** Coasts and as many impulses as pay, with waiting allowed at both ends. */
    record Impulses(Optional<String> engine, Span span) implements Timed {}

    record Drop(double mass) implements Separation {}

    /**
     * A spent stage leaves.
     *
     * @param disposal how it then takes itself away; empty if it stays on the orbit where it is left
     */
    record Jettison(String stage, Optional<Disposal> disposal) implements Separation {
        /**
         * The stage's own impulses, on the conic where it is left: one at the apoapsis if the periapsis needs it, and
         * one half a turn later if the apoapsis does.
         *
         * @param orbit with no elements but the altitudes or radii of its apsides
         */
        public record Disposal(String engine, Place.OnOrbit orbit) {}
    }

    /** The payload leaves, and the steps after it are flown by the stages alone. Its mass is the final mass. */
    record Release() implements Separation {}

    /** Rides with the body last reached. */
    record Stay(Span span) implements Timed {}
}
