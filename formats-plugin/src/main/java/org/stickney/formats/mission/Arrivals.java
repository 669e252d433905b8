package org.stickney.formats.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/** Tells which asymptote an orbit's declination and right ascension are of, where the file does not say. */
final class Arrivals {

    static final String KEY = "asymptote";

    /** The values of that key. */
    enum Side {
        INCOMING,
        OUTGOING
    }

    private Arrivals() {}

    static boolean hasDirection(Place.OnOrbit orbit) {
        return orbit.elements().containsKey(OrbitElement.DECLINATION)
                || orbit.elements().containsKey(OrbitElement.RIGHT_ASCENSION);
    }

    /** It is the incoming one if the spacecraft comes from elsewhere, or is aimed or entering. */
    static List<Step> resolve(List<Value> written, List<Step> steps) {
        if (written.size() != steps.size()) {
            return steps;
        }
        List<Step> resolved = new ArrayList<>(steps);
        Optional<Body> last = Optional.empty();
        for (int i = 0; i < steps.size(); i++) {
            if (!(steps.get(i) instanceof Step.Target target)) {
                continue;
            }
            if (target.place() instanceof Place.OnOrbit orbit
                    && hasDirection(orbit)
                    && !says(written.get(i).node())
                    && (isArrival(orbit)
                            || last.filter(body -> !belongsTo(body, orbit.around()))
                                    .isPresent())) {
                Place incoming = orbit.with(Place.Trait.INCOMING);
                resolved.set(
                        i,
                        target instanceof Step.Depart
                                ? new Step.Depart(incoming, target.timing())
                                : new Step.Reach(incoming, target.timing()));
            }
            Optional<Body> before = last;
            last = StrayBodies.named(target).findFirst().or(() -> before);
        }
        return resolved;
    }

    private static boolean isArrival(Place.OnOrbit orbit) {
        return orbit.elements().containsKey(OrbitElement.B_DOT_T)
                || orbit.elements().containsKey(OrbitElement.B_DOT_R)
                || orbit.bounds(OrbitElement.FLIGHT_PATH_ANGLE).max() < 0;
    }

    /** NAIF numbers a planet n99, and its moons n01 and up. */
    private static boolean belongsTo(Body body, Body planet) {
        int id = planet.naifId().orElse(0);
        return body.equals(planet)
                || (id % 100 == 99 && id < 1000 && body.naifId().orElse(0) / 100 == id / 100);
    }

    private static boolean says(Node step) {
        return Steps.kindAndSettings(step)
                .map(Node.Entry::value)
                .flatMap(settings -> child(settings, "orbit"))
                .flatMap(orbit -> child(orbit, KEY))
                .isPresent();
    }

    private static Optional<Node> child(Node node, String key) {
        return node instanceof Node.Mapping mapping ? mapping.find(key).map(Node.Entry::value) : Optional.empty();
    }
}
