package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;
import org.stickney.formats.YamlMissionReader;
import org.stickney.optimizer.ocp.StateWarnings;

/** Missions written as other tools print them, solved. The vectors are the Earth's on 2026-11-01. */
class ForeignInputsTest {
    private static final Toolkit TOOLKIT = Installed.toolkit();

    private static final String ECLIPTIC =
            "position-km: [1.166949502693765E+08, 9.184533530127628E+07, -6.548810611531138E+03],"
                    + " velocity-km-s: [-1.889637357984099E+01, 2.330077543556920E+01, -3.840064079625449E-04]";
    private static final String ICRF =
            "position-km: [1.166949502693765E+08, 8.426905259091018E+07, 3.652796784549071E+07]";
    private static final String AU_PER_DAY = "[-1.091356895428233E-02, 1.234694148244285E-02, 5.352812537837877E-03]";

    @TempDir
    Path folder;

    @Test
    void theEarthsStateInAnyAxesAndUnitsCostsWhatTheEarthDoes() throws IOException {
        double fromEarth = deltaV(toMars("body: earth"));
        assertThat(fromEarth).isCloseTo(5612.8, within(0.1));
        for (String state : List.of("plane: ecliptic, " + ECLIPTIC, ICRF + ", velocity-au-d: " + AU_PER_DAY)) {
            Mission mission = toMars("around: sun, " + state);
            assertThat(deltaV(mission)).isCloseTo(fromEarth, within(0.01));
            assertThat(warnings(mission)).isEmpty();
        }
    }

    @Test
    void likelyUnitsAndAxesAreNamed() throws IOException {
        assertThat(warnings(toMars("around: sun, " + ICRF + ", velocity-km-s: " + AU_PER_DAY)))
                .singleElement()
                .asString()
                .contains("timeline.0.depart", "au/d", "30.0 km/s");
        assertThat(warnings(toMars("around: sun, " + ECLIPTIC)))
                .singleElement()
                .asString()
                .contains("near earth", "add 'plane: ecliptic'");
        assertThat(warnings(toMars("around: sun, plane: ecliptic, " + ICRF)))
                .singleElement()
                .asString()
                .contains("remove 'plane: ecliptic'");
    }

    @Test
    void anOrbitOfPlutoFeelsPlutoAlone() throws IOException {
        Mission mission = mission(
                "pluto",
                "around: pluto, orbit: {altitude: 200 km, inclination: 0 deg}",
                "around: pluto, orbit: {altitude: 2000 km, inclination: 0 deg}");
        assertThat(deltaV(mission)).isCloseTo(hohmann(869.6e9, 1388.3e3, 3188.3e3), within(0.01));
    }

    @Test
    void aStateAboutTheBarycentreOfMarsIsAboutMars() throws IOException {
        double mu = 42_828.3736e9;
        Mission mission = mission(
                "mars",
                "date: 2027-01-01, around: MARS BARYCENTER, position-km: [4000, 0, 0], velocity-km-s: [0, "
                        + Math.sqrt(mu / 4e6) / 1000 + ", 0]",
                "around: mars, orbit: {radius: 9000 km}");
        assertThat(deltaV(mission)).isCloseTo(hohmann(mu, 4e6, 9e6), within(0.01));
    }

    /** By Barker's equation a parabola is at a true anomaly of 90 degrees, and twice q, after 4/3 sqrt(2 q^3 / mu). */
    @Test
    void aCometMayBeOnAParabola() throws IOException {
        double q = 5e11;
        double mu = TOOLKIT.ephemeris().constants(Body.SUN).mu();
        double time = 4. / 3 * Math.sqrt(2 * q * q * q / mu);
        Map<String, Double> rightAngleAt = Map.of(
                "periapsis-time: 2000-01-01T12:00 TDB",
                time,
                "epoch: 2000-01-01T12:00 TDB, true-anomaly: -90 deg",
                2 * time);
        for (Map.Entry<String, Double> timing : rightAngleAt.entrySet()) {
            Mission mission = mission(
                    "sun",
                    "body: earth",
                    "body: comet",
                    "bodies={comet: {orbit: {around: sun, plane: icrf, periapsis-radius: 5e8 km, eccentricity: 1,"
                            + " inclination: 0 deg, node: 0 deg, argument-of-periapsis: 0 deg, " + timing.getKey()
                            + "}}}");
            PVCoordinates state = mission.ephemeris(TOOLKIT.ephemeris())
                    .state(Body.of("comet"), Body.SUN, Dates.ofTdbSeconds(timing.getValue()));
            assertThat(state.getPosition().distance(new Vector3D(0, 2 * q, 0))).isLessThan(1);
            assertThat(state.getVelocity().getNorm()).isCloseTo(Math.sqrt(mu / q), within(1e-7));
        }
    }

    private static double hohmann(double mu, double low, double high) {
        return Math.sqrt(mu / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(mu / high) * (1 - Math.sqrt(2 * low / (low + high)));
    }

    private static List<String> warnings(Mission mission) {
        return StateWarnings.of(mission, TOOLKIT.ephemeris());
    }

    private static double deltaV(Mission mission) {
        Solution solution = new PontryaginOptimizer().solve(mission, TOOLKIT, SolveOptions.defaults());
        assertThat(solution.status()).as("%s", solution.failure()).isEqualTo(Status.OPTIMAL);
        return solution.totals().orElseThrow().deltaV();
    }

    private Mission toMars(String depart) throws IOException {
        return mission("sun", "date: 2026-11-01 TDB, " + depart, "body: mars, elapsed: 310 d");
    }

    private Mission mission(String gravity, String depart, String reach, String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [%s]
                timeline: [depart: {%s}, impulse, coast, impulse, reach: {%s}]
                """.formatted(gravity, depart, reach));
        return new YamlMissionReader().read(file, List.of(overrides)).mission();
    }
}
