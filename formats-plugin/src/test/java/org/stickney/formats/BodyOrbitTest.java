package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.mission.MissionDocument;

class BodyOrbitTest {

    private static final Body ROCK = Body.of("rock");

    @TempDir
    Path folder;

    /** At a true anomaly of 90 degrees, cosh F equals the eccentricity. */
    @Test
    void aHyperbolaMayBeGivenByPeriapsisAndTrueAnomaly() throws IOException {
        BodyOrbit orbit = read("periapsis-radius: 5 km, eccentricity: 2, true-anomaly: 90 deg")
                .settings(ROCK)
                .orbit()
                .orElseThrow();
        assertThat(orbit.semiMajorAxis()).isEqualTo(-5000);
        assertThat(orbit.meanAnomaly()).isCloseTo(2 * Math.sqrt(3) - Math.log(2 + Math.sqrt(3)), within(1e-14));
        assertThat(orbit.plane()).isEqualTo(Place.Plane.EQUATOR);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "eccentricity: 0, mean-anomaly: 0 deg | needs 'semi-major-axis' or 'periapsis-radius'",
                "semi-major-axis: 1 au, eccentricity: 0, mean-anomaly: 0 deg, true-anomaly: 0 deg | one of the two",
                "semi-major-axis: 1 au, eccentricity: 2, mean-anomaly: 0 deg | negative for one above",
                "periapsis-radius: 1 au, eccentricity: 2, true-anomaly: 121 deg | beyond the asymptotes",
                "periapsis-radius: 1 au, eccentricity: 1, mean-anomaly: 1 deg | a parabola has none",
                "semi-major-axis: 1 au, eccentricity: 1, true-anomaly: 1 deg | a parabola has none",
                "periapsis-radius: 1 au, eccentricity: 1, periapsis-time: 2030-01-01, true-anomaly: 1 deg | does not go",
                "periapsis-radius: 1 au, eccentricity: -3, true-anomaly: 1 deg | between 0 and",
                "periapsis-radius: 1 au, ecentricity: 0, true-anomaly: 1 deg | did you mean 'eccentricity'"
            })
    void aMistakeIsNamedWithItsLine(String elements, String cause) {
        assertThatThrownBy(() -> read(elements)).hasMessageContainingAll("mission.yaml:5:", cause);
    }

    @Test
    void aMissionBuiltInJavaIsWrittenWithItsOrbitsAndTables() {
        BodyOrbit orbit =
                new BodyOrbit(Body.MARS, Dates.ofTdbSeconds(1e9 / 7), Place.Plane.ICRF, -1e8 / 3, 1.1, 0.3, 1, 2, -30);
        Parameter table = new Parameter.Table(
                Map.of("power", List.of(new Parameter.Quantity(1e4 / 3, Parameter.Dimension.POWER))));
        Mission built = Mission.builder("test")
                .gravity(Body.SUN)
                .mass(1)
                .body(ROCK, BodySettings.DEFAULT.withOrbit(orbit).withMu(5))
                .engine("hall", Engine.model("table").with("table", table))
                .depart(Place.body(Body.EARTH))
                .coast()
                .reach(Place.body(ROCK))
                .build();
        Mission back = MissionDocument.read(CanonicalMission.document(built)).mission();
        assertThat(back.bodies()).isEqualTo(built.bodies());
        assertThat(back.engines()).isEqualTo(built.engines());
    }

    private Mission read(String elements) throws IOException {
        Path file = Files.writeString(folder.resolve("mission.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [sun]
                bodies:
                  rock: {orbit: {around: sun, epoch: 2030-01-01, inclination: 1 deg, node: 2 deg, argument-of-periapsis: 3 deg, %s}}
                timeline: [depart: {body: earth}, impulses, reach: {body: rock}]
                """.formatted(elements));
        return new YamlMissionReader().read(file, List.of()).mission();
    }
}
