package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.tests.process.Host.run;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports and the schema through the framework, and what becomes of results when a solve or a disk gives out. */
class NothingLostTest {
    private static final String HOHMANN = Host.example("hohmann");

    private static final String NO_TIME = "timeline.2.duration=0 s";

    @TempDir
    static Path solved;

    @TempDir
    Path folder;

    @BeforeAll
    static void solve() throws Exception {
        run(solved, "solve", HOHMANN, "--out", ".", "--export", "OPM").exits(0);
    }

    @Test
    void exportsAreWrittenWhenAskedForAndCanStartAMission() throws Exception {
        assertThat(solved.resolve("trajectory.opm")).content().contains("MAN_DV_1");
        assertThat(solved.resolve("trajectory.oem")).doesNotExist();
        Host.Run run = run(folder, "export", solved.resolve("solution.json").toString(), "--out", ".", "--json");
        assertThat(run.exits(0).json().get("files")).hasSize(5);

        String depart =
                "timeline.0.depart={state-file: '" + folder.resolve("trajectory.oem") + "', date: 2000-01-01T12:10}";
        run(folder, "solve", HOHMANN, "--set", depart, "--set", "timeline.1=null")
                .exits(0);
    }

    @Test
    void thePrintedSchemaIsThePublishedOne() throws Exception {
        assertThat(Host.ROOT.resolve("docs/mission.schema.json"))
                .hasContent(run(folder, "schema").exits(0).out());
    }

    @Test
    void aFailureKeepsTheEarlierBestRung() throws Exception {
        String checkpoint = Files.readString(solved.resolve("solution.json")).replace("\"optimal\"", "\"failed\"");
        Files.writeString(folder.resolve("solution.json"), checkpoint);
        run(folder, "solve", HOHMANN, "--out", ".", "--set", NO_TIME, "--export", "oem")
                .exits(3);
        assertThat(folder.resolve("solution.previous.json")).hasContent(checkpoint);
        assertThat(folder.resolve("trajectory.oem")).doesNotExist();
    }

    @Test
    void aSolveThatIsKilledLeavesItsBestRungAndTheEarlierResult() throws Exception {
        Files.copy(solved.resolve("solution.json"), folder.resolve("solution.json"));
        String mission = Host.example("phobos-outbound");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = Host.RUNTIME.resolve("stickney-host.jar").toString();
        Process process = new ProcessBuilder(
                        java, "-Djava.io.tmpdir=" + folder, "-jar", jar, "solve", mission, "--out", folder.toString())
                .start();
        try (BufferedReader progress = process.errorReader()) {
            assertThat(progress.lines().anyMatch(line -> line.contains("] moon phase:")))
                    .isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(folder.resolve("solution.json")).hasSameBinaryContentAs(solved.resolve("solution.json"));

        Host.Run run = run(folder, "solve", mission, "--out", ".", "--guess", "solution.partial.json", "--json");
        assertThat(run.exits(0).err()).doesNotContain("conic arcs");
        assertThat(run.json().get("finalMassKg").asDouble()).isGreaterThan(1180.2);
        assertThat(folder.resolve("solution.partial.json")).doesNotExist();
    }

    @Test
    void aSolutionThatItsFolderCannotTakeIsSavedElsewhere() throws Exception {
        Files.copy(solved.resolve("solution.json"), folder.resolve("solution.json"));
        Files.createDirectories(folder.resolve("solution.certified.json/taken"));
        Host.Run run =
                run(folder, "solve", HOHMANN, "--out", ".", "--set", NO_TIME).exits(2);
        assertThat(folder.resolve("solution.json")).hasSameBinaryContentAs(solved.resolve("solution.json"));
        Path rescued = Path.of(run.err().replaceFirst("(?s).* is saved as (.*) instead.*", "$1"));
        assertThat(Host.JSON.readTree(rescued.toFile()).get("status").asText()).isEqualTo("failed");
        Files.delete(rescued);
        Files.delete(rescued.resolveSibling(""));
    }

    /** No file may grow past 2 KiB, as if every disk were full. The pipe is not a file. */
    @Test
    void withNoRoomAnywhereTheSolutionIsPrinted() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.copy(solved.resolve("solution.json"), out.resolve("solution.json"));
        Host.Run run = Host.execute(
                new ProcessBuilder(
                        "sh",
                        "-c",
                        "(ulimit -f 4; exec \"$@\") | cat",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-jar",
                        Host.RUNTIME.resolve("stickney-host.jar").toString(),
                        "solve",
                        HOHMANN,
                        "--out",
                        "out"),
                folder);
        assertThat(run.err()).contains("cannot write to", "printed on standard output");
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
        assertThat(out.toFile().list()).containsExactly("solution.json");
        assertThat(out.resolve("solution.json")).hasSameBinaryContentAs(solved.resolve("solution.json"));
    }
}
