package org.stickney.host.command;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stickney.host.launch.TerminalCharset;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs it, and turns whatever goes wrong into one message and an exit code. */
@Command(
        name = "stickney",
        description = "Optimises spacecraft trajectories by Pontryagin's principle.",
        footerHeading = "%nExamples:%n",
        footer = {"  stickney init hohmann", "  stickney solve hohmann.yaml", "  stickney solve --help"},
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:done", "1:a fault in the program", "2:bad input", "3:no certified solution"})
public final class Commands {
    private final Context context;
    private final SolveCommand.Follower follower;
    private final @Nullable Supplier<Console> console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    /** Results go to {@code out}; progress and errors to {@code err}. */
    public Commands(Plugins plugins, Supplier<Console> console, PrintStream out, PrintStream err) {
        context = new Context(plugins, out, err);
        follower = SolveCommand.Follower.FOREGROUND;
        this.console = console;
    }

    /** The commands as they are in another console. */
    public Commands(Plugins plugins, PrintStream out, PrintStream err) {
        this(new Context(plugins, out, err), SolveCommand.Follower.FOREGROUND);
    }

    /** The commands as they are inside the shell. */
    Commands(Context context, SolveCommand.Follower follower) {
        this.context = context;
        this.follower = follower;
        console = null;
    }

    /** Returns the exit code. */
    public int run(String... args) {
        boolean verbose = List.of(args).contains("--verbose");
        try {
            CommandLine commands = new CommandLine(this);
            Map<String, Supplier<Object>> own = own(commands);
            // Reading a command's annotations takes milliseconds, so only help and completion read them all.
            if (args.length > 0 && own.containsKey(args[0]) && !args[0].equals("completion")) {
                own.keySet().retainAll(Set.of(args[0]));
            }
            own.values().forEach(command -> commands.addSubcommand(command.get()));
            BundleCommands.add(commands, context, List.of(args));
            int status = commands.setExpandAtFiles(false)
                    .registerConverter(Path.class, WindowsPaths::path)
                    .setOut(new PrintWriter(context.out(), true, TerminalCharset.get()))
                    .setErr(new PrintWriter(context.err(), true, TerminalCharset.get()))
                    .setParameterExceptionHandler((mistake, arguments) -> usage(mistake))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> context.report(thrown, verbose))
                    .execute(args);
            if (context.out().checkError()) {
                context.error("standard output could not be written");
                return Exit.FAULT;
            }
            return status;
        } catch (RuntimeException | Error fault) { // a bad plug-in folder, or an Error, which picocli lets pass
            return context.report(fault, verbose);
        }
    }

    /** The host's own commands by name, in the order of the help. */
    private Map<String, Supplier<Object>> own(CommandLine commands) {
        Map<String, Supplier<Object>> own = new LinkedHashMap<>();
        own.put("init", () -> new InitCommand(context));
        own.put("solve", () -> new SolveCommand(context, follower));
        own.put("verify", () -> new VerifyCommand(context));
        own.put("report", () -> new ReportCommand(context));
        own.put("export", () -> new ExportCommand(context));
        own.put("schema", () -> new SchemaCommand(context));
        own.put("scan", () -> new ScanCommand(context));
        own.put("sweep", () -> new SweepCommand(context));
        own.put("state", () -> new StateCommand(context));
        own.put("plugins", () -> new PluginsCommand(context));
        Supplier<Console> terminal = console;
        if (terminal != null) {
            own.put("shell", () -> new ShellCommand(context, terminal));
            own.put("serve", () -> new ServeCommand(context));
            own.put("completion", () -> new CompletionCommand(context, commands));
        }
        return own;
    }

    private int usage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        context.error(String.valueOf(mistake.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, context.err());
        if (command.getParent() == null) {
            command.usage(context.err());
        } else {
            context.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Exit.BAD_INPUT;
    }
}
