package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stickney.tests.process.Host.EARTH_MARS;
import static org.stickney.tests.process.Host.JSON;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
    @TempDir
    static Path shared;

    private static Host.Run solved;
    private static Path solution;

    @TempDir
    Path folder;

    @BeforeAll
    static void solveEarthMars() throws Exception {
        solved = run(shared, "solve", EARTH_MARS, "--json").exits(0);
        solution = shared.resolve("out/earth-mars-low-thrust/solution.json");
    }

    @Test
    void earthMarsReachesThePublishedMass() throws Exception {
        assertThat(solved.json().get("status").asText()).isEqualTo("optimal");
        assertThat(solved.json().get("finalMassKg").asDouble()).isCloseTo(603.940, within(0.01));
    }

    @Test
    void jsonIsTheSavedDocumentAndProgressGoesToStandardError() {
        assertThat(solution).hasContent(solved.out());
        assertThat(solution.getParent().toFile().list()).noneMatch(name -> name.startsWith("."));
        assertThat(solved.err()).containsPattern("\\[ *\\d+\\.\\d s] .+: ");
    }

    @Test
    void guessAndOneThreadGiveTheSameMassInATable() throws Exception {
        String table = run(folder, "solve", EARTH_MARS, "--guess", solution.toString(), "--threads", "1")
                .exits(0)
                .out();
        assertThat(table).containsPattern("Final mass: +603\\.9[34]").contains("Certificate: passed");
        assertThat(table.lines().filter(line -> line.contains("burn ion"))).hasSize(3);
    }

    @Test
    void verifyAcceptsTheSolution() throws Exception {
        assertThat(run(folder, "verify", solution.toString(), "--json")
                        .exits(0)
                        .json()
                        .get("verified")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void optimizerThatClaimsOnlyFeasibleSucceedsAndVerifies() throws Exception {
        Host.Run run = run(folder, "solve", EARTH_MARS, "--optimizer", "direct", "--out", ".", "--json");
        assertThat(run.exits(0).json().get("status").asText()).isEqualTo("feasible");
        run(folder, "verify", "solution.json").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"'', finalMassKg", "/arcs/0/end, massKg", "/arcs/1/start, massCostate", "/events/1, massKg"})
    void verifyRejectsATamperedNumber(String parent, String field) throws Exception {
        JsonNode document = solved.json();
        ObjectNode holder = (ObjectNode) document.at(parent);
        holder.put(field, holder.get(field).asDouble() * 1.01);
        JSON.writeValue(folder.resolve("tampered.json").toFile(), document);
        Host.Run run = run(folder, "verify", "tampered.json").exits(3);
        assertThat(run.out()).contains("FAILED");
        assertThat(run.err()).contains("tampered.json is rejected: it fails ");
    }

    @Test
    void impossibleMissionSavesItsBestRungAndKeepsTheEarlierResult() throws Exception {
        Files.copy(solution, folder.resolve("solution.json"));
        Host.Run run = run(folder, "solve", EARTH_MARS, "--set", "engines.ion.thrust=0.05 N", "--out", ".")
                .exits(3);

        JsonNode saved = JSON.readTree(folder.resolve("solution.json").toFile());
        assertThat(saved.get("status").asText()).isEqualTo("failed");
        assertThat(saved.get("arcs")).isNotEmpty();
        assertThat(run.err()).containsPattern("Rung '.+' failed: .+").contains("solution.certified.json");
        assertThat(folder.resolve("solution.certified.json")).hasSameBinaryContentAs(solution);
        run(folder, "verify", "solution.json").exits(3);
    }

    @Test
    void aPathThatDoesNotJoinUpIsDrawnAndResumedButNotVerifiedOrExported() throws Exception {
        Host.Run run = run(folder, "solve", EARTH_MARS, "--set", "engines.ion.thrust=0.3 N", "--out", ".")
                .exits(3);
        assertThat(run.out())
                .contains("burn ion", "does not join up")
                .doesNotContain("Final mass:", "Delta-v:", "Duration:");
        assertThat(JSON.readTree(folder.resolve("solution.json").toFile())
                        .get("finalMassKg")
                        .isNull())
                .isTrue();

        run(folder, "report", "solution.json", "--out", "again").exits(0);
        assertThat(Plots.points(
                        Plots.of(folder.resolve("again/report.html")).titled("Sun-centred, on the ecliptic"),
                        "burn ion"))
                .isNotEmpty();
        assertThat(run(folder, "verify", "solution.json").exits(3).err()).contains("does not join up");
        assertThat(run(folder, "export", "solution.json").exits(3).err()).contains("nothing to export");
        assertThat(run(folder, "solve", EARTH_MARS, "--guess", "solution.json", "--json")
                        .exits(0)
                        .json()
                        .get("finalMassKg")
                        .asDouble())
                .isCloseTo(603.940, within(0.01));
    }

    @Test
    void timeLimitStopsTheLadder() throws Exception {
        Host.Run run = run(folder, "solve", Host.example("phobos-outbound"), "--time-limit", "1ms", "--json")
                .exits(3);
        assertThat(run.json().get("status").asText()).isEqualTo("failed");
        assertThat(run.err()).contains("time limit").doesNotContain("did not stop");
    }

    @Test
    void verifyUsesTheKernelsThatTheSolutionRecords() throws Exception {
        Path original = Path.of(System.getProperty("stickney.shared"), "ephemeris/spk/de405_2010-2040.bsp");
        assumeTrue(Files.exists(original), "the reference kernels in ../shared are absent");
        Path kernel = Files.copy(original, folder.resolve("planets.bsp"));
        run(folder, "solve", EARTH_MARS, "--kernel", "planets.bsp", "--out", ".")
                .exits(0);
        String saved = folder.resolve("solution.json").toString();
        run(shared, "verify", saved).exits(0);

        Files.delete(kernel);
        run(shared, "verify", saved).refuses("planets.bsp", "--kernel");
        run(shared, "verify", saved, "--kernel", original.toString()).exits(0);
    }
}
