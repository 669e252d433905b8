package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stickney.api.command.Command;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Adds the commands that bundles bring to a command line. */
final class BundleCommands {
    private static final String FOLDER = "--plugins";

    private BundleCommands() {}

    /** Touches no bundle if the arguments name one of the host's own commands, other than that which lists them. */
    static void add(CommandLine host, Context context, List<String> args) {
        if (!args.isEmpty()
                && !args.get(0).equals("completion")
                && host.getSubcommands().containsKey(args.get(0))) {
            return;
        }
        // A command cannot be parsed until the folder that holds it is loaded.
        folder(args).ifPresent(context.plugins()::install);
        for (Command command : context.plugins().all(Command.class)) {
            try {
                if (!host.getSubcommands().containsKey(command.id())) {
                    host.addSubcommand(command.id(), new BundleCommand(command, context).spec());
                }
            } catch (RuntimeException | LinkageError broken) {
                context.error("warning: the command of " + command.getClass().getName() + " is left out: " + broken);
            }
        }
    }

    /** A line for each command, for the shell's help. */
    static String summaries(Context context) {
        CommandLine all = new CommandLine(CommandSpec.create());
        add(all, context, List.of());
        StringBuilder lines = new StringBuilder();
        all.getSubcommands()
                .forEach((name, command) -> lines.append(String.format(
                        "%-24s %s%n",
                        name,
                        command.getCommandSpec().usageMessage().description()[0].replace("%%", "%"))));
        return lines.toString();
    }

    private static Optional<Path> folder(List<String> args) {
        for (int i = 0; i < args.size(); i++) {
            if (args.get(i).equals(FOLDER) && i + 1 < args.size()) {
                return Optional.of(Path.of(args.get(i + 1)));
            }
            if (args.get(i).startsWith(FOLDER + "=")) {
                return Optional.of(Path.of(args.get(i).substring(FOLDER.length() + 1)));
            }
        }
        return Optional.empty();
    }
}
