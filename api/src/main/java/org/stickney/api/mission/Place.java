package org.stickney.api.mission;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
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
    record OnOrbit(Body around, Map<OrbitElement, Bounds> elements, Plane plane) implements Place {
        public OnOrbit {
            elements = Collections.unmodifiableMap(new TreeMap<>(elements));
        }

        public OnOrbit with(OrbitElement element, Bounds bounds) {
            Map<OrbitElement, Bounds> more = new TreeMap<>(elements);
            more.put(element, bounds);
            return new OnOrbit(around, more, plane);
        }

        public OnOrbit with(OrbitElement element, double value) {
            return with(element, Bounds.exactly(value));
        }

        public OnOrbit in(Plane reference) {
            return new OnOrbit(around, elements, reference);
        }

        public Bounds bounds(OrbitElement element) {
            return elements.getOrDefault(element, Bounds.FREE);
        }
    }

    /** At a periapsis of a body, at least so high and within its sphere of influence. A flyby asks for this. */
    record Periapsis(Body body, double minAltitude) implements Place {}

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
