package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.tests.plugin.RatedJar;

class SweepTest {
    private static final String STUDY = """
            format: 1
            name: <script>Radii</script>
            mission: mission.yaml
            vary:
              mass: [1000 kg, 2000 kg, -1 kg]
              timeline.4.orbit.radius: {from: 22164 km, to: 42164 km, count: 21}
            """;

    @TempDir
    static Path folder;

    private static Host.Run whole;

    private static String[] sweep(String out, String... more) {
        return Stream.concat(Stream.of("sweep", "study.yaml", "--plugins", "plugins", "--out", out), Stream.of(more))
                .toArray(String[]::new);
    }

    private static void install(int release) throws IOException {
        Files.write(Files.createDirectories(folder.resolve("plugins")).resolve("rated.jar"), RatedJar.of(release));
    }

    @BeforeAll
    static void sweepOnce() throws Exception {
        Files.writeString(folder.resolve("mission.yaml"), RatedJar.MISSION);
        Files.writeString(folder.resolve("study.yaml"), STUDY);
        install(1);
        whole = run(folder, sweep("whole", "--threads", "3", "--json")).exits(0);
    }

    @Test
    void givesARowAndACertifiedSolutionForEachCaseAndKeepsFailures() throws Exception {
        List<String> rows = Files.readAllLines(folder.resolve("whole/results.csv"));
        assertThat(rows).hasSize(64);
        assertThat(rows.get(0)).startsWith("case,mass (kg),timeline.4.orbit.radius (km),status,final_mass_kg,");
        String[] geostationary = rows.get(1 + 41).split(",", -1);
        assertThat(geostationary).startsWith("41", "2000", "42164", "optimal");
        assertThat(Double.parseDouble(geostationary[4])).isCloseTo(2 * RatedJar.finalMass(1), within(1e-6));
        assertThat(rows.get(63)).contains("invalid", "study.yaml:5:9", "mass");
        run(folder, "verify", "whole/" + geostationary[12], "--plugins", "plugins")
                .exits(0);

        JsonNode summary = whole.json();
        assertThat(summary.get("certified").asInt()).isEqualTo(42);
        assertThat(summary.get("continued").asInt()).isEqualTo(38);
        assertThat(summary.at("/best/case").asInt()).isEqualTo(21);
        assertThat(Files.readString(folder.resolve("whole/report.html")))
                .contains("Heat maps", "Pareto front", "Failures")
                .doesNotContain("<script>Radii");
    }

    @Test
    void goesOnAfterAKillToTheSameBytesOnAnyNumberOfThreads() throws Exception {
        try (Running first = new Running(folder, sweep("killed", "--threads", "1"))) {
            first.readUntil("22 of 63 cases, about");
            ProcessHandle.of(first.pid()).ifPresent(ProcessHandle::destroyForcibly);
            first.finish();
        }
        assertThat(run(folder, sweep("killed", "--threads", "2")).exits(0).err())
                .containsPattern("63 cases, of which ([1-3]?\\d|4[01]) are left");
        assertThat(folder.resolve("killed/results.csv")).hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
        for (int index = 0; index < 42; index++) {
            String name = String.format(Locale.ROOT, "cases/%05d.json", index);
            assertThat(folder.resolve("killed/" + name)).hasSameBinaryContentAs(folder.resolve("whole/" + name));
        }
    }

    @Test
    void refusesAFolderThatIsInUse() throws Exception {
        try (FileChannel journal = FileChannel.open(folder.resolve("whole/sweep.journal"), StandardOpenOption.WRITE);
                FileLock held = journal.lock()) {
            run(folder, sweep("whole", "--restart")).refuses("another sweep is running");
            assertThat(held.isValid()).isTrue();
        }
    }

    @Test
    void afterAnUpgradeSolvesAgainWhatNoLongerVerifies(@TempDir Path own) throws Exception {
        Files.writeString(own.resolve("mission.yaml"), RatedJar.MISSION);
        Files.writeString(own.resolve("study.yaml"), "{format: 1, mission: mission.yaml, vary: {mass: [1000 kg]}}");
        Path jar = Files.createDirectory(own.resolve("plugins")).resolve("rated.jar");
        Files.write(jar, RatedJar.of(1));
        JsonNode before = run(own, sweep("out", "--json")).exits(0).json().get("best");
        run(own, "sweep", "study.yaml", "--out", "out").refuses("without bundle " + RatedJar.NAME, "--plugins");

        // The second release's engine is better, so the old masses are wrong.
        Files.write(jar, RatedJar.of(2));
        Host.Run after = run(own, sweep("out", "--json")).exits(0);
        assertThat(after.err()).contains("kept 0 of 1", "case 0: it fails continuity");
        assertThat(after.json().at("/best/finalMassKg").asDouble()).isCloseTo(RatedJar.finalMass(2), within(1e-6));
        Path old = own.resolve("out/superseded/" + before.get("solvedBy").asText() + "/00000.json");
        assertThat(Host.JSON.readTree(old.toFile()).get("finalMassKg")).isEqualTo(before.get("finalMassKg"));
    }

    @Test
    void namesAllThatHasChangedAndMixesNothing() throws Exception {
        try {
            Files.writeString(folder.resolve("mission.yaml"), RatedJar.MISSION.replace("7000 km", "7001 km"));
            run(folder, sweep("whole", "--solver", "levenberg-marquardt"))
                    .refuses("the cases' missions", "the solver", "--restart");
        } finally {
            Files.writeString(folder.resolve("mission.yaml"), RatedJar.MISSION);
        }
    }
}
