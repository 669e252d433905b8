package org.stickney.tests.process;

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
