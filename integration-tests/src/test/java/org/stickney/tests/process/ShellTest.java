package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stickney.tests.process.Host.EARTH_MARS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.tests.plugin.RatedJar;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShellTest {
    /** Long enough to be running still when the next commands come. */
    private static final String LONG = Host.example("phobos-sample-return");

    @TempDir
    Path folder;

    private int jobs;

    @Test
    void pipedScriptSolvesChoosesAndCancelsAndItsMistakesEndNothing() throws Exception {
        try (Running shell = new Running(folder, "shell")) {
            for (String line : List.of(
                    "bogus",
                    "cancel 9",
                    "use optimizer magic",
                    "solve '" + LONG + "' --out long",
                    "solve '" + EARTH_MARS + "' --out long",
                    "cancel 1",
                    "jobs",
                    "use optimizer direct",
                    "solve '" + EARTH_MARS + "' --out 007 --set 'name=two words'",
                    "use optimizer",
                    "solve '" + Host.example("hohmann") + "'")) {
                shell.type(line);
            }
            assertThat(shell.finish().exits(2).out())
                    .contains("not found: bogus", "no job 9", "unknown optimizer 'magic'", "job 1 will save in long")
                    .containsPattern("1 +failed +pontryagin .*the solve was cancelled")
                    .contains("two words", "Job 2 done", "Job 3 done")
                    .containsPattern("Certificate: passed all \\d+ feasibility checks; optimality is not claimed")
                    .doesNotContain("FAILED");
        }
        assertThat(saved("long").get("status").asText()).isEqualTo("failed");
        assertThat(saved("007").get("status").asText()).isEqualTo("feasible");
        assertThat(saved("out/hohmann").get("status").asText()).isEqualTo("optimal");
    }

    @Test
    void watchedFolderTakesEffectAndABadJarLeavesTheWorkingVersion() throws Exception {
        Path jar = Files.createDirectory(folder.resolve("plugins")).resolve("rated.jar");
        Files.writeString(folder.resolve("rated.yaml"), RatedJar.MISSION);
        try (Running shell = new Running(folder, "shell", "--plugins", "plugins")) {
            shell.type("plugins");
            assertThat(shell.readUntil("solution-writer")).doesNotContain("rated");

            Files.write(jar, RatedJar.of(1));
            shell.readUntil("com.example.rated 1.0.0");
            solvesWith(shell, 1);

            byte[] second = RatedJar.of(2);
            Files.write(jar, Arrays.copyOf(second, second.length - 30));
            assertThat(shell.readUntil("not a whole jar")).contains("rated.jar", "earlier version goes on");
            solvesWith(shell, 1);
            byte[] holed = second.clone();
            Arrays.fill(holed, second.length / 3, second.length / 2, (byte) 0);
            Files.write(jar, holed);
            solvesWith(shell, 1);
            Files.write(jar, second);
            solvesWith(shell, 2);

            Files.write(jar, RatedJar.of(3, "needy"));
            shell.readUntil("com.example.absent");
            solvesWith(shell, 2);
            Files.write(jar, RatedJar.of(4, "inert"));
            shell.readUntil("no licence");
            solvesWith(shell, 2);

            Files.delete(jar);
            shell.readUntil("Removed");
            shell.type("solve rated.yaml");
            shell.readUntil("unknown model 'rated'");

            Path own = jar.resolveSibling("thruster.jar");
            Files.copy(Host.RUNTIME.resolve("stickney-thruster-plugin.jar"), own, StandardCopyOption.REPLACE_EXISTING);
            shell.type("lb thruster");
            assertThat(shell.readUntil("|Active")).containsPattern("Resolved.*thruster");
            Files.delete(own);
            shell.type("plugins");
            assertThat(shell.readUntil("solution-writer")).containsOnlyOnce(" constant ");
            shell.finish().exits(2);
        }
    }

    @Test
    void aVersionThatFailsItsTrialIsTurnedAway() throws Exception {
        Path jar = Files.write(Files.createDirectory(folder.resolve("plugins")).resolve("rated.jar"), RatedJar.of(1));
        Files.writeString(folder.resolve("rated.yaml"), RatedJar.MISSION);
        String finite = Files.readString(Path.of(EARTH_MARS)).replaceFirst("ion: \\{.*}", "ion: {model: rated}");
        Files.writeString(folder.resolve("trial.yaml"), finite);
        try (Running shell = new Running(folder, "shell", "--plugins", "plugins", "--trial", "trial.yaml")) {
            solvesWith(shell, 1);

            Files.write(jar, RatedJar.of(2, "throws"));
            assertThat(shell.readUntil("no xenon"))
                    .contains("earlier version goes on", "fails the trial 'Earth to Mars");
            solvesWith(shell, 1);

            Files.write(jar, RatedJar.of(3));
            solvesWith(shell, 3);
            shell.finish().exits(0);
        }
    }

    @Test
    void theSolvesOfAKilledShellGoOnInTheNext() throws Exception {
        Path partial = folder.resolve("kept/solution.partial.json");
        try (Running killed = new Running(folder, "shell", "--queue", "queue")) {
            killed.type("solve absent.yaml");
            killed.type("solve '" + Host.example("earth-venus-low-thrust") + "' --out kept --threads 1");
            while (Files.notExists(partial)
                    || Host.JSON.readTree(partial.toFile()).get("finalMassKg").isNull()) {
                Thread.sleep(10);
            }
            killed.kill();
        }

        try (Running next = new Running(folder, "shell", "--queue", "queue")) {
            assertThat(next.finish().exits(0).out())
                    .contains("Going on with", "Job 1 done")
                    .doesNotContain("absent");
        }

        assertThat(saved("kept").get("status").asText()).isEqualTo("optimal");
        assertThat(saved("kept").get("ladder").findValuesAsText("name"))
                .contains("guess")
                .doesNotContain("conic arcs");
        assertThat(folder.resolve("queue")).isDirectoryNotContaining("glob:**.job");
    }

    @Test
    void opensNoNetworkPort() throws Exception {
        assumeTrue(Files.exists(Path.of("/proc/self/net/tcp")), "needs Linux's /proc");
        try (Running shell = new Running(folder, "shell", "--plugins", ".")) {
            shell.type("help");
            shell.readUntil("exit");
            Path process = Path.of("/proc/" + shell.pid());
            StringBuilder tables = new StringBuilder();
            for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
                Path file = process.resolve("net").resolve(table);
                tables.append(Files.exists(file) ? Files.readString(file) : "");
            }
            try (Stream<Path> files = Files.list(process.resolve("fd"))) {
                List<String> open = files.map(ShellTest::target).toList();
                assertThat(open).anyMatch(name -> name.endsWith("gogo.runtime.jar"));
                assertThat(open)
                        .filteredOn(name -> name.startsWith("socket:"))
                        .noneMatch(socket -> tables.indexOf(" " + socket.replaceAll("\\D", "") + " ") >= 0);
            }
            shell.type("exit");
            shell.finish().exits(0);
        }
    }

    @Test
    void signalSavesTheBestRungOfASolve() throws Exception {
        try (Running solve = new Running(folder, "solve", Host.example("phobos-outbound"), "--out", "o")) {
            solve.readUntil("patched conics");
            solve.signal();
            assertThat(solve.finish().exits(128 + 15).out()).contains("the solve was interrupted");
        }
        assertThat(saved("o").get("status").asText()).isEqualTo("failed");
        assertThat(saved("o").get("arcs")).isNotEmpty();
    }

    private void solvesWith(Running shell, int release) throws IOException {
        shell.type("solve rated.yaml --out job" + ++jobs);
        Matcher mass = Pattern.compile("Final mass: +([\\d.]+)").matcher(shell.readUntil("Job " + jobs + " done"));
        assertThat(mass.find()).isTrue();
        assertThat(Double.parseDouble(mass.group(1))).isCloseTo(RatedJar.finalMass(release), within(1e-3));
    }

    private JsonNode saved(String out) throws IOException {
        return Host.JSON.readTree(folder.resolve(out).resolve("solution.json").toFile());
    }

    private static String target(Path link) {
        try {
            return Files.readSymbolicLink(link).toString();
        } catch (IOException closed) {
            return "";
        }
    }
}
