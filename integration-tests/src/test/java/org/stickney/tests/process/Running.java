package org.stickney.tests.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A host process that a test talks to while it runs. Its two output streams are read as one. */
final class Running implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;
    private final Writer input;
    private final StringBuilder transcript = new StringBuilder();

    Running(Path folder, String... args) throws IOException {
        this(Host.RUNTIME, folder, args);
    }

    Running(Path runtime, Path folder, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx768m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                runtime.resolve("stickney-host.jar").toString()));
        command.addAll(List.of(args));
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        output = process.inputReader();
        input = process.outputWriter();
    }

    long pid() {
        return process.pid();
    }

    void type(String line) throws IOException {
        input.write(line + "\n");
        input.flush();
    }

    /** Reads on to the first line that holds these words, and returns all that it read. */
    String readUntil(String words) throws IOException {
        int start = transcript.length();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            transcript.append(line).append('\n');
            if (line.contains(words)) {
                return transcript.substring(start);
            }
        }
        throw new AssertionError("no '" + words + "' in:\n" + transcript);
    }

    /** Sends SIGTERM, which Java handles as it does Ctrl-C. */
    void signal() {
        process.toHandle().destroy();
    }

    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** Ends the input, and waits for the process. */
    Host.Run finish() throws IOException, InterruptedException {
        input.close();
        output.lines().forEach(line -> transcript.append(line).append('\n'));
        return new Host.Run(process.waitFor(), transcript.toString(), "");
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
