package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What reaches the terminal, and what is typed at it. */
class TerminalTest {
    @TempDir
    Path folder;

    @Test
    void aTitleKeepsItsAccentsWhereThereIsNoLocale() throws Exception {
        String mission = Files.readString(Path.of(Host.example("hohmann")));
        Files.writeString(folder.resolve("m.yaml"), mission.replaceFirst("(?m)^name:.*", "name: Ph\u00e9nix"));
        ProcessBuilder host = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Host.RUNTIME.resolve("stickney-host.jar").toString(),
                "solve",
                "m.yaml");
        host.environment().put("LC_ALL", "C");
        assertThat(Host.execute(host, folder).exits(0).out()).contains("Ph\u00e9nix");
    }

    /** The optimizer has begun to load the certificate's classes on another thread when it refuses. */
    @RepeatedTest(3)
    void aRefusalIsAllThatIsPrinted() throws Exception {
        Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [earth]
                timeline:
                  - depart: {around: earth, position-km: [7000, 0, 0], velocity-km-s: [0, 7546, 0]}
                  - impulse
                  - reach: {around: earth, orbit: {c3: 0 km2/s2}}
                """);
        assertThat(Host.run(folder, "solve", "m.yaml").exits(2).err().lines())
                .singleElement()
                .asString()
                .contains("are metres given as kilometres?");
    }

    @Test
    void theShellTakesAWindowsPath() throws Exception {
        Files.copy(
                Path.of(Host.example("hohmann")),
                Files.createDirectory(folder.resolve("new")).resolve("m.yaml"));
        try (Running shell = new Running(folder, "shell")) {
            shell.type("solve new\\m.yaml");
            assertThat(shell.finish().exits(0).out()).contains("Job 1 done");
        }
    }
}
