package org.stickney.formats.mission;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Timing;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;

/** Reads the conditions of a {@code depart} or {@code reach}. */
final class Targets {

    static final List<String> KEYS = List.of(
            "date",
            "elapsed",
            "body",
            "match",
            "around",
            "position-km",
            "position-au",
            "position",
            "velocity-km-s",
            "velocity-au-d",
            "velocity",
            "orbit",
            "plane",
            "condition",
            StateFiles.KEY,
            StateFiles.PASTED,
            StateFiles.UNITS);

    private static final String MEAN_ANOMALY = "mean-anomaly";

    private static final List<String> ORBIT_KEYS = Stream.concat(
                    Arrays.stream(OrbitElement.values()).map(Words::of),
                    Stream.of(MEAN_ANOMALY, "plane", "mean", "sun-synchronous", Arrivals.KEY))
            .toList();

    private record Orbit(Map<OrbitElement, Bounds> elements, Optional<Place.Plane> plane, Set<Place.Trait> traits) {}

    private Targets() {}

    static Timing timing(Fields fields) {
        Optional<Terms.Range<AbsoluteDate>> dates =
                fields.optional("date", value -> Terms.range(value, end -> Dates.parse(end.text())));
        return new Timing(
                dates.flatMap(Terms.Range::min),
                dates.flatMap(Terms.Range::max),
                fields.optional("elapsed", Terms.bounds(Dimension.TIME)).orElse(Bounds.FREE));
    }

    static Place place(Fields fields) {
        if (fields.has(StateFiles.KEY) || fields.has(StateFiles.PASTED)) {
            fields.optional(fields.has(StateFiles.KEY) ? StateFiles.KEY : StateFiles.PASTED, StateFiles::unread);
            return new Place.Anywhere();
        }
        checkCompany(fields);
        Optional<Body> body = fields.optional("body", Terms::body);
        Optional<Place.Match> match = fields.optional("match", value -> value.choice(Place.Match.values()));
        Optional<Body> around = fields.optional("around", Terms::body);
        Optional<Vector3D> position = StateVectors.position(fields);
        Optional<Vector3D> velocity = StateVectors.velocity(fields);
        Optional<Orbit> orbit = fields.optional("orbit", Targets::orbit);
        Optional<Place.Plane> plane = plane(fields);
        if (body.isPresent()) {
            return new Place.AtBody(body.get(), match.orElse(Place.Match.STATE));
        }
        Optional<Place> custom = fields.optional("condition", value -> custom(around.orElse(Body.SUN), value));
        if (custom.isPresent()) {
            return custom.get();
        }
        if (around.isPresent() && position.isPresent()) {
            UnaryOperator<Vector3D> toIcrf = plane.flatMap(
                            given -> fields.optional("plane", value -> StateVectors.toIcrf(given, around.get())))
                    .orElse(UnaryOperator.identity());
            return new Place.AtState(around.get(), toIcrf.apply(position.get()), velocity.map(toIcrf));
        }
        if (around.isPresent() && orbit.isPresent()) {
            if (plane.isPresent() && orbit.get().plane().isPresent()) {
                fields.report("plane", "is given both inside the orbit and beside it");
            }
            return new Place.OnOrbit(
                    around.get(),
                    orbit.get().elements(),
                    plane.or(orbit.get()::plane).orElse(Place.Plane.EQUATOR),
                    orbit.get().traits());
        }
        return new Place.Anywhere();
    }

    private static Place custom(Body around, Value value) {
        if (value.node() instanceof Node.Scalar) {
            return new Place.Custom(value.text().strip(), around, Map.of());
        }
        Map<String, Value> entries = value.entries(Words::fold);
        Value id = entries.remove("id");
        if (id == null) {
            throw value.mistake("'id' is missing");
        }
        return new Place.Custom(id.text().strip(), around, MissionDocument.parameters(entries));
    }

    static Place.OnOrbit orbit(Body around, Value value) {
        Orbit orbit = orbit(value);
        return new Place.OnOrbit(around, orbit.elements(), orbit.plane().orElse(Place.Plane.EQUATOR), orbit.traits());
    }

