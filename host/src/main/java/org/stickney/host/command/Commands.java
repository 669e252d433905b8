package org.stickney.host.command;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.stickney.api.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs it, and turns whatever goes wrong into one message and an exit code. */
@Command(
        name = "stickney",
        description = "Optimises spacecraft trajectories by Pontryagin's principle.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:done", "1:a fault in the program", "2:bad input", "3:no certified solution"})
public final class Commands {
    private final Context context;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    /** Results go to {@code out}; progress and errors to {@code err}. */
    public Commands(Plugins plugins, PrintStream out, PrintStream err) {
        context = new Context(plugins, out, err);
    }

    /** Returns the exit code. */
    public int run(String... args) {
        boolean verbose = List.of(args).contains("--verbose");
        try {
            int status = new CommandLine(this)
                    .addSubcommand(new SolveCommand(context))
                    .addSubcommand(new VerifyCommand(context))
                    .addSubcommand(new ScanCommand(context))
                    .addSubcommand(new StateCommand(context))
                    .addSubcommand(new PluginsCommand(context))
                    .setExpandAtFiles(false)
                    .setOut(new PrintWriter(context.out(), true, Charset.defaultCharset()))
                    .setErr(new PrintWriter(context.err(), true, Charset.defaultCharset()))
                    .setParameterExceptionHandler((mistake, arguments) -> usage(mistake))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, verbose))
                    .execute(args);
            if (context.out().checkError()) {
                context.error("standard output could not be written");
                return Exit.FAULT;
            }
            return status;
        } catch (Error fault) { // a plug-in's missing class or exhausted memory passes through picocli
            return report(fault, verbose);
        }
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

    private int report(Throwable thrown, boolean verbose) {
        boolean badInput = thrown instanceof InputException;
        if (badInput) {
            context.error(String.valueOf(thrown.getMessage()));
        } else {
            context.error(
                    "internal fault: " + thrown + origin(thrown) + (verbose ? "" : "; --verbose shows the trace"));
        }
        if (verbose) {
            thrown.printStackTrace(context.err());
        }
        return badInput ? Exit.BAD_INPUT : Exit.FAULT;
    }

    /** The innermost class outside the JDK, which tells whose plug-in threw. */
    private static String origin(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getModuleName() == null) {
                return " (in " + frame.getClassName() + ")";
            }
        }
        return "";
    }
}
