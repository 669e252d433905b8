package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The inputs that take the most memory before a limit stops them, on a third of the usual heap. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aliasesThatMultiply() throws Exception {
        StringBuilder text = new StringBuilder("a0: &a0 [x, x, x, x]\n");
        for (int i = 1; i < 30; i++) {
            text.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(4)));
        }
        run("solve", "aliases.yaml", text).refuses("limit of 100000 values");
    }

    @Test
    void aSolutionOfSixteenMillionValues() throws Exception {
        run("verify", "solution.json", "{\"arcs\": [" + "1,".repeat(16_000_000) + "1]}")
                .refuses("limit of 1000000 values");
    }

    /** Edelbaum's delta-v takes 2.8 years, or about 15,000 revolutions. */
    @Test
    void aSpiralThatCannotFitInTheHeap() throws Exception {
        Host.Run run = run("solve", "spiral.yaml", """
                format: 1
                objective: min-time
                gravity: [earth]
                mass: 260 kg
                engines: {hall: {thrust: 1.1 mN, isp: 1500 s}}
                timeline:
                  - depart: {around: earth, orbit: {altitude: 300 km, inclination: 53 deg}}
                  - cruise: {engine: hall}
                  - reach: {around: earth, orbit: {altitude: 1000 km, inclination: 53 deg}}
                """);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("would run out of memory", "-Xmx", "--until averaged");
    }

    private Host.Run run(String command, String name, CharSequence text) throws Exception {
        Files.writeString(folder.resolve(name), text);
        return Host.execute(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-jar",
                        Host.RUNTIME.resolve("stickney-host.jar").toString(),
                        command,
                        name),
                folder);
    }
}
