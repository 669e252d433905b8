package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;

/** States in other units and axes, and the mean anomaly of a target. */
class StateVectorTest {
    private static final double AU = 149_597_870_700.0;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "position-au: [1, -2, 0.5], velocity-au-d: [0.01, 0, -0.02]",
                "position: [1 au, -2 AU, 74798935.35 km], velocity: [0.01 au/d, 0 m/s, -0.02 au/day]"
            })
    void vectorsMayBeInOtherUnits(String keys) throws IOException {
        Place.AtState state = (Place.AtState) depart("around: sun, " + keys);
        assertThat(state.position().distance(new Vector3D(AU, -2 * AU, AU / 2))).isLessThan(1e-4);
        assertThat(state.velocity().orElseThrow().distance(new Vector3D(17_314.568_368, 0, -34_629.136_736)))
                .isLessThan(1e-5);
    }

    /** The sine and the cosine of 84381.448 arcseconds. */
    @Test
    void eclipticVectorsAreTurned() throws IOException {
        Place.AtState state = (Place.AtState)
                depart("around: sun, plane: ecliptic, position-au: [0, 1, 0], velocity-km-s: [0, 0, 1]");
        assertThat(state.position().distance(new Vector3D(0, AU * 0.917482062069182, AU * 0.397777155931914)))
                .isLessThan(1e-3);
        assertThat(state.velocity().orElseThrow().distance(new Vector3D(0, -397.777155931914, 917.482062069182)))
                .isLessThan(1e-9);
    }

    /** With e = 1/2 and an eccentric anomaly of 90 degrees, M is pi/2 - 1/2 and the true anomaly 120 degrees. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "eccentricity: 0.5",
                "periapsis-radius: 1 au, apoapsis-radius: 3 au",
                "periapsis-radius: 1 au, semi-major-axis: 2 au",
                "apoapsis-radius: 3 au, semi-major-axis: 2 au"
            })
    void aMeanAnomalyBecomesATrueOne(String shape) throws IOException {
        Bounds anomaly = ((Place.OnOrbit) depart("around: sun, orbit: {" + shape
                        + ", mean-anomaly: {min: 1.0707963267948966 rad, max: 180 deg}}"))
                .bounds(OrbitElement.TRUE_ANOMALY);
        assertThat(Math.toDegrees(anomaly.min())).isCloseTo(120, within(1e-11));
        assertThat(Math.toDegrees(anomaly.max())).isCloseTo(180, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            around: sun, position: [1, 2, 3]                                   | needs a unit
            around: sun, position-km: [1, 2, 3], position-au: [1, 2, 3]        | say the same thing
            around: sun, velocity-au-d: [1, 2, 3]                              | needs 'position-km'
            around: mars, plane: equator, position-km: [1, 2, 3]               | for its equator, give an 'orbit'
            around: sun, orbit: {semi-major-axis: 1 au, mean-anomaly: 5 deg}   | shape to be fixed
            around: sun, orbit: {eccentricity: 1, mean-anomaly: 5 deg}         | a parabola has none
            """)
    void aMistakeIsNamed(String keys, String cause) {
        assertThatThrownBy(() -> depart(keys)).hasMessageContainingAll("m.yaml:5:", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[emb, moon]", "[sun, 5, jupiter]", "[pluto-barycentre, charon]"})
    void noMassAttractsTwice(String gravity) {
        assertThatThrownBy(() -> read("body: mars", "gravity=" + gravity)).hasMessageContaining("has the mass of");
    }

    @Test
    void anEmptyNameIsNone() throws IOException {
        assertThat(read("body: mars").name()).isEqualTo("Untitled");
    }

    private Place depart(String keys) throws IOException {
        return ((Step.Target) read(keys).timeline().get(0)).place();
    }

    private Mission read(String keys, String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [sun]
                timeline:
                  - depart: {%s}
                  - impulses
                  - reach: {body: earth}
                name:
                """.formatted(keys));
        return new YamlMissionReader().read(file, List.of(overrides)).mission();
    }
}
