package org.stickney.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a small clone, whose Maven wrapper only copies the jars of the real build. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class LauncherTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String OPTIONS = "distribution/src/launcher/jvm.options";
    private static final String SOURCE = "host/src/main/Source.java";
    private static final String WRAPPER = """
            [ "$1" != --version ] || exit 0
            [ ! -e broken ] || { echo "a compiler's error"; exit 1; }
            echo built >>builds.txt
            mkdir -p host/target && cp -R "$RUNTIME" host/target/runtime
            """;

    @TempDir
    Path folder;

    private Path clone;

    private record Launch(Process process, Path out, Path err) {
        /** Asserts the exit code, and gives standard error. */
        String exits(int status) throws IOException, InterruptedException {
            int found = process.waitFor();
            assertThat(found).as(Files.readString(err)).isEqualTo(status);
            return Files.readString(err);
        }
    }

    @BeforeEach
    void makeClone() throws IOException {
        clone = folder.resolve("a clone (1)");
        for (String file :
                List.of("stickney", OPTIONS, "host/src/main/java/org/stickney/host/launch/CloneBuild.java")) {
            Files.createDirectories(clone.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String file : List.of("pom.xml", "host/pom.xml", SOURCE)) {
            Files.writeString(clone.resolve(file), "");
        }
        Files.writeString(clone.resolve("mvnw"), WRAPPER);
        // As in Git Bash, no symbolic link can be made.
        Path ln = Files.createDirectory(folder.resolve("bin")).resolve("ln");
        assertThat(Files.writeString(ln, "#!/bin/sh\nexit 1\n").toFile().setExecutable(true))
                .isTrue();
    }

    private Launch start(Map<String, String> environment, String... command) throws IOException {
        Path out = Files.createTempFile(folder, "stdout", ".txt");
        Path err = Files.createTempFile(folder, "stderr", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("RUNTIME", ROOT.resolve("host/target/runtime").toString());
        builder.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        builder.environment().putAll(environment);
        return new Launch(builder.start(), out, err);
    }

    private Launch launch() throws IOException {
        return start(Map.of(), clone.resolve("stickney").toString(), "plugins");
    }

    /** The question that stickney.cmd asks. */
    private Launch check() throws IOException {
        String jar = ROOT.resolve("host/target/runtime/stickney-host.jar").toString();
        return start(
                Map.of(), Processes.JAVA, "-cp", jar, "org.stickney.host.launch.CloneBuild", "check", clone + "/.");
    }

    @Test
    void buildsOnceWithNoLinksAndAgainOnlyAfterAChange() throws Exception {
        // What the launcher of release 0.1.0 left, had it been killed.
        Path builds = Files.createDirectories(clone.resolve("target/launcher"));
        Files.createSymbolicLink(builds.resolve("current"), Files.createDirectory(builds.resolve("20260101000000-1")));
        Files.createSymbolicLink(builds.resolve("lock"), Path.of("1"));

        for (Launch each : List.of(launch(), launch())) {
            each.exits(0);
            assertThat(each.out()).content().contains("pontryagin");
        }
        assertThat(clone.resolve("builds.txt")).content().hasLineCount(1);
        assertThat(launch().exits(0)).isEmpty();
        check().exits(0);
        String first = Files.readString(builds.resolve("current")).strip();
        assertThat(builds.resolve(first).resolve("classes.list")).content().contains("picocli.CommandLine");

        Files.writeString(clone.resolve(SOURCE), "changed");
        check().exits(4);
        Files.createFile(clone.resolve("broken"));
        assertThat(launch().exits(1)).contains("a compiler's error").endsWith("stickney: the build failed\n");
        assertThat(builds.resolve("current")).hasContent(first);

        Files.delete(clone.resolve("broken"));
        assertThat(launch().exits(0)).contains("stickney: building");
        assertThat(builds.resolve("current")).content().doesNotContain(first);
        assertThat(builds.resolve(first).resolve("stickney-host.jar")).exists();
    }

    @Test
    void namesWhatIsMissing() throws Exception {
        String launcher = clone.resolve("stickney").toString();
        assertThat(start(Map.of("JAVA_HOME", folder.toString()), launcher).exits(1))
                .contains("no java was found");
        // Without its compiler, a JDK is a plain runtime.
        assertThat(start(Map.of("JDK_JAVA_OPTIONS", "--limit-modules java.base"), launcher)
                        .exits(1))
                .contains("it needs a JDK");
        Files.delete(clone.resolve("pom.xml"));
        assertThat(launch().exits(1)).contains("neither Stickney's jars nor its sources");
    }

    @ParameterizedTest
    @CsvSource({"-XX:MaxRAM=960m, 768", "-XX:MaxRAM=10g, 8192", "-XX:MaxRAM=500g, 28672", "-Xmx300m, 300"})
    void sizesTheHeapToTheMachineUnlessTold(String option, long megabytes) throws Exception {
        Path lib = Files.createDirectory(clone.resolve("lib"));
        Files.copy(ROOT.resolve(OPTIONS), lib.resolve("jvm.options"));
        Files.copy(ROOT.resolve("host/target/runtime/stickney-host.jar"), lib.resolve("stickney-host.jar"));
        String flags = start(
                        Map.of("STICKNEY_JAVA_OPTS", option + " -XX:+PrintFlagsFinal -version"),
                        clone.resolve("stickney").toString())
                .exits(0);
        Matcher heap = Pattern.compile(" MaxHeapSize += (\\d+)").matcher(flags);
        assertThat(heap.find()).isTrue();
        assertThat(Long.parseLong(heap.group(1)) >> 20).isEqualTo(megabytes);
    }

    @Test
    void theZipHoldsTheClonesLaunchersEachWithItsOwnLineEnds() throws IOException {
        String name = "stickney-" + System.getProperty("stickney.version");
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", name + "-bin.zip"))) {
            Path home = zip.getPath(name);
            for (String launcher : List.of("stickney", "stickney.cmd")) {
                assertThat(home.resolve(launcher)).hasSameBinaryContentAs(ROOT.resolve(launcher));
            }
            assertThat(Files.readString(home.resolve("stickney"))).doesNotContain("\r");
            assertThat(Files.readString(home.resolve("stickney.cmd"), StandardCharsets.US_ASCII))
                    .endsWith("\r\n")
                    .doesNotContainPattern("[^\r]\n");
            assertThat(home.resolve("lib/jvm.options")).hasSameBinaryContentAs(ROOT.resolve(OPTIONS));
        }
    }
}
