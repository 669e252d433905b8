package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.tests.plugin.LegModelPlugin;
import org.stickney.tests.plugin.RetrogradeModel;

/** A bundle's leg model in the packaged host. */
class LegModelTest {
    /** In km and km/s. Both ends drift anticlockwise, and the target is a quarter turn clockwise. */
    private static final double RADIUS = 40_000;

    private static final double DRIFT = 0.1;
    private static final double CIRCULAR = Math.sqrt(398_600 / RADIUS);

    /** It lasts a quarter of the circular period, so the retrograde arc is that circle. */
    private static final String MISSION = """
            format: 1
            name: A quarter turn back
            objective: min-delta-v
            gravity: [earth]
            bodies:
              earth: {mu: 398600 km3/s2}
            timeline:
              - depart: {date: 2030-01-01, around: earth, position-km: [40000, 0, 0], velocity-km-s: [0, 0.1, 0]}
              - impulse: {}
              - coast: {duration: %s s}
              - impulse: {}
              - reach: {around: earth, position-km: [0, -40000, 0], velocity-km-s: [0.1, 0, 0]}
            """.formatted(Math.PI / 2 * RADIUS / CIRCULAR);

    @TempDir
    Path folder;

    @BeforeEach
    void saveTheMission() throws IOException {
        Files.writeString(folder.resolve("back.yaml"), MISSION);
    }

    @Test
    void theModelOfTheGuideFindsWhatTheBuiltInOnesMiss() throws Exception {
        JsonNode without = run(folder, "solve", "back.yaml", "--json").exits(0).json();
        pack("none");
        JsonNode with = run(folder, "solve", "back.yaml", "--plugins", ".", "--json")
                .exits(0)
                .json();

        assertThat(with.get("status").asText()).isEqualTo("optimal");
        assertThat(with.get("totalDeltaVKmS").asDouble())
                .isCloseTo(2 * (CIRCULAR + DRIFT), within(1e-6))
                .isLessThan(without.get("totalDeltaVKmS").asDouble() - 0.01);
        assertThat(with.at("/search/legs/0/models"))
                .extracting(JsonNode::asText)
                .contains("retrograde");
        run(folder, "verify", "out/back/solution.json").exits(0);
    }

    @Test
    void theModelIsListedAndRecordedInItsRole() throws Exception {
        pack("none");
        assertThat(run(folder, "plugins", "--plugins", ".").exits(0).out()).containsPattern("leg-model +retrograde");
        assertThat(run(folder, "solve", "back.yaml", "--plugins", ".", "--json")
                        .exits(0)
                        .json()
                        .get("services"))
                .extracting(service ->
                        service.get("role").asText() + " " + service.get("id").asText())
                .contains("leg-model retrograde");
    }

    @Test
    void aModelThatThrowsIsBlamed() throws Exception {
        pack("throws");
        assertThat(run(folder, "solve", "back.yaml", "--plugins", ".").exits(1).err())
                .contains("leg-model 'throws' of bundle com.example.legs", "out of arcs");
    }

    /** With no impulse at the end the mission cannot be flown, and only a failure names a provider for NaN. */
    @ParameterizedTest
    @CsvSource({"garbles, Transfers.between", "garbles-later, Family.fly"})
    void aModelThatReturnsNanIsNamedWhenTheSolveFails(String vice, String method) throws Exception {
        pack(vice);
        Host.Run run = run(folder, "solve", "back.yaml", "--plugins", ".", "--set", "timeline.3=null");
        assertThat(run.status()).as("exit code of %s", run).isEqualTo(3);
        assertThat(run.err())
                .contains("leg-model '" + vice + "' of bundle com.example.legs", "returned NaN from " + method);
    }

    private void pack(String vice) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "com.example.legs");
        headers.putValue("Bundle-Activator", LegModelPlugin.class.getName());
        headers.putValue(
                "Import-Package",
                "org.osgi.framework,org.stickney.api,org.stickney.api.conics,org.stickney.api.dynamics,"
                        + "org.stickney.api.search,org.orekit.utils,org.hipparchus.geometry.euclidean.threed");
        headers.putValue("Vice", vice);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("legs.jar")), manifest)) {
            for (Class<?> outer : List.of(LegModelPlugin.class, RetrogradeModel.class)) {
                for (Class<?> type : outer.getNestMembers()) {
                    String entry = type.getName().replace('.', '/') + ".class";
                    try (InputStream code = type.getResourceAsStream("/" + entry)) {
                        jar.putNextEntry(new JarEntry(entry));
                        code.transferTo(jar);
                    }
                }
            }
        }
    }
}
