package org.stickney.formats;

import static org.stickney.api.mission.OrbitElement.ALTITUDE;
import static org.stickney.api.mission.OrbitElement.APOAPSIS_ALTITUDE;
import static org.stickney.api.mission.OrbitElement.APOAPSIS_RADIUS;
import static org.stickney.api.mission.OrbitElement.ARGUMENT_OF_PERIAPSIS;
import static org.stickney.api.mission.OrbitElement.C3;
import static org.stickney.api.mission.OrbitElement.ECCENTRICITY;
import static org.stickney.api.mission.OrbitElement.INCLINATION;
import static org.stickney.api.mission.OrbitElement.NODE;
import static org.stickney.api.mission.OrbitElement.PERIAPSIS_ALTITUDE;
import static org.stickney.api.mission.OrbitElement.PERIAPSIS_RADIUS;
import static org.stickney.api.mission.OrbitElement.RADIUS;
import static org.stickney.api.mission.OrbitElement.SEMI_MAJOR_AXIS;
import static org.stickney.api.mission.OrbitElement.TRUE_ANOMALY;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

/** What the format-1 fixtures mean, in SI. The numbers exercise the formats, and are not a trajectory. */
final class Samples {

    static final String SHORT_MISSION = """
            format: 1
            name: Short
            objective: max-mass
            gravity: [sun]
            mass: 1000 kg
            engines:
              ion: {thrust: 0.5 N, isp: 2000 s}
            timeline:
              - depart: {body: earth, date: 2026-10-23}
              - cruise: {engine: ion, duration: 300 d}
              - coast: {}
              - reach: {body: mars}
            """;

    private Samples() {}

