package org.stickney.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.thruster.ThrusterModel;
import org.stickney.api.time.Dates;

class TimelineTableTest {
    private static final AbsoluteDate START = Dates.parse("2030-01-01");
    private static final double DAY = 86400;
    private static final Vector3D POSITION = new Vector3D(8e6, 0, 0);
    private static final Vector3D VELOCITY = new Vector3D(0, 11e3, 0);

    /** C3 is 11^2 - 2 * 400000 / 8000 = 21, and the burn gives 9.80665 * 300 * ln 2 = 2039.24 m/s. */
    @Test
    void joinsSegmentsButNotAcrossAnImpulse() {
        Mission mission = Mission.builder("table")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN, Body.EARTH)
                .body(Body.EARTH, BodySettings.DEFAULT.withMu(4e14))
                .mass(1000)
                .engine("main", Engine.constant(1000, 300))
                .depart(Place.orbit(Body.EARTH), Timing.at(START))
                .burn("main", Span.FREE)
                .impulses(Span.FREE)
                .reach(Place.body(Body.MARS))
                .stay(Bounds.FREE)
                .drop(100)
                .reach(new Place.Anywhere())
                .build();
        List<Event> events = List.of(
                event(0, Event.Kind.DEPART, Body.EARTH, 0, 1000),
                event(2, Event.Kind.IMPULSE, Body.SUN, 2 * DAY, 500),
                event(3, Event.Kind.REACH, Body.SUN, 5 * DAY, 500),
                event(5, Event.Kind.DROP, Body.SUN, 9 * DAY, 400));
        List<Arc> arcs = List.of(
                new Arc(1, Body.EARTH, Optional.of("main"), point(0, 1000), point(600, 800)),
                new Arc(1, Body.EARTH, Optional.of("main"), point(600, 800), point(1500, 500)),
                new Arc(2, Body.EARTH, Optional.empty(), point(1500, 500), point(DAY, 500)),
                new Arc(2, Body.SUN, Optional.empty(), point(DAY, 500), point(2 * DAY, 500)),
                new Arc(2, Body.SUN, Optional.empty(), point(2 * DAY, 500), point(5 * DAY, 500)));
        Solution solution = new Solution(
                Status.FAILED,
                mission,
                Optional.empty(),
                events,
                arcs,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
        Toolkit toolkit = new Toolkit(
                first(Ephemeris.class),
                first(ArcPropagator.class),
                first(Conics.class),
                first(ShootingSolver.class),
                List.of(),
                ServiceLoader.load(ThrusterModel.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList(),
                List.of());

        assertThat(new TimelineTable(solution, toolkit).table().toString()).isEqualTo("""
                step  what           start UTC            duration  delta-v m/s   mass kg  centre  C3 km2/s2
                   0  depart         2030-01-01 00:00:00                         1000.000  earth      21.000
                   1  burn main      2030-01-01 00:00:00  1500.0 s      2039.24   500.000  earth      21.000
                   2  coast          2030-01-01 00:25:00   1.983 d                500.000  sun
                   2  impulse        2030-01-03 00:00:00                  50.00   500.000  sun
                   2  coast          2030-01-03 00:00:00   3.000 d                500.000  sun
                   3  reach mars     2030-01-06 00:00:00                          500.000  sun
                   4  stay           2030-01-06 00:00:00   4.000 d                500.000
                   5  drop 100.0 kg  2030-01-10 00:00:00                          400.000  sun
                """);
    }

    private static <T> T first(Class<T> service) {
        return ServiceLoader.load(service).findFirst().orElseThrow();
    }

    private static Event event(int step, Event.Kind kind, Body centre, double seconds, double mass) {
        Optional<Vector3D> deltaV =
                kind == Event.Kind.IMPULSE ? Optional.of(new Vector3D(30, 40, 0)) : Optional.empty();
        return new Event(step, kind, START.shiftedBy(seconds), centre, POSITION, VELOCITY, mass, deltaV);
    }

    private static Point point(double seconds, double mass) {
        return new Point(START.shiftedBy(seconds), POSITION, VELOCITY, mass, Vector3D.ZERO, Vector3D.PLUS_I, 1);
    }
}
