package org.stickney.host.command;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.common.MissionFiles;
import org.stickney.host.launch.TerminalCharset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "shell",
        description = "Run a console in which solves are jobs and plug-ins can be swapped.",
        footerHeading = "%nExamples:%n",
        footer = {"  stickney shell --plugins my-bundles", "  stickney shell < commands.txt"})
final class ShellCommand implements Callable<Integer> {
    private static final long SCAN_MILLIS = 500;

    private final Context context;
    private final Supplier<Console> consoles;
    private boolean folderLost;

    @Option(names = "--plugins", paramLabel = "DIR", description = "Load the bundles in this folder, and watch it.")
    @Nullable
    Path folder;

    @Option(
            names = "--trial",
            paramLabel = "MISSION",
            description = "Turn away a new plug-in that cannot solve this. Repeatable.")
    List<Path> trials = new ArrayList<>();

    @Option(
            names = "--queue",
            paramLabel = "DIR",
            description = "Keep unfinished solves here, and go on with those that are.")
    @Nullable
    Path queue;

    @Option(names = "--verbose", description = "Show the framework's warnings, and stack traces.")
    boolean verbose;

    ShellCommand(Context context, Supplier<Console> consoles) {
        this.context = context;
        this.consoles = consoles;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (folder == null && !trials.isEmpty()) {
            throw new InputException("--trial is for the plug-ins of a folder, and needs --plugins");
        }
        try (QueueFolder kept = queue == null ? null : new QueueFolder(queue)) {
            return converse(kept);
        }
    }

    private int converse(@Nullable QueueFolder kept) throws IOException, InterruptedException {
        if (folder != null) {
            context.plugins().install(folder);
            context.plugins()
                    .tryOn(
                            folder,
                            trials.stream()
                                    .map(file -> MissionFiles.read(context.plugins(), file, List.of())
                                            .mission())
                                    .toList());
            Thread watcher = new Thread(this::watch, "stickney-plugin-folder");
            watcher.setDaemon(true);
            watcher.start();
        }
        Console console = consoles.get();
        ShellVerbs verbs = new ShellVerbs(context, console, verbose, kept);
        console.open(verbs, ShellVerbs.NAMES, context.out(), context.err());
        verbs.resume();
        boolean typed = isTerminal();
        if (typed) {
            context.err().println("Type 'help' for the commands.");
        }
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, TerminalCharset.get()));
        while (!verbs.exited()) {
            if (typed) {
                context.err().print("stickney> ");
                context.err().flush();
            }
            String line = input.readLine();
            if (line == null) {
                break;
            }
            // A command sees every change made before it was given.
            scan();
            verbs.attempt(() -> console.execute(WindowsPaths.escaped(line)).ifPresent(context.out()::println));
        }
        return verbs.close();
    }

    /** From Java 22 a console may exist without a terminal, and has a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        java.io.Console terminal = System.console();
        try {
            return terminal != null
                    && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(terminal);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private void watch() {
        try {
            while (true) {
                Thread.sleep(SCAN_MILLIS);
                scan();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void scan() {
        if (folder == null) {
            return;
        }
        try {
            context.plugins().install(folder);
            folderLost = false;
        } catch (InputException unreadable) {
            if (!folderLost) {
                context.error("warning: " + unreadable.getMessage() + "; its plug-ins stay as they are");
            }
            folderLost = true;
        }
    }
}