    static String resource(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path save(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Mission withSource(Mission m, Optional<String> source) {
        return new Mission(
                m.name(),
                m.objective(),
                m.gravity(),
                m.indirectTerms(),
                m.bodies(),
                m.mass(),
                m.engines(),
                m.timeline(),
                source);
    }

    static Mission withoutSource(Mission mission) {
        return withSource(mission, Optional.empty());
    }

    /** The meaning of mission-format-1.yaml. */
    static Mission everyKey() {
        Engine hall = new Engine("solar", Map.of("file", new Parameter.Text("2024-hall.csv")))
                .with("thrust", 0.5, Dimension.FORCE)
                .with("exhaust-velocity", 26500, Dimension.SPEED)
                .with("exponent", 1.7, Dimension.NONE);
        Place parking = Place.orbit(Body.EARTH)
                .with(ALTITUDE, 200e3)
                .with(INCLINATION, Math.PI / 2)
                .with(NODE, new Bounds(0, 1))
                .in(Place.Plane.ECLIPTIC);
        return Mission.builder("Every key, to Phobos and back")
                .gravity(Body.SUN, Body.EARTH, Body.MARS)
                .withoutIndirectTerms()
                .body(Body.EARTH, BodySettings.DEFAULT.withMu(398594.1366e9).withRadius(6378160))
                .body(Body.MARS, BodySettings.DEFAULT.withMinAltitude(50e3))
                .mass(10000)
                .engine("kick", Engine.constant(19613.3, 331))
                .engine("hall", hall)
                .depart(
                        parking,
                        Timing.between(
                                new AbsoluteDate(2026, 8, 1, Dates.utc()), new AbsoluteDate(2027, 1, 31, Dates.tdb())))
                .step(new Step.Burn("kick", 0.9, Span.lasting(1088.04541645)))
                .reach(Place.orbit(Body.EARTH)
                        .with(C3, Bounds.atLeast(0))
                        .with(PERIAPSIS_ALTITUDE, Bounds.atLeast(150e3)))
                .drop(735)
                .step(new Step.Cruise("hall", 0.5, OptionalInt.of(1), Span.lasting(new Bounds(8640000, 34560000))))
                .reach(new Place.AtState(
                        Body.SUN,
                        new Vector3D(-172682023e3, 176959469.5e3, 7.9e9),
                        Optional.of(new Vector3D(-16427.384, -14860.506, 92.1486))))
                .coast(Span.FREE.within(6e8, Body.MARS).under(Body.SUN, Body.MARS))
                .reach(Place.orbit(Body.MARS)
                        .with(PERIAPSIS_RADIUS, 4e6)
                        .with(APOAPSIS_ALTITUDE, 7e7)
                        .with(ARGUMENT_OF_PERIAPSIS, Math.PI)
                        .with(TRUE_ANOMALY, 0))
                .impulse("kick")
                .reach(Place.orbit(Body.MARS)
                        .with(APOAPSIS_RADIUS, Bounds.atMost(9e6))
                        .with(SEMI_MAJOR_AXIS, 7e6)
                        .with(ECCENTRICITY, Bounds.atMost(0.3)))
                .step(new Step.Impulses(Optional.of("kick"), Span.lasting(Bounds.atMost(172800))))
                .reach(Place.orbit(Body.MARS).with(RADIUS, 9376e3).in(Place.Plane.ICRF))
                .coast()
                .reach(Place.body(Body.PHOBOS), Timing.elapsed(Bounds.atMost(43200000)))
                .stay(Bounds.atLeast(2592000))
                .burn("kick", Span.FREE)
                .reach(new Place.Anywhere(), Timing.at(new AbsoluteDate(2028, 9, 1, 12, 0, 0.0, Dates.utc())))
                .coast()
                .reach(new Place.AtBody(Body.EARTH, Place.Match.POSITION))
                .build();
    }

    /** With {@code MAX_MASS}, the meaning of solution-format-1.json. */
    static Solution solution(Objective objective) {
        Mission mission = Mission.builder("A kick and a cruise")
                .objective(objective)
                .gravity(Body.SUN)
                .mass(1000)
                .engine("ion", Engine.constant(0.5, 2000))
                .depart(Place.body(Body.EARTH))
                .impulse("ion")
                .drop(50)
                .cruise("ion", Span.lasting(172800))
                .reach(Place.body(Body.MARS))
                .build();
        Point start = point(846000000, 900);
        Point middle = point(846086400.25, 897.5);
        Point end = point(846172800, 897.5);
        return new Solution(
                Status.FEASIBLE,
                mission,
                Optional.of(new Solution.Totals(OptionalDouble.of(897.5), 1060.5, 172800)),
                List.of(
                        event(0, Event.Kind.DEPART, start, Optional.empty()),
                        event(1, Event.Kind.IMPULSE, start, Optional.of(new Vector3D(1000, -100, 0.5))),
                        event(2, Event.Kind.DROP, start, Optional.empty()),
                        event(4, Event.Kind.REACH, end, Optional.empty())),
                List.of(
                        new Arc(3, Body.SUN, Optional.of("ion"), start, middle),
                        new Arc(3, Body.SUN, Optional.empty(), middle, end)),
                Optional.of(new Certificate(
                        List.of(
                                new Certificate.Check(
                                        "position miss", Certificate.Kind.FEASIBILITY, 2.5e-7, 1, "km", "arc 1"),
                                new Certificate.Check(
                                        "Hamiltonian", Certificate.Kind.OPTIMALITY, 0.01, 1e-6, "", "step 3")),
                        List.of("A longer cruise would pay."))),
                List.of(new Rung("lambert", "1 window")),
                Optional.of(new Failure("certificate", "the Hamiltonian is not constant")),
                List.of(new Service("optimizer", "pontryagin", "0.1.0")),
                List.of(new Optimum(start.date(), new Solution.Totals(OptionalDouble.of(890), 1100, 86400), false)),
                List.of(new Sensitivity("timeline.0.depart.date", Sensitivity.Per.DAY, 0.5, OptionalDouble.of(-0.25))));
    }

    static Point point(double tdbSeconds, double mass) {
        return new Point(
                Dates.ofTdbSeconds(tdbSeconds),
                new Vector3D(1.25e11, -7.5e10, 1234.5),
                new Vector3D(15000, 25000.5, -0.25),
                mass,
                new Vector3D(1e-9, -2e-9, 0),
                new Vector3D(0.03, 0.04, -0.005),
                0.75);
    }

    static Event event(int step, Event.Kind kind, Point at, Optional<Vector3D> deltaV) {
        return new Event(step, kind, at.date(), Body.SUN, at.position(), at.velocity(), at.mass(), deltaV);
    }
}
