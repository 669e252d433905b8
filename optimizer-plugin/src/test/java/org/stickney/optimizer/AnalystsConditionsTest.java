package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Figures;
import org.stickney.api.solution.Solution;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.formats.YamlMissionReader;
import org.stickney.optimizer.ocp.Problems;

/** Periods, entries, asymptotes, B-planes and flyby altitudes, against closed forms and Orekit's conics. */
class AnalystsConditionsTest {

    private static final BodyConstants EARTH = Examples.TOOLKIT.ephemeris().constants(Body.EARTH);
    private static final double MU = EARTH.mu();

    @TempDir
    Path folder;

    private Mission mission(String gravity, String timeline) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.yaml"),
                "format: 1\nobjective: min-delta-v\ngravity: [" + gravity + "]\ntimeline: [" + timeline + "]");
        return new YamlMissionReader().read(file, List.of()).mission();
    }

    private Solution fromLowOrbit(String between, String orbit) throws IOException {
        return Examples.certified(
                mission(
                        "earth",
                        "depart: {around: earth, orbit: {altitude: 400 km, inclination: 28.5 deg}}, " + between
                                + ", reach: {around: earth, orbit: {" + orbit + "}}"),
                SolveOptions.defaults());
    }

    private static Event last(Solution solution) {
        return solution.events().get(solution.events().size() - 1);
    }

    /** On the event's conic, by Orekit, so long before or after it that the velocity is the asymptote's. */
    private static PVCoordinates farAway(Event event, double mu, int sense) {
        return new KeplerianOrbit(
                        new PVCoordinates(event.position(), event.velocity()), Frame.getRoot(), event.date(), mu)
                .shiftedBy(sense * 1e11)
                .getPVCoordinates();
    }

    @Test
    void aPeriodSetsTheSemiMajorAxis() throws IOException {
        Solution solution = fromLowOrbit("impulse", "period: 12 h");
        double low = EARTH.radius() + 400e3;
        double axis = Math.cbrt(MU * Math.pow(43200 / (2 * Math.PI), 2));

        assertThat(Examples.deltaV(solution))
                .isCloseTo(Math.sqrt(MU * (2 / low - 1 / axis)) - Math.sqrt(MU / low), within(1e-4));
        assertThat(last(solution)
                        .figures()
                        .orElseThrow()
                        .conic()
                        .orElseThrow()
                        .period()
                        .orElseThrow())
                .isCloseTo(43200, within(1e-4));
    }

    /** Energy and angular momentum give the speed after a burn against the velocity. */
    @Test
    void anEntryIsMetAtItsAltitudeAndAngle() throws IOException {
        Solution solution = fromLowOrbit("impulse, coast", "altitude: 122 km, flight-path-angle: -1.5 deg");
        double high = EARTH.radius() + 400e3;
        double low = EARTH.radius() + 122e3;
        double speed = Math.sqrt(
                2 * MU * (1 / low - 1 / high) / (Math.pow(high / low / Math.cos(Math.toRadians(1.5)), 2) - 1));

        assertThat(Examples.deltaV(solution)).isCloseTo(Math.sqrt(MU / high) - speed, within(1e-4));
        assertThat(last(solution).position().getNorm()).isCloseTo(low, within(1e-3));
        assertThat(Math.toDegrees(
                        Vector3D.angle(last(solution).position(), last(solution).velocity())))
                .isCloseTo(91.5, within(1e-7));
    }

    @Test
    void aLaunchTargetIsTheOutgoingAsymptote() throws IOException {
        Solution solution = fromLowOrbit("impulse", "c3: 12 km2/s2, declination: 20 deg, right-ascension: 250 deg");
        Vector3D far = farAway(last(solution), MU, 1).getVelocity();
        double low = EARTH.radius() + 400e3;
        Figures.Asymptote shown =
                last(solution).figures().orElseThrow().outgoing().orElseThrow();

        assertThat(Examples.deltaV(solution))
                .isCloseTo(Math.sqrt(12e6 + 2 * MU / low) - Math.sqrt(MU / low), within(1e-4));
        assertThat(Vector3D.angle(far, new Vector3D(Math.toRadians(250), Math.toRadians(20))))
                .isLessThan(1e-7);
        assertThat(new double[] {
                    shown.c3() / 1e6, Math.toDegrees(shown.declination()), Math.toDegrees(shown.rightAscension())
                })
                .containsExactly(new double[] {12, 20, 250}, within(1e-7));
    }

    @Test
    void anArrivalIsAimedInTheBPlaneAndItsFiguresAreSaved() throws IOException {
        Solution solution = Examples.certified(
                mission(
                        "sun, mars",
                        "depart: {date: 2020-07-25, body: earth}, impulse, coast, reach: {date: 2021-02-18, around: mars,"
                                + " orbit: {b-dot-t: 6000 km, b-dot-r: -5000 km, true-anomaly: 0 deg, plane: icrf}}"),
                SolveOptions.defaults());
        Event arrival = last(solution);
        Vector3D far = farAway(
                        arrival,
                        Examples.TOOLKIT.ephemeris().constants(Body.MARS).mu(),
                        -1)
                .getVelocity();
        Vector3D t = far.crossProduct(Vector3D.PLUS_K).normalize();
        Vector3D aim = new Vector3D(6000e3, t, -5000e3, far.normalize().crossProduct(t));
        Path file = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            new JsonSolutionWriter().write(solution, out);
        }
        Solution read = new JsonSolutionReader().read(file);

        // A straight line through the aim point has the hyperbola's angular momentum.
        assertThat(aim.crossProduct(far).distance(arrival.position().crossProduct(arrival.velocity())))
                .isLessThan(1e-6 * aim.getNorm() * far.getNorm());
        assertThat(last(read).figures()).isEqualTo(arrival.figures());
        assertThat(arrival.figures()
                        .orElseThrow()
                        .conic()
                        .orElseThrow()
                        .bPlane()
                        .orElseThrow()
                        .dotR())
                .isCloseTo(-5000e3, within(1.0));
        assertThat(read.events()
                        .get(0)
                        .figures()
                        .orElseThrow()
                        .outgoing()
                        .orElseThrow()
                        .speed())
                .isCloseTo(Examples.deltaV(solution), within(1e-6));
        assertThat(new StandardCertifier().certify(read, Examples.TOOLKIT).passed())
                .isTrue();
    }

    /** Alone, the capture is one impulse at the least altitude. */
    @Test
    void ganymedeHelpsACaptureAtJupiter() {
        Solution solution = Examples.certified("jupiter-capture-ganymede");
        BodyConstants jupiter = Examples.TOOLKIT.ephemeris().constants(Body.JUPITER);
        double well = 2 * jupiter.mu() / (jupiter.radius() + 640_000e3);
        double alone = Math.sqrt(well + 33e6)
                - Math.sqrt(well - Math.pow(2 * Math.PI * jupiter.mu() / (200 * 86400), 2.0 / 3));

        assertThat(alone).isCloseTo(1200, within(5.0));
        assertThat(Examples.deltaV(solution)).isBetween(0.6 * alone, 0.75 * alone);
        assertThat(Examples.event(solution, 2)
                        .figures()
                        .orElseThrow()
                        .conic()
                        .orElseThrow()
                        .periapsisAltitude())
                .isCloseTo(400e3, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"2000 km, 2000", "'{max: 3000 km}', 3000"})
    void aFlybyKeepsToItsAltitude(String altitude, double kilometres) {
        Solution free = Examples.certified("earth-venus-mars-flyby");
        Solution held = Examples.certified(
                "earth-venus-mars-flyby", "timeline.3.min-altitude=null", "timeline.3.altitude=" + altitude);
        double radius = Examples.TOOLKIT.ephemeris().constants(Body.VENUS).radius();

        assertThat(Examples.event(free, 3).position().getNorm() - radius).isGreaterThan(1e3 * kilometres);
        assertThat(Examples.event(held, 3).position().getNorm() - radius)
                .isLessThan(1e3 * kilometres + 1)
                .isGreaterThan(altitude.contains("max") ? 0 : 1e3 * kilometres - 1);
        assertThat(Examples.deltaV(held)).isGreaterThan(Examples.deltaV(free));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            body: earth                                  | declination: 5 deg                        | true
            body: phobos                                 | declination: 5 deg                        | false
            around: mars, orbit: {altitude: 300 km}      | right-ascension: 5 deg                    | false
            around: mars, orbit: {altitude: 300 km}      | declination: 5 deg, asymptote: incoming   | true
            body: earth                                  | declination: 5 deg, asymptote: outgoing   | false
            body: phobos                                 | declination: 5 deg, b-dot-t: 9000 km      | true
            """)
    void theAsymptoteIsTheOneThatTheTimelineSuggests(String depart, String orbit, boolean incoming) throws IOException {
        Mission mission = mission(
                "sun, mars", "depart: {" + depart + "}, impulses, reach: {around: mars, orbit: {" + orbit + "}}");

        assertThat(((Place.OnOrbit) ((Step.Target) mission.timeline().get(2)).place())
                        .traits()
                        .contains(Place.Trait.INCOMING))
                .isEqualTo(incoming);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            declination: 40 deg, inclination: 28.5 deg                                 | beyond what an orbit of this inclination
            declination: 95 deg                                                        | between -90 and 90
            declination: 10 deg, apoapsis-altitude: 9000 km                            | no orbit has this apoapsis-altitude and this asymptote
            b-dot-t: 9000 km, b-dot-r: 0 km, c3: 9 km2/s2, periapsis-altitude: 300 km  | give only one
            period: 2 h, c3: 1 km2/s2                                                  | no orbit has this period and this c3
            flight-path-angle: -10 deg, eccentricity: 0.1                              | at least its sine
            flight-path-angle: -10 deg, altitude: -5 km                                | below the surface
            asymptote: incoming, c3: 9 km2/s2                                          | needs 'declination'
            """)
    void contradictionsAreNamed(String orbit, String cause) {
        assertThatThrownBy(() -> Problems.of(
                        mission(
                                "earth",
                                "depart: {around: earth, orbit: {altitude: 400 km}}, impulses, reach: {around: earth, orbit: {"
                                        + orbit + "}}"),
                        Examples.TOOLKIT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
