package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the packaged host as a process: as the launchers do, or a changed copy of it with {@code java -jar}. */
final class Host {
    static final Path ROOT = Path.of(System.getProperty("stickney.root"));
    static final Path RUNTIME = ROOT.resolve("host/target/runtime");
    static final String EARTH_MARS = example("earth-mars-low-thrust");
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Only there so that a hang fails the test instead of the build. */
    private static final long PATIENCE_MINUTES = 5;

    private static boolean archived;

    private Host() {}

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name + ".yaml").toString();
    }

    static Run run(Path folder, String... args) throws IOException, InterruptedException {
        return runFrom(RUNTIME, folder, args);
    }

    static Run runFrom(Path runtime, Path folder, String... args) throws IOException, InterruptedException {
        // A locale with decimal commas, which no output may take up. Runs are too short for the optimising compiler.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx768m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=de"));
        command.addAll(
                runtime.equals(RUNTIME)
                        ? List.of(
                                "-XX:SharedArchiveFile=" + archive(),
                                "-Xlog:disable",
                                "-cp",
                                RUNTIME + File.separator + "*",
                                "org.stickney.host.launch.Main")
                        : List.of("-jar", runtime.resolve("stickney-host.jar").toString()));
        command.addAll(List.of(args));
        return execute(new ProcessBuilder(command), folder);
    }

    /** The launchers' class archive, which speeds a short run. The test's JVMs take turns to see that it is there. */
    private static synchronized Path archive() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(ROOT.resolve("integration-tests/target/class-archive"));
        if (!archived) {
            try (FileChannel turn =
                    FileChannel.open(folder.resolve("turn"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                turn.lock();
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                String jar = RUNTIME.resolve("stickney-host.jar").toString();
                execute(new ProcessBuilder(java, "-cp", jar, "org.stickney.host.launch.ClassArchive", "."), folder)
                        .exits(0);
            }
            archived = true;
        }
        return folder.resolve("classes.jsa");
    }

    static Run execute(ProcessBuilder builder, Path folder) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "stdout", ".txt");
        Path err = Files.createTempFile(folder, "stderr", ".txt");
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    record Run(int status, String out, String err) {
        /** Asserts the exit code, and that no stack trace or NaN was shown. */
        Run exits(int expected) {
            assertThat(status).as("exit code of %s", this).isEqualTo(expected);
            assertThat(out + err).doesNotContain("\tat ", "NaN");
            return this;
        }

        /** Asserts that the input was refused with these words and no result. */
        void refuses(String... words) {
            exits(2);
            assertThat(out).isEmpty();
            assertThat(err).contains(words);
        }

        /** Standard output, which must be exactly one document. */
        JsonNode json() throws IOException {
            return JSON.readTree(out);
        }
    }
}
