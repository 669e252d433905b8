package org.stickney.optimizer.ocp;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.optimizer.conditions.ClassicalOrbits;

/** The conditions of a {@code depart}, {@code reach} or {@code flyby}, as the solver asks about them. */
public final class Target {
    private final Place place;
    private final Timing timing;

    private Target(Place place, Timing timing) {
        this.place = place;
        this.timing = timing;
    }

    static Target of(Step.Target step) {
        return new Target(step.place(), step.timing());
    }

    Place place() {
        return place;
    }

    /** In TDB seconds from J2000. */
    public Bounds dates() {
        return timing.tdbSeconds();
    }

    public Bounds elapsed() {
        return timing.elapsed();
    }

    /** Whether it asks for a time and nothing else. */
    public boolean isAnywhere() {
        return place instanceof Place.Anywhere;
    }

    public boolean isFlyby() {
        return place instanceof Place.Periapsis;
    }

    /** The body whose centre is met. */
    public Optional<Body> body() {
        return place instanceof Place.AtBody at ? Optional.of(at.body()) : Optional.empty();
    }

    /** The body about which a state, an orbit, a periapsis or a plug-in's condition is given. */
    public Optional<Body> around() {
        if (place instanceof Place.AtState at) {
            return Optional.of(at.around());
        }
        if (place instanceof Place.Periapsis at) {
            return Optional.of(at.body());
        }
        if (place instanceof Place.Custom custom) {
            return Optional.of(custom.around());
        }
        return orbit().map(Place.OnOrbit::around);
    }

    Optional<Place.OnOrbit> orbit() {
        return place instanceof Place.OnOrbit orbit ? Optional.of(orbit) : Optional.empty();
    }

    /** Whether it is one position at each time: a body's, or one that is given. */
    public boolean isPoint() {
        return place instanceof Place.AtBody || place instanceof Place.AtState;
    }

    /** Whether it is a point that may be passed at any velocity. */
    public boolean leavesVelocityFree() {
        return (place instanceof Place.AtBody at && at.match() == Place.Match.POSITION)
                || (place instanceof Place.AtState state && state.velocity().isEmpty());
    }

    /** Whether it is an orbit that may be met anywhere along it. */
    public boolean leavesAnomalyFree() {
        return orbit().filter(orbit -> orbit.bounds(OrbitElement.TRUE_ANOMALY).isFree()
                        && orbit.bounds(OrbitElement.LONGITUDE).isFree()
                        && !ClassicalOrbits.isEntry(orbit))
                .isPresent();
    }

    /** Whether its own rows keep the distance from a body, so that a limit on that distance would repeat them. */
    public boolean keepsDistanceFrom(Body body) {
        return orbit().map(orbit -> orbit.around().equals(body)
                        && !orbit.isMean()
                        && (orbit.bounds(OrbitElement.ALTITUDE).isFixed()
                                || orbit.bounds(OrbitElement.RADIUS).isFixed()))
                .orElse(isPoint() || isFlyby());
    }

    /** Whether it bounds the size of the orbit from above. A least energy or an inclination does not. */
    boolean confines() {
        return orbit().map(orbit -> orbit.elements().entrySet().stream()
                        .anyMatch(entry ->
                                isSize(entry.getKey()) && entry.getValue().hasMax()))
                .orElse(!isAnywhere());
    }

    private static boolean isSize(OrbitElement element) {
        return element.dimension() == Parameter.Dimension.LENGTH || element == OrbitElement.PERIOD;
    }

    /** Whether it is an orbit of which one apsis is asked, and nothing else of its size or shape. */
    boolean setsOneApsis() {
        List<OrbitElement> measures = orbit().stream()
                .flatMap(orbit -> orbit.elements().keySet().stream())
                .filter(element -> isSize(element) || element.compareTo(OrbitElement.C3) <= 0)
                .toList();
        return measures.size() == 1
                && EnumSet.range(OrbitElement.PERIAPSIS_ALTITUDE, OrbitElement.APOAPSIS_RADIUS)
                        .contains(measures.get(0));
    }

    /** Whether it is an orbit whose node may be anywhere. */
    public boolean leavesNodeFree() {
        return orbit().filter(orbit -> orbit.bounds(OrbitElement.NODE).isFree()).isPresent();
    }

    /** The numbers that the mission gives for this target. */
    public List<TargetNumber> numbers() {
        return TargetNumber.of(place);
    }
}
