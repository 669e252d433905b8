package org.stickney.tests.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reader who types the manual's commands into one folder, and saves the files that it tells them to. This is done
 * once, and the tests share what it leaves.
 */
record Manual(Path folder, List<Typed> commands) {
    private static final Pattern BLOCK =
            Pattern.compile("(?:Save this as `([^`]+)`:\\s+```yaml|```console)\n(.*?)```", Pattern.DOTALL);

    /** Runs this short end before the optimising compiler pays. The locale has decimal commas, as in {@link Host}. */
    private static final String JVM_OPTIONS = "-Xmx768m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Duser.language=de";

    private static Manual followed;

    /** @param shown the lines that the manual prints under the command */
    record Typed(String command, List<String> shown, Host.Run run) {}

    static synchronized Manual followed() throws IOException, InterruptedException {
        if (followed == null) {
            Path scratch = Files.createTempDirectory(Host.ROOT.resolve("integration-tests/target"), "manual");
            Manual manual = new Manual(scratch, new ArrayList<>());
            manual.follow("tutorial.md");
            manual.follow("troubleshooting.md");
            followed = manual;
        }
        return followed;
    }

    Host.Run run(String command) {
        return commands.stream()
                .filter(typed -> typed.command().equals(command))
                .findFirst()
                .orElseThrow()
                .run();
    }

    private void follow(String page) throws IOException, InterruptedException {
        Matcher block = BLOCK.matcher(Files.readString(Host.ROOT.resolve("docs").resolve(page)));
        while (block.find()) {
            if (block.group(1) != null) {
                Files.writeString(folder.resolve(block.group(1)), block.group(2));
                continue;
            }
            for (String entry : block.group(2).substring(2).split("(?m)^\\$ ", -1)) {
                List<String> lines = entry.lines().toList();
                commands.add(new Typed(lines.get(0), lines.subList(1, lines.size()), type(lines.get(0))));
            }
        }
    }

    /** Each line gets a shell of its own, which is told how the line before ended. */
    private Host.Run type(String line) throws IOException, InterruptedException {
        int before =
                commands.isEmpty() ? 0 : commands.get(commands.size() - 1).run().status();
        String script = "stickney() { \"$JAVA\" " + JVM_OPTIONS + " -jar \"$JAR\" \"$@\"; }\n" + "(exit " + before
                + ")\n" + line;
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script);
        shell.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("JAR", Host.RUNTIME.resolve("stickney-host.jar").toString());
        return Host.execute(shell, folder);
    }
}
