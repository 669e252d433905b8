package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.Oblateness;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.formats.YamlMissionReader;
import org.stickney.optimizer.ocp.InputChecks;
import org.stickney.optimizer.ocp.Problems;

/** Satellites as departures and targets, and the orbits that are asked for near an oblate planet. */
class EarthSatellitesTest {

    /** Vanguard 1, the first test case of Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack Report #3". */
    private static final String VANGUARD = """
            1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753
            2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667
            """;

    private static final Body TARGET = Body.of("target");
    private static final double MU =
            Examples.TOOLKIT.ephemeris().constants(Body.EARTH).mu();
    private static final double RADIUS =
            Examples.TOOLKIT.ephemeris().constants(Body.EARTH).radius();

    private static final String ELEMENTS =
            "bodies.target={orbit: {around: earth, epoch: 2024-03-23, semi-major-axis: 6798 km,"
                    + " eccentricity: 0.01, inclination: 51.6 deg, node: 20 deg, argument-of-periapsis: 0 deg, mean-anomaly: 60 deg}}";

    @TempDir
    Path folder;

    private Mission mission(String depart, String reach, String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [earth]
                bodies: {earth: {j2: true}}
                timeline: [depart: {%s}, impulse, coast, impulse, reach: {%s}]
                """.formatted(depart, reach));
        return new YamlMissionReader().read(file, List.of(overrides)).mission();
    }

    private Ephemeris withTarget(String... overrides) throws IOException {
        return Examples.TOOLKIT
                .forMission(mission("body: target", "body: target", overrides))
                .ephemeris();
    }

    private static NumericalPropagator orekit(PVCoordinates start, AbsoluteDate date) {
        NumericalPropagator orekit = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 60, 1e-8, 1e-14), new FrameAlignedProvider(Frame.getRoot()));
        orekit.setOrbitType(OrbitType.CARTESIAN);
        orekit.setInitialState(new SpacecraftState(new CartesianOrbit(
                new PVCoordinates(start.getPosition(), start.getVelocity()), Frame.getRoot(), date, MU)));
        orekit.addForceModel(new J2OnlyPerturbation(MU, RADIUS, Oblateness.j2(Body.EARTH), Frame.getRoot()));
        return orekit;
    }

    /** The paper's states are in TEME, which was then 0.007 deg from the ICRF, so sizes and angles are compared. */
    @Test
    void aTleGivesThePublishedStates() throws IOException {
        Files.writeString(folder.resolve("v.tle"), VANGUARD);
        Ephemeris ephemeris = withTarget("bodies.target={tle: v.tle}");
        AbsoluteDate epoch = Dates.parse("2000-06-27T18:50:19.733568");
        PVCoordinates first = ephemeris.state(TARGET, Body.EARTH, epoch);
        PVCoordinates later = ephemeris.state(TARGET, Body.EARTH, epoch.shiftedBy(6 * 3600));
        Vector3D printedFirst = new Vector3D(7022465.29266, -1400082.96755, 39.95155);
        Vector3D printedLater = new Vector3D(-7154031.20202, -3783176.82504, -3536194.12294);

        assertThat(first.getPosition().getNorm()).isCloseTo(printedFirst.getNorm(), within(0.01));
        assertThat(later.getPosition().getNorm()).isCloseTo(printedLater.getNorm(), within(0.01));
        assertThat(Vector3D.angle(first.getPosition(), later.getPosition()))
                .isCloseTo(Vector3D.angle(printedFirst, printedLater), within(1e-6));
        // Half a year of precession, at 46 arcseconds a year, is taken off the right ascension.
        assertThat(Math.toDegrees(printedFirst.getAlpha() - first.getPosition().getAlpha()) * 3600)
                .isBetween(0.0, 45.0);
    }

    @Test
    void aFlownBodysDerivativesAreThoseOfItsPosition() throws IOException {
        Files.writeString(folder.resolve("v.tle"), VANGUARD);
        for (String body : List.of("bodies.target={tle: v.tle}", ELEMENTS.replace("2024-03-23", "2000-06-27"))) {
            Ephemeris ephemeris = withTarget(body);
            Track track = ephemeris.track(TARGET, Body.EARTH);
            double[][] x = new double[3][12];
            for (double time = 1.5e7; time < 1.5e7 + 6000; time += 16) {
                for (int i = 0; i < 3; i++) {
                    track.evaluate(time + (i - 1) / 16.0, 3, x[i]);
                }
                for (int k = 0; k < 9; k++) {
                    assertThat((x[2][k] - x[0][k]) * 8).isCloseTo(x[1][k + 3], within(k < 3 ? 1e-4 : 1e-6));
                }
            }
            assertThatThrownBy(() -> track.evaluate(2e8, 0, x[0]))
                    .isInstanceOf(CoverageException.class)
                    .hasMessageContaining("covers target from");
        }
    }

    @Test
    void aBodyGivenByElementsFliesAsOrekitFliesIt() throws IOException {
        AbsoluteDate epoch = Dates.parse("2024-03-23");
        Ephemeris flown = withTarget(ELEMENTS);
        Ephemeris conic = withTarget(ELEMENTS, "bodies.target.perturbed=false");
        for (double days : new double[] {2.3, -1.1}) {
            // The flight is timed in TDB.
            AbsoluteDate date = Dates.ofTdbSeconds(Dates.tdbSeconds(epoch) + days * 86400);
            Vector3D expected = orekit(conic.state(TARGET, Body.EARTH, epoch), epoch)
                    .propagate(epoch.shiftedBy(days * 86400))
                    .getPosition();

            assertThat(flown.state(TARGET, Body.EARTH, date).getPosition().distance(expected))
                    .isLessThan(0.01);
            assertThat(conic.state(TARGET, Body.EARTH, date).getPosition().distance(expected))
                    .isGreaterThan(1e5);
        }
    }

    @Test
    void aPerturbedBodyNeedsNoImpulseToKeepUpWith() throws IOException {
        Mission mission = mission(
                "date: 2024-03-24, body: target",
                "body: target, elapsed: 2 h",
                ELEMENTS,
                "gravity=[earth, moon, sun]",
                "timeline.3=null",
                "timeline.1=null");
        Solution solution = Examples.solve(mission, SolveOptions.defaults());

        assertThat(solution.status()).as("%s", solution.failure()).isEqualTo(Status.OPTIMAL);
    }

    /** Files of the first release have no search key, and their bodies kept to conics whatever the field. */
    @Test
    void aSolutionOfTheFirstReleaseKeepsItsConic() throws IOException {
        Solution solution = Examples.certified(
                mission(
                        "date: 2024-03-23, body: target",
                        "body: target, elapsed: 40 min",
                        ELEMENTS,
                        "bodies.target.perturbed=false"),
                SolveOptions.defaults());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new JsonSolutionWriter().write(solution, bytes);
        String unmarked = bytes.toString(StandardCharsets.UTF_8).replaceFirst(",\\s*\"perturbed\": *\"?false\"?", "");
        Path file = folder.resolve("solution.json");

        assertThat(new StandardCertifier()
                        .certify(new JsonSolutionReader().read(Files.writeString(file, unmarked)), Examples.TOOLKIT)
                        .feasible())
                .isFalse();
        assertThat(new StandardCertifier()
                        .certify(
                                new JsonSolutionReader()
                                        .read(Files.writeString(file, unmarked.replace("\"search\":", "\"other\":"))),
                                Examples.TOOLKIT)
                        .passed())
                .isTrue();
    }

    /** Hohmann's transfer from 200 km to the station's mean orbit, 353 km high, takes 88 m/s. */
    @Test
    void theStationIsMetByAHohmannTransferAndTheFileStandsAlone() throws IOException {
        Solution solution = Examples.certified("station-rendezvous-tle");
        Path file = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            new JsonSolutionWriter().write(solution, out);
        }
        Solution read = new JsonSolutionReader().read(file);

        assertThat(Examples.deltaV(solution))
                .isCloseTo(
                        hohmann(RADIUS + 200e3, Math.cbrt(MU * Math.pow(86400 / 15.72125391 / (2 * Math.PI), 2))),
                        within(1.0));
        assertThat(read.mission().bodies()).isEqualTo(solution.mission().bodies());
        assertThat(new StandardCertifier().certify(read, Examples.TOOLKIT).passed())
                .isTrue();
    }

    /** Turned by impulses, either plane would cost some 200 m/s. The node moves by -3/2 n J2 (R / a)^2 cos i. */
    @ParameterizedTest
    @CsvSource({"51.6, -1.75", "140, 1.65"})
    void j2TurnsThePlaneForNothingDuringAHohmannTransfer(double inclination, double node) throws IOException {
        String orbit = "around: earth, orbit: {radius: %s km, inclination: " + inclination + " deg, node: %s deg}";
        Solution solution = Examples.certified(
                mission(orbit.formatted(6758, 10), "elapsed: {max: 12 h}, " + orbit.formatted(6858, 10 + node)),
                SolveOptions.defaults());
        double axis = 6808e3;
        double motion = Math.sqrt(MU / axis) / axis;
        double rate = -1.5
                * motion
                * Oblateness.j2(Body.EARTH)
                * Math.pow(RADIUS / axis, 2)
                * Math.cos(Math.toRadians(inclination));

        // The ends osculate, which moves the mean sizes by up to 6 km each.
        assertThat(Examples.deltaV(solution)).isCloseTo(hohmann(6758e3, 6858e3), withinPercentage(10));
        assertThat(solution.totals().orElseThrow().duration())
                .isCloseTo(Math.toRadians(node) / rate, within(Math.PI / motion));
    }

    private static double hohmann(double low, double high) {
        return Math.sqrt(MU / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(MU / high) * (1 - Math.sqrt(2 * low / (low + high)));
    }

    @Test
    void aSunSynchronousOrbitTurnsOnceInAYearWhenOrekitFliesIt() throws IOException {
        Solution solution = Examples.certified(
                mission(
                        "date: 2027-01-01, around: earth, orbit: {altitude: 500 km, sun-synchronous: true}",
                        "around: earth, orbit: {altitude: 700 km, sun-synchronous: true}, elapsed: {max: 1 h}"),
                SolveOptions.defaults());
        Event last = Examples.event(solution, 4);
        PVCoordinates start = new PVCoordinates(last.position(), last.velocity());
        double time = 3 * 86400;
        Vector3D end = orekit(start, last.date())
                .propagate(last.date().shiftedBy(time))
                .getPVCoordinates()
                .getMomentum();
        double turned =
                MathUtils.normalizeAngle(end.getAlpha() - start.getMomentum().getAlpha(), 0);

        assertThat(turned / time * 365.2564 * 86400).isCloseTo(2 * Math.PI, withinPercentage(0.5));
    }

    /** Greenwich's sidereal time at the start of 2000 was 99.9678 deg. */
    @Test
    void aSlotIsAboveItsLongitudeAndIsReachedByPhasing() throws IOException {
        String slot = "around: earth, orbit: {radius: 42164.17 km, inclination: 0 deg, longitude: %s deg}";
        Solution solution = Examples.certified(
                mission(
                        "date: 2000-01-01, " + slot.formatted(10),
                        "elapsed: {max: 1.1 d}, " + slot.formatted(19.2),
                        "bodies=null"),
                SolveOptions.defaults());
        double axis = Math.pow(1 - 9.2 / 360, 2.0 / 3);
        double phasing = 2 * Math.sqrt(MU / 42164.17e3) * (1 - Math.sqrt(2 - 1 / axis));

        assertThat(Math.toDegrees(Examples.event(solution, 0).position().getAlpha()))
                .isCloseTo(109.9678, within(0.03));
        assertThat(Examples.deltaV(solution)).isBetween(0.99 * phasing, phasing);
    }

    /** A burn at the least altitude, between the two energies, costs a little more than an impulse there. */
    @Test
    void aCaptureCannotHideInOsculatingElementsThatAreAskedToBeMean() throws IOException {
        Path file = Files.writeString(folder.resolve("juno.yaml"), """
                format: 1
                objective: max-mass
                gravity: [jupiter]
                bodies: {jupiter: {j2: 0.014696, min-altitude: 4400 km}}
                mass: 2825 kg
                engines: {main: {thrust: 662 N, isp: 318 s}}
                timeline:
                  - depart: {date: 2016-07-05, around: jupiter, orbit: {c3: 29.2 km2/s2, inclination: 90 deg}}
                  - burn: {engine: main}
                  - coast: {duration: 1 d}
                  - reach: {around: jupiter, orbit: {semi-major-axis: 4090000 km, inclination: 90 deg, mean: true}}
                """);
        Mission osculating = new YamlMissionReader().read(file, List.of()).mission();
        Mission mean = new YamlMissionReader()
                .read(file, List.of("timeline.0.orbit.mean=true"))
                .mission();
        BodyConstants jupiter = mean.constants(Body.JUPITER, Examples.TOOLKIT.ephemeris());
        double well = 2 * jupiter.mu() / (jupiter.radius() + 4400e3);
        double impulse = Math.sqrt(well + 29.2e6) - Math.sqrt(well - jupiter.mu() / 4.09e9);

        assertThat(InputChecks.in(Problems.of(osculating, Examples.TOOLKIT)).doubts())
                .singleElement()
                .asString()
                .contains("timeline.0.depart.orbit", "mean: true");
        assertThat(Examples.deltaV(Examples.certified(mean, SolveOptions.defaults())))
                .isBetween(impulse, 1.04 * impulse);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            altitude: 700 km, sun-synchronous: true, inclination: 98 deg      | at an inclination of 98.18
            altitude: 7000 km, sun-synchronous: true                          | too high
            altitude: 700 km, sun-synchronous: true, plane: ecliptic          | refer to the equator
            altitude: 700 km, inclination: 0 deg, true-anomaly: 0 deg, longitude: 5 deg | already place
            """)
    void impossibleOrbitsAreRefused(String orbit, String cause) throws IOException {
        Mission mission = mission("around: earth, orbit: {altitude: 300 km}", "around: earth, orbit: {" + orbit + "}");

        assertThatThrownBy(() -> Problems.of(mission, Examples.TOOLKIT))
                .isInstanceOf(MissionException.class)
                .hasMessageContaining(cause);
    }
}
