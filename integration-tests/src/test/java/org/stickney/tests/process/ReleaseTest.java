package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.CircularOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.Constants;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

/** What a user kept from release 0.1.0 still works. */
class ReleaseTest {
    private static final Path RELEASE = Host.ROOT.resolve("integration-tests/src/test/releases/0.1.0");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFiles() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASE)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RELEASE.relativize(file)));
            }
        }
    }

    static List<String> solutions() throws IOException {
        try (Stream<Path> files = Files.list(RELEASE.resolve("solutions"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    /** One shell runs all three commands, and its exit code is the first that was not 0. */
    @ParameterizedTest
    @MethodSource("solutions")
    void aSolutionVerifiesIsDrawnAndServesAsAGuess(String name) throws Exception {
        String solution = "solutions/" + name;
        String mission = "solutions/" + name.substring(0, name.indexOf('.')) + ".yaml";
        Path commands = Files.write(
                folder.resolve("commands"),
                List.of(
                        "verify " + solution,
                        "report " + solution + " --out drawn",
                        "solve " + mission + " --guess " + solution + " --out again"));
        ProcessBuilder shell =
                java("-jar", Host.RUNTIME.resolve("stickney-host.jar").toString(), "shell");
        Host.Run run =
                Host.execute(shell.redirectInput(commands.toFile()), folder).exits(0);

        JsonNode before = read(solution);
        JsonNode after = read("again/solution.json");
        assertThat(run.out()).containsPattern("continuous flight +ok");
        assertThat(folder.resolve("drawn/" + name.replace(".json", ".html")))
                .content()
                .contains(before.at("/mission/name").asText());
        assertThat(after.get("status").asText()).isEqualTo("optimal");
        assertThat(after.get("ladder").findValuesAsText("name"))
                .as("the rungs, with no cold start")
                .startsWith("guess")
                .doesNotContain("conic arcs", "patched conics");
        // The direct optimizer's steering is only close to the optimum's.
        double percent = before.get("status").asText().equals("optimal") ? 1e-4 : 0.5;
        assertThat(after.get("totalDeltaVKmS").asDouble())
                .isCloseTo(before.get("totalDeltaVKmS").asDouble(), withinPercentage(percent));
    }

    @Test
    void aHalfFinishedSweepGoesOnAndKeepsItsCases() throws Exception {
        String[] sweep = {"sweep", "sweep/study.yaml", "--out", "sweep/results", "--json"};
        Host.Run run = run(folder, sweep).exits(0);
        assertThat(run.err()).contains("kept 4 of 4", "8 cases, of which 4 are left to solve");
        assertThat(run.json().get("certified").asInt()).isEqualTo(8);
        assertThat(run.json().get("versions")).extracting(JsonNode::asInt).containsExactly(4, 4);

        List<String> rows = Files.readAllLines(folder.resolve("sweep/results/results.csv"));
        assertThat(rows.get(0)).endsWith(",solution,reason,solved_by");
        String present = run.json().at("/best/solvedBy").asText();
        assertThat(rows.subList(1, 5)).allMatch(row -> row.matches(".*,0\\.1\\.0\\+\\w{8}") && !row.endsWith(present));
        assertThat(rows.subList(5, 9)).allMatch(row -> row.endsWith("," + present));
        for (int index = 0; index < 4; index++) {
            String file = String.format(Locale.ROOT, "sweep/results/cases/%05d.json", index);
            assertThat(folder.resolve(file)).hasSameBinaryContentAs(RELEASE.resolve(file));
        }

        Host.Run again = run(folder, sweep).exits(0);
        assertThat(again.err()).contains("of which 0 are left").doesNotContain("verifying");
        assertThat(again.json()).isEqualTo(run.json());
    }

    @Test
    void anUpgradeDoesNotHideAnEditOfTheMission() throws Exception {
        run(folder, "sweep", "sweep/study.yaml", "--out", "sweep/results", "--set", "mass=1001 kg")
                .refuses("the cases' missions");
        String journal = "sweep/results/sweep.journal";
        assertThat(folder.resolve(journal)).hasSameBinaryContentAs(RELEASE.resolve(journal));
    }

    @Test
    void thePlugInRunsAsItWasBuilt() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.copy(folder.resolve("projects/radioisotope-thruster-1.0.0.jar"), plugins.resolve("radioisotope.jar"));
        JsonNode solution = run(folder, "solve", "projects/radioisotope.yaml", "--plugins", "plugins", "--json")
                .exits(0)
                .json();
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        assertThat(solution.get("services").findValuesAsText("id")).contains("radioisotope");
    }

    @Test
    void theApplicationSolvesAFileAsItWasBuilt() throws Exception {
        String classPath = "projects/host-application-1.0.0.jar" + File.pathSeparator + Host.RUNTIME + "/*";
        JsonNode solution = Host.execute(
                        java("-cp", classPath, "com.example.host.SolveFile", "solutions/hohmann-plane-change.yaml"),
                        folder)
                .exits(0)
                .json();
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        assertThat(solution.get("totalDeltaVKmS").asDouble())
                .isCloseTo(
                        read("solutions/hohmann-plane-change.json")
                                .get("totalDeltaVKmS")
                                .asDouble(),
                        within(1e-8));
    }

    @Test
    void theApplicationBuildsAMissionAsItWasBuilt() throws Exception {
        double mu = Constants.JPL_SSD_EARTH_GM;
        double low = 7000e3;
        double high = 42_164e3;
        Orbit parking = new CircularOrbit(
                low, 0, 0, 0.5, 1, 2, PositionAngleType.TRUE, Frame.getRoot(), Dates.parse("2030-01-01"), mu);
        URL jar = RELEASE.resolve("projects/host-application-1.0.0.jar").toUri().toURL();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar}, getClass().getClassLoader())) {
            Class<?> planner = loader.loadClass("com.example.host.TransferPlanner");
            Solution solution = (Solution) planner.getMethod("toCircle", Orbit.class, double.class)
                    .invoke(planner.getConstructor().newInstance(), parking, high);
            double hohmann = Math.sqrt(mu / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                    + Math.sqrt(mu / high) * (1 - Math.sqrt(2 * low / (low + high)));
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.totals().orElseThrow().deltaV()).isCloseTo(hohmann, within(1e-3));
        }
    }

    private JsonNode read(String file) throws IOException {
        return Host.JSON.readTree(folder.resolve(file).toFile());
    }

    private static ProcessBuilder java(String... args) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(JAVA, "-Xmx768m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), Stream.of(args))
                .toList());
    }
}
