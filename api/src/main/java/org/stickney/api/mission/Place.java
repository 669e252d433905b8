package org.stickney.api.mission;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;

/** Where the spacecraft must be at a {@code depart} or {@code reach}. Vectors are in ICRF axes. */
public sealed interface Place {
    /** Only the timing matters. */
    record Anywhere() implements Place {}

    /** At the centre of a body. */
    record AtBody(Body body, Match match) implements Place {}

    /** At a position relative to a body, with a given velocity or with any. */
    record AtState(Body around, Vector3D position, Optional<Vector3D> velocity) implements Place {}

    /** On an orbit. Elements that are left out are free. */
    record OnOrbit(Body around, Map<OrbitElement, Bounds> elements, Plane plane, Set<Trait> traits) implements Place {
        public OnOrbit {
            elements = Collections.unmodifiableMap(new TreeMap<>(elements));
            traits = Collections.unmodifiableSet(new TreeSet<>(traits));
        }

        /** With osculating elements. */
        public OnOrbit(Body around, Map<OrbitElement, Bounds> elements, Plane plane) {
            this(around, elements, plane, Set.of());
        }

        public OnOrbit with(Trait trait) {
            Set<Trait> more = new TreeSet<>(traits);
            more.add(trait);
            return new OnOrbit(around, elements, plane, more);
        }

        /** Whether the elements are mean ones, as those of a sun-synchronous orbit always are. */
        public boolean isMean() {
            return traits.contains(Trait.MEAN) || traits.contains(Trait.SUN_SYNCHRONOUS);
        }

        public OnOrbit with(OrbitElement element, Bounds bounds) {
            Map<OrbitElement, Bounds> more = new TreeMap<>(elements);
            more.put(element, bounds);
            return new OnOrbit(around, more, plane, traits);
        }

        public OnOrbit with(OrbitElement element, double value) {
            return with(element, Bounds.exactly(value));
        }

        public OnOrbit in(Plane reference) {
            return new OnOrbit(around, elements, reference, traits);
        }

        public Bounds bounds(OrbitElement element) {
            return elements.getOrDefault(element, Bounds.FREE);
        }
    }

    /** At a periapsis of a body, between two altitudes and within its sphere of influence. A flyby asks for this. */
    record Periapsis(Body body, double minAltitude, double maxAltitude) implements Place {
        public Periapsis(Body body, double minAltitude) {
            this(body, minAltitude, Double.POSITIVE_INFINITY);
        }
    }

    /**
     * What the {@code Condition} with an id makes of its own parameters.
     *
     * @param around the body near which the place is
     */
    record Custom(String condition, Body around, Map<String, Parameter> parameters) implements Place {
        public Custom {
            parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        }

        public Custom with(String key, double value, Parameter.Dimension dimension) {
            Map<String, Parameter> more = new TreeMap<>(parameters);
            more.put(key, new Parameter.Quantity(value, dimension));
            return new Custom(condition, around, more);
        }

        /**
         * A parameter in SI units.
         *
         * @throws InputException if it is missing, or measures something else
         */
        public double quantity(String key, Parameter.Dimension dimension) {
            if (parameters.get(key) instanceof Parameter.Quantity given && given.dimension() == dimension) {
                return given.value();
            }
            String kind = dimension == Parameter.Dimension.NONE
                    ? "a plain number"
                    : "in a unit of "
                            + dimension.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            throw new InputException("the condition '" + condition + "' needs '" + key + "', " + kind);
        }

        /** Throws an {@link InputException} if there is a parameter other than these. */
        public void allowOnly(String... keys) {
            for (String key : parameters.keySet()) {
                if (!List.of(keys).contains(key)) {
                    throw new InputException("the condition '" + condition + "' has no parameter '" + key
                            + "'; it takes " + String.join(", ", keys));
                }
            }
        }
    }

    /** What may be asked of an orbit beside its elements. */
    enum Trait {
        /** The elements are Brouwer's mean ones: free of the short-period terms of the body's J2. */
        MEAN,
        /** J2 turns the node as fast as the Sun moves on average. */
        SUN_SYNCHRONOUS,
        /** The declination and the right ascension are those of the velocity on the incoming asymptote. */
        INCOMING
    }

    /** How much of a body's state must be met. */
    enum Match {
        STATE,
        POSITION
    }

    /** The plane that an orbit's angles refer to. */
    enum Plane {
        /** The body's equator of date: the ICRF equator for the Earth, and the ecliptic for the Sun. */
        EQUATOR,
        ICRF,
        ECLIPTIC
    }

    static AtBody body(Body body) {
        return new AtBody(body, Match.STATE);
    }

    static AtState state(Body around, PVCoordinates state) {
        return new AtState(around, state.getPosition(), Optional.of(state.getVelocity()));
    }

    static OnOrbit orbit(Body around) {
        return new OnOrbit(around, Map.of(), Plane.EQUATOR);
    }
}
