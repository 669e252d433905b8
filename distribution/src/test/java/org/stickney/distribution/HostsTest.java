package org.stickney.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the sources. Every host must repeat the solve that Felix made. */
class HostsTest {
    private static final String VERSION = System.getProperty("stickney.version");
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path APPLICATION = TARGET.resolve("stickney-distribution-" + VERSION + "-tests.jar");
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Path home;
    private static Path mission;
    private static JsonNode onFelix;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path elsewhere) throws Exception {
        home = Processes.unpack(
                TARGET.resolve("stickney-" + VERSION + "-bin.tar.gz"), elsewhere.resolve("a folder with spaces"));
        mission = home.resolve("examples/earth-mars-low-thrust.yaml");
        onFelix = solve(elsewhere, home.resolve("stickney"), mission);
    }

    /** In a folder of its own, since Java 17 shares no classes of a jar whose path has a space. */
    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES)
    void afterItsFirstCommandTheArchiveSharesClassData() throws Exception {
        Path plain = Processes.unpack(TARGET.resolve("stickney-" + VERSION + "-bin.tar.gz"), folder.resolve("plain"));
        String launcher = plain.resolve("stickney").toString();
        String log = "STICKNEY_JAVA_OPTS=-Xlog:class+load:file=loaded.txt";

        Processes.run(folder, List.of("env", log, launcher, "plugins"));
        // It has left a process behind, which makes the class archive and then writes this file.
        while (Files.notExists(plain.resolve("lib/classes.stamp"))) {
            Thread.sleep(100);
        }
        repeatsFelix(Processes.run(folder, List.of("env", log, launcher, "solve", mission.toString(), "--json")));

        assertThat(folder.resolve("loaded.txt"))
                .content()
                .containsPattern("org\\.stickney\\.optimizer\\.PontryaginOptimizer source: shared objects file")
                .containsPattern("org\\.stickney\\.optimizer\\.\\S*Lambda\\S* source: shared objects file");
    }

    @Test
    void theArchiveRunsTheMainJobThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("stickney"));
        Processes.run(folder, List.of(link.toString(), "init", "phobos-outbound"));
        JsonNode solution = solve(folder, link, folder.resolve("phobos-outbound.yaml"));
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        assertThat(solution.get("finalMassKg").asDouble()).isGreaterThanOrEqualTo(1162.0);
    }

    @Test
    void theArchiveHoldsTheLicencesAndTheManual() {
        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(home.resolve("NOTICE")).content().contains("Orekit", "Hipparchus");
        assertThat(home.resolve("docs/embedding.md")).isNotEmptyFile();
        assertThat(home.resolve("examples/host-application/target")).doesNotExist();
    }

    @Test
    void aPlainClassPath() throws Exception {
        Path source = home.resolve("examples/host-application/src/main/java/com/example/host/SolveFile.java");
        String classPath = String.join(
                File.pathSeparator, libraries().stream().map(Path::toString).toList());
        repeatsFelix(Processes.run(
                folder, List.of(Processes.JAVA, "-classpath", classPath, source.toString(), mission.toString())));
    }

    @Test
    void equinox() throws Exception {
        List<String> bundles = new ArrayList<>();
        for (Path jar : libraries()) {
            bundles.add("reference:file:" + jar + "@2:start");
        }
        bundles.add("reference:file:" + APPLICATION + "@3:start");
        List<String> command = new ArrayList<>(List.of(
                Processes.JAVA,
                "-Dosgi.bundles=" + String.join(",", bundles),
                "-Declipse.ignoreApp=true",
                "-Dosgi.noShutdown=true"));
        command.addAll(batch());
        command.addAll(List.of(
                "-jar",
                TARGET.resolve("dependency/equinox.jar").toString(),
                "-consoleLog",
                "-configuration",
                folder.resolve("configuration").toString()));
        Processes.run(folder, command);
        repeatsFelix(Files.readString(folder.resolve("solution.json")));
    }

    @Test
    void karafWithItsConsole() throws Exception {
        Path karaf = Processes.unpack(TARGET.resolve("dependency/karaf.tar.gz"), folder.resolve("karaf"));
        Files.writeString(karaf.resolve("study.yaml"), """
                format: 1
                mission: hohmann.yaml
                vary: {timeline.4.orbit.radius: [28000 km, 42164 km]}
                """);
        Path script = Files.writeString(folder.resolve("script"), """
                stickney:init hohmann
                stickney:solve hohmann.yaml --set 'timeline.4.orbit.radius=28000 km'
                stickney:sweep study.yaml
                stickney:jobs
                stickney:solve absent.yaml
                """);
        List<String> properties = new ArrayList<>(batch());
        properties.add("-Dbatch.console=" + script);

        Karaf.run(karaf, home.resolve("karaf/features.xml"), TARGET.resolve("repository"), APPLICATION, properties);

        // Hohmann's formula gives 3.38579 km/s for a fourfold radius.
        assertThat(folder.resolve("script.out"))
                .content()
                .contains("Delta-v:     3.38579 km/s", "2 of 2 cases certified", "absent.yaml: no such file", "code 2")
                .containsPattern("2 +optimal +pontryagin");
        repeatsFelix(Files.readString(folder.resolve("solution.json")));
    }

    private static void repeatsFelix(String text) throws IOException {
        JsonNode solution = JSON.readTree(text);
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        assertThat(solution.get("finalMassKg").asDouble())
                .isCloseTo(603.940, within(1e-3))
                .isCloseTo(onFelix.get("finalMassKg").asDouble(), within(1e-6));
        assertThat(solution.get("services")).isNotEmpty().containsExactlyInAnyOrderElementsOf(onFelix.get("services"));
    }

    private static JsonNode solve(Path from, Path launcher, Path file) throws Exception {
        return JSON.readTree(Processes.run(from, List.of(launcher.toString(), "solve", file.toString(), "--json")));
    }

    private List<String> batch() {
        return List.of("-Dbatch.mission=" + mission, "-Dbatch.solution=" + folder.resolve("solution.json"));
    }

    /** The archive's jars, less Felix and the command line. */
    private static List<Path> libraries() throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            return jars.filter(jar -> jar.toString().endsWith(".jar"))
                    .filter(jar -> !jar.getFileName()
                            .toString()
                            .matches("(stickney-host|picocli|org.apache.felix.(framework|gogo)).*"))
                    .sorted()
                    .toList();
        }
    }
}
