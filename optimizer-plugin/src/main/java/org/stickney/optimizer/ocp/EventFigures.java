package org.stickney.optimizer.ocp;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Figures;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.conditions.OrbitPlanes;

/** Works out the {@link Figures} of a solution's events. */
public final class EventFigures {

    /** A speed relative to a body that is under this share of the spacecraft's own is what rounding left of none. */
    private static final double AT_REST = 1e-8;

    private final Solution solution;
    private final Mission mission;
    private final Ephemeris ephemeris;

    private EventFigures(Solution solution, Ephemeris ephemeris) {
        this.solution = solution;
        this.ephemeris = ephemeris;
        mission = solution.mission();
    }

    public static Solution addTo(Solution solution, Toolkit toolkit) {
        EventFigures figures = new EventFigures(
                solution, toolkit.forMission(solution.mission()).ephemeris());
        return new Solution(
                solution.status(),
                solution.mission(),
                solution.totals(),
                solution.events().stream().map(figures::completed).toList(),
                solution.arcs(),
                solution.certificate(),
                solution.ladder(),
                solution.failure(),
                solution.services(),
                solution.optima(),
                solution.sensitivities(),
                solution.search());
    }

    private Event completed(Event event) {
        if (event.kind() == Event.Kind.DROP
                || !event.date().isFinite()
                || !(event.position().getNorm() + event.velocity().getNorm() < Double.POSITIVE_INFINITY)) {
            return event;
        }
        Place place = mission.timeline().get(event.step()) instanceof Step.Target target
                ? target.place()
                : new Place.Anywhere();
        try {
            return (place instanceof Place.AtBody at ? Optional.of(meeting(event, at.body())) : orbiting(event, place))
                    .map(event::with)
                    .orElse(event);
        } catch (CoverageException beyond) {
            // The nearest miss of a failed solve may lie outside the ephemeris.
            return event;
        }
    }

    /** The excess velocities are those of the arcs that end and begin at the body. */
    private Figures meeting(Event event, Body body) {
        Vector3D[] axes = axes(Place.orbit(body), event);
        return new Figures(
                body,
                Optional.empty(),
                excess(event, body, Arc::end).map(way -> asymptote(way, axes)),
                excess(event, body, Arc::start).map(way -> asymptote(way, axes)));
    }

    private Optional<Vector3D> excess(Event event, Body body, Function<Arc, Point> side) {
        return solution.arcs().stream()
                .filter(arc -> side.apply(arc).date().equals(event.date()))
                .findFirst()
                .flatMap(arc -> {
                    Vector3D velocity = side.apply(arc).velocity();
                    return Optional.of(velocity.subtract(ephemeris
                                    .state(body, arc.centre(), event.date())
                                    .getVelocity()))
                            .filter(excess -> excess.getNorm() > AT_REST * velocity.getNorm());
                });
    }

    private Optional<Figures> orbiting(Event event, Place place) {
        Place.OnOrbit orbit = place instanceof Place.OnOrbit on ? on : Place.orbit(event.centre());
        BodyConstants body = mission.constants(orbit.around(), ephemeris);
        Rv state = new Rv(event.position(), event.velocity());
        if (!orbit.around().equals(event.centre())) {
            state = state.minus(Rv.of(ephemeris.state(orbit.around(), event.centre(), event.date())));
        }
        Vector3D momentum = state.momentum();
        if (!(body.mu() > 0 && momentum.getNorm() > 0)) {
            return Optional.empty();
        }
        double c3 = state.c3(body.mu());
        double altitude = state.periapsis(body.mu()) - body.radius();
        double angle = Math.atan2(state.r().dotProduct(state.v()), momentum.getNorm());
        if (c3 <= 0) {
            OptionalDouble period =
                    c3 < 0 ? OptionalDouble.of(2 * Math.PI * body.mu() / Math.pow(-c3, 1.5)) : OptionalDouble.empty();
            return Optional.of(new Figures(
                    orbit.around(),
                    Optional.of(new Figures.Conic(c3, altitude, angle, period, Optional.empty())),
                    Optional.empty(),
                    Optional.empty()));
        }
        Vector3D[] axes = axes(orbit, event);
        Vector3D eccentricity = state.eccentricity(body.mu());
        Vector3D across = momentum.crossProduct(eccentricity).scalarMultiply(Math.sqrt(c3) / body.mu());
        Vector3D in = across.add(eccentricity).normalize();
        Vector3D out = across.subtract(eccentricity).normalize();
        Vector3D miss = in.crossProduct(momentum).scalarMultiply(1 / Math.sqrt(c3));
        Optional<Figures.BPlane> plane = Optional.of(in.crossProduct(axes[2]))
                .filter(level -> level.getNorm() > 0)
                .map(Vector3D::normalize)
                .map(level -> new Figures.BPlane(miss.dotProduct(level), miss.dotProduct(in.crossProduct(level))));
        return Optional.of(new Figures(
                orbit.around(),
                Optional.of(new Figures.Conic(c3, altitude, angle, OptionalDouble.empty(), plane)),
                Optional.of(asymptote(in.scalarMultiply(Math.sqrt(c3)), axes)),
                Optional.of(asymptote(out.scalarMultiply(Math.sqrt(c3)), axes))));
    }

    private Vector3D[] axes(Place.OnOrbit orbit, Event event) {
        return OrbitPlanes.axesOrIcrf(orbit, ephemeris, Dates.tdbSeconds(event.date()));
    }

    private static Figures.Asymptote asymptote(Vector3D velocity, Vector3D[] axes) {
        Vector3D way =
                new Vector3D(velocity.dotProduct(axes[0]), velocity.dotProduct(axes[1]), velocity.dotProduct(axes[2]));
        return new Figures.Asymptote(
                way.getNorm(),
                Math.atan2(way.getZ(), Math.hypot(way.getX(), way.getY())),
                MathUtils.normalizeAngle(way.getAlpha(), Math.PI));
    }
}
