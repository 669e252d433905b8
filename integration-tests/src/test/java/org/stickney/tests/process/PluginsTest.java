package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.tests.process.Host.EARTH_MARS;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.tests.plugin.UnrulyPlugin;

class PluginsTest {
    private static final String IMPORTS =
            "org.osgi.framework,org.stickney.api,org.stickney.api.mission,org.stickney.api.optimizer,org.stickney.api.solution";

    @TempDir
    Path folder;

    @Test
    void listsProvidersWithThePreferredOneFirst() throws Exception {
        pack("boasts", IMPORTS);
        JsonNode providers = run(folder, "plugins", "--plugins", ".", "--json")
                .exits(0)
                .json()
                .get("providers");
        assertThat(providers.findValuesAsText("id"))
                .contains("builtin", "spk", "constant", "solar", "fast", "newton")
                .containsSubsequence("boasts", "pontryagin");
    }

    @Test
    void explicitIdBeatsRanking() throws Exception {
        pack("throws", IMPORTS);
        run(folder, "solve", EARTH_MARS, "--plugins", ".", "--optimizer", "pontryagin")
                .exits(0);
    }

    @ParameterizedTest
    @CsvSource({"throws, out of ideas", "overflows, StackOverflowError"})
    void faultIsNamedWithoutATrace(String vice, String cause) throws Exception {
        pack(vice, IMPORTS);
        assertThat(run(folder, "solve", EARTH_MARS, "--plugins", ".").exits(1).err())
                .contains(cause, "UnrulyPlugin");
    }

    @Test
    void verboseShowsTheTrace() throws Exception {
        pack("throws", IMPORTS);
        assertThat(run(folder, "solve", EARTH_MARS, "--plugins", ".", "--verbose")
                        .err())
                .contains("\tat ");
    }

    @Test
    void optimumWithoutACertificateIsRefusedAndChatterStaysOutOfTheJson() throws Exception {
        pack("boasts", IMPORTS);
        Host.Run run =
                run(folder, "solve", EARTH_MARS, "--plugins", ".", "--json").exits(3);
        assertThat(run.json().get("status").asText()).isEqualTo("failed");
        assertThat(run.err()).contains("chatter", "without a passed certificate");
    }

    @Test
    void timeLimitEndsAnOptimizerThatHangs() throws Exception {
        pack("hangs", IMPORTS);
        Host.Run run = run(folder, "solve", EARTH_MARS, "--plugins", ".", "--time-limit", "3s", "--out", "o")
                .exits(3);
        assertThat(run.err()).contains("first: climbed", "time limit", "'hangs' did not stop");
        assertThat(Host.JSON
                        .readTree(folder.resolve("o/solution.json").toFile())
                        .get("status")
                        .asText())
                .isEqualTo("failed");
    }

    @Test
    void timeLimitEndsAPluginThatNeverStarts() throws Exception {
        pack("never-starts", IMPORTS);
        assertThat(run(folder, "solve", EARTH_MARS, "--plugins", ".", "--time-limit", "100ms")
                        .exits(3)
                        .err())
                .contains("time limit");
    }

    @Test
    void brokenPluginsAreNamedAndTheHostGoesOn() throws Exception {
        pack("needy", IMPORTS + ",com.example.absent");
        Files.writeString(folder.resolve("half.jar"), "PK");
        Host.Run run = run(folder, "plugins", "--plugins", ".").exits(0);
        assertThat(run.err()).contains("needy.jar", "com.example.absent", "half.jar");
        assertThat(run.out()).contains("pontryagin").doesNotContain("needy");
    }

    @Test
    void unresolvedBundleOfTheHostIsNamed() throws Exception {
        Path runtime = Files.createDirectory(folder.resolve("a runtime"));
        try (Stream<Path> jars = Files.list(Host.RUNTIME)) {
            for (Path jar : jars.filter(jar -> !jar.endsWith("snakeyaml.jar")).toList()) {
                Files.copy(jar, runtime.resolve(jar.getFileName()));
            }
        }
        assertThat(Host.runFrom(runtime, folder, "plugins").exits(1).err())
                .contains("cannot start", "org.yaml.snakeyaml");
    }

    private void pack(String vice, String imports) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "com.example." + vice);
        headers.putValue("Bundle-Activator", UnrulyPlugin.class.getName());
        headers.putValue("Import-Package", imports);
        headers.putValue("Vice", vice);
        String entry = UnrulyPlugin.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(vice + ".jar")), manifest);
                InputStream code = UnrulyPlugin.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
    }
}
