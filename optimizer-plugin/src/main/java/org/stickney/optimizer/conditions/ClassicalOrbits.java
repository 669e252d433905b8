package org.stickney.optimizer.conditions;

import java.util.EnumMap;
import java.util.Map;
import org.stickney.api.InputException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/** An orbit's size and shape in classical elements alone, for what knows no others. */
public final class ClassicalOrbits {

    private ClassicalOrbits() {}

    /** Whether an altitude or a radius is the spacecraft's own, as at an entry, and not that of a circle. */
    public static boolean isEntry(Place.OnOrbit orbit) {
        return orbit.elements().containsKey(OrbitElement.FLIGHT_PATH_ANGLE);
    }

    /** Whether the orbit asks for more than {@link #of} keeps. */
    public static boolean asksMore(Place.OnOrbit orbit) {
        return isEntry(orbit) || Asymptotes.areAskedOf(orbit);
    }

    /** The spacecraft's own distance at an entry. */
    public static Bounds distance(Place.OnOrbit orbit, double surface) {
        Bounds altitude = orbit.bounds(OrbitElement.ALTITUDE);
        return meet(
                new Bounds(altitude.min() + surface, altitude.max() + surface),
                orbit.bounds(OrbitElement.RADIUS),
                "altitude and this radius");
    }

    /**
     * Every state that meets the orbit meets the result. A period becomes a semi-major axis, an asymptote a least
     * eccentricity, and the place of an entry is left out.
     */
    public static Place.OnOrbit of(Place.OnOrbit orbit, double mu) {
        Map<OrbitElement, Bounds> elements = new EnumMap<>(OrbitElement.class);
        elements.putAll(orbit.elements());
        Asymptotes.ELEMENTS.forEach(elements::remove);
        if (elements.remove(OrbitElement.FLIGHT_PATH_ANGLE) != null) {
            elements.remove(OrbitElement.ALTITUDE);
            elements.remove(OrbitElement.RADIUS);
        }
        Bounds period = elements.remove(OrbitElement.PERIOD);
        if (period != null && !period.isFree()) {
            if (!(period.max() > 0)) {
                throw new InputException("the period must be greater than zero");
            }
            elements.put(
                    OrbitElement.SEMI_MAJOR_AXIS,
                    meet(
                            new Bounds(axis(period.min(), mu), axis(period.max(), mu)),
                            orbit.bounds(OrbitElement.SEMI_MAJOR_AXIS),
                            "period and this semi-major-axis"));
        }
        if (Asymptotes.areAskedOf(orbit)) {
            elements.put(
                    OrbitElement.ECCENTRICITY,
                    meet(
                            Bounds.atLeast(Asymptotes.LEAST_ECCENTRICITY),
                            orbit.bounds(OrbitElement.ECCENTRICITY),
                            "eccentricity and an asymptote"));
        }
        return new Place.OnOrbit(orbit.around(), elements, orbit.plane(), orbit.traits());
    }

    private static double axis(double period, double mu) {
        return Math.cbrt(mu * Math.pow(Math.max(0, period) / (2 * Math.PI), 2));
    }

    private static Bounds meet(Bounds one, Bounds other, String what) {
        if (Math.max(one.min(), other.min()) > Math.min(one.max(), other.max())) {
            throw new InputException("no orbit has this " + what);
        }
        return new Bounds(Math.max(one.min(), other.min()), Math.min(one.max(), other.max()));
    }
}
