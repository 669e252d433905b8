package org.stickney.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs programs to their end. */
final class Processes {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Only there so that a hang fails the test instead of the build. */
    private static final long PATIENCE_MINUTES = 3;

    private Processes() {}

    /** Asserts that the command succeeds, and gives its standard output. */
    static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "stdout", ".txt");
        Path err = Files.createTempFile(folder, "stderr", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // No process is to be left behind, making a class archive in a folder that is about to go.
        builder.environment().put("STICKNEY_JAVA_OPTS", "-Dstickney.classes=");
        Process process = builder.start();
        try {
            boolean succeeded = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
            assertThat(succeeded)
                    .as("%s succeeds%n%s%s", command, Files.readString(out), Files.readString(err))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(out);
    }

    /** Unpacks an archive's one top folder as {@code destination}. */
    static Path unpack(Path archive, Path destination) throws IOException, InterruptedException {
        Files.createDirectories(destination);
        run(
                destination.getParent(),
                List.of("tar", "-xzf", archive.toString(), "--strip-components=1", "-C", destination.toString()));
        return destination;
    }
}
