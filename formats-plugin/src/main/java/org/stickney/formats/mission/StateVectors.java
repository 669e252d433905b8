package org.stickney.formats.mission;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.formats.ccsds.Axes;
import org.stickney.formats.document.Fields;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Unit;

/** Reads the position and the velocity of a {@code depart} or {@code reach}, in any units and axes. */
final class StateVectors {

    static final List<String> POSITIONS = List.of("position-km", "position-au", "position");
    static final List<String> VELOCITIES = List.of("velocity-km-s", "velocity-au-d", "velocity");

    private StateVectors() {}

    /** The one of these keys that is there; the first if none is. */
    static String key(Fields fields, List<String> keys) {
        return keys.stream().filter(fields::mentions).findFirst().orElse(keys.get(0));
    }

    static Optional<Vector3D> position(Fields fields) {
        return vector(fields, POSITIONS, Unit.KM, Unit.AU, Dimension.LENGTH);
    }

    static Optional<Vector3D> velocity(Fields fields) {
        return vector(fields, VELOCITIES, Unit.KM_S, Unit.AU.per(Unit.DAY), Dimension.SPEED);
    }

    /** The turn to ICRF axes from those of a plane. */
    static UnaryOperator<Vector3D> toIcrf(Place.Plane plane, Body around) {
        return fixed(plane, around) == Place.Plane.ICRF ? UnaryOperator.identity() : Axes::fromEcliptic;
    }

    /** The plane as {@code icrf} or {@code ecliptic}. Other equators turn with time, and only an ephemeris has them. */
    static Place.Plane fixed(Place.Plane plane, Body around) {
        if (plane != Place.Plane.EQUATOR) {
            return plane;
        }
        if (!around.equals(Body.EARTH) && !around.equals(Body.SUN)) {
            throw new InputException("vectors about " + around
                    + " must be in 'icrf' or 'ecliptic' axes; for its equator, give an 'orbit'");
        }
        return around.equals(Body.EARTH) ? Place.Plane.ICRF : Place.Plane.ECLIPTIC;
    }

    /** @param keys for numbers in the first unit, for numbers in the second, and for quantities */
    private static Optional<Vector3D> vector(
            Fields fields, List<String> keys, Unit first, Unit second, Dimension dimension) {
        String key = key(fields, keys);
        fields.excludes(key, keys.subList(keys.indexOf(key) + 1, keys.size()), "they say the same thing");
        return fields.optional(
                key,
                value -> key.equals(keys.get(2))
                        ? Numbers.vector(value, Terms.quantity(dimension))
                        : Numbers.vector(value, key.equals(keys.get(0)) ? first : second));
    }
}