    private static void checkCompany(Fields fields) {
        String position = StateVectors.key(fields, StateVectors.POSITIONS);
        String velocity = StateVectors.key(fields, StateVectors.VELOCITIES);
        List<String> relative = List.of(position, velocity, "orbit", "condition");
        fields.needs("match", "body");
        fields.needs(StateFiles.UNITS, StateFiles.PASTED);
        if (!fields.mentions(position)) {
            fields.needs("plane", "orbit");
        }
        if (fields.has("body")) {
            fields.excludes("body", List.of("around"), "meet a body, or be in a state or an orbit around one");
            if (!fields.has("around")) {
                fields.excludes("body", relative, "name the centre with 'around'");
            }
            return;
        }
        fields.excludes("orbit", List.of(position, velocity), "give a state or an orbit");
        fields.needs(position, "around");
        fields.needs("orbit", "around");
        fields.needs("condition", "around");
        fields.excludes("condition", List.of(position, velocity, "orbit"), "give each its own reach");
        if (!fields.has("orbit")) {
            fields.needs(velocity, position);
        }
        if (fields.has("around") && relative.stream().noneMatch(fields::mentions)) {
            fields.report("around", "needs 'orbit' or 'position-km' beside it; to meet the body itself, use 'body'");
        }
    }

    private static Optional<Place.Plane> plane(Fields fields) {
        return fields.optional("plane", value -> value.choice(Place.Plane.values()));
    }

    private static Orbit orbit(Value value) {
        Fields fields = new Fields(value, ORBIT_KEYS);
        Map<OrbitElement, Bounds> elements = new EnumMap<>(OrbitElement.class);
        for (OrbitElement element : OrbitElement.values()) {
            String key = Words.of(element);
            fields.optional(key, Terms.bounds(element.dimension())).ifPresent(bounds -> {
                elements.put(element, bounds);
                impossible(element, bounds).ifPresent(cause -> fields.report(key, cause));
            });
        }
        for (String apsis : List.of("", "periapsis-", "apoapsis-")) {
            fields.excludes(apsis + "altitude", List.of(apsis + "radius"), "they say the same thing");
        }
        fields.excludes("true-anomaly", List.of(MEAN_ANOMALY), "give one of the two");
        fields.optional(
                        MEAN_ANOMALY,
                        Terms.bounds(Dimension.ANGLE).andThen(mean -> Anomalies.trueAnomaly(mean, elements)))
                .ifPresent(bounds -> elements.put(OrbitElement.TRUE_ANOMALY, bounds));
        Set<Place.Trait> traits = EnumSet.noneOf(Place.Trait.class);
        fields.optional(Arrivals.KEY, side -> side.choice(Arrivals.Side.values()))
                .filter(Arrivals.Side.INCOMING::equals)
                .ifPresent(side -> traits.add(Place.Trait.INCOMING));
        if (fields.has(Arrivals.KEY) && !fields.mentions("declination") && !fields.mentions("right-ascension")) {
            fields.report(Arrivals.KEY, "needs 'declination' or 'right-ascension' beside it");
        }
        for (Place.Trait trait : List.of(Place.Trait.MEAN, Place.Trait.SUN_SYNCHRONOUS)) {
            if (fields.optional(Words.of(trait), Value::flag).orElse(false)) {
                traits.add(trait);
            }
        }
        if (traits.contains(Place.Trait.SUN_SYNCHRONOUS) && fields.has("mean") && !traits.contains(Place.Trait.MEAN)) {
            fields.report("mean", "the elements of a sun-synchronous orbit are always mean ones");
        }
        return new Orbit(elements, plane(fields), traits);
    }

    /** Why no orbit has the element within these bounds. */
    private static Optional<String> impossible(OrbitElement element, Bounds bounds) {
        return Optional.ofNullable(
                switch (element) {
                    case RADIUS, PERIAPSIS_RADIUS, APOAPSIS_RADIUS, PERIOD ->
                        bounds.max() > 0 ? null : "must be greater than zero";
                    case ECCENTRICITY -> bounds.max() >= 0 ? null : "must not be negative";
                    case INCLINATION ->
                        bounds.max() >= 0 && bounds.min() <= Math.PI ? null : "must lie between 0 and 180 deg";
                    case DECLINATION, FLIGHT_PATH_ANGLE ->
                        Math.abs(bounds.clamp(0)) < Math.PI / 2 ? null : "must lie between -90 and 90 deg";
                    default -> null;
                });
    }
}
