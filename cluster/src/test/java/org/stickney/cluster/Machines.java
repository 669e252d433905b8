package org.stickney.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The processes of a test, all on loopback. Each writes to a file of its name. */
final class Machines implements AutoCloseable {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final String SPARK = ROOT.resolve("cluster/spark").toString();

    /** Only there so that a hang fails the test instead of the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    private final Path folder;
    private final List<Process> started = new ArrayList<>();

    Machines(Path folder) {
        this.folder = folder;
    }

    Process start(String name, Map<String, String> environment, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().remove("SPARK_HOME");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
        builder.environment()
                .put(
                        "STICKNEY_JAVA_OPTS",
                        String.join(
                                " ",
                                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=" + folder,
                                "-Dspark.master.rest.enabled=false -Dspark.cores.max=2",
                                "-Dspark.scheduler.minRegisteredResourcesRatio=1",
                                "-Dspark.scheduler.maxRegisteredResourcesWaitingTime=300s"));
        builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder);
        builder.environment().putAll(environment);
        Process process = builder.start();
        started.add(process);
        return process;
    }

    /** Returns what it wrote, having checked its exit code and that it showed no stack trace. */
    String finish(String name, Process process, int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        assertThat(process.exitValue()).as(log(name)).isEqualTo(status);
        assertThat(log(name)).doesNotContain("\tat ", "could not be removed");
        return log(name);
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    /** Waits for something that a process is to bring about. */
    void await(String name, Process process, Callable<Boolean> done) throws Exception {
        for (long waited = 0; !done.call(); waited += 100) {
            assertThat(!process.waitFor(100, TimeUnit.MILLISECONDS) && waited < PATIENCE.toMillis())
                    .as(log(name))
                    .isTrue();
        }
    }

    /** As if its machine had lost power: a worker's executors go with it. */
    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        started.forEach(Machines::kill);
    }
}
