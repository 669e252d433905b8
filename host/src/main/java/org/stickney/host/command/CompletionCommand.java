package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  stickney completion > ~/.stickney-completion",
            "  echo 'source ~/.stickney-completion' >> ~/.bashrc"
        })
final class CompletionCommand implements Callable<Integer> {
    private final Context context;
    private final CommandLine commands;

    @Option(names = "--plugins", paramLabel = "DIR", description = "Also cover the commands of the bundles here.")
    @Nullable
    Path folder;

    CompletionCommand(Context context, CommandLine commands) {
        this.context = context;
        this.commands = commands;
    }

    @Override
    public Integer call() {
        BundleCommands.add(commands, context, folder == null ? List.of() : List.of("--plugins", folder.toString()));
        context.out().print(AutoComplete.bash(commands.getCommandName(), commands));
        return Exit.DONE;
    }
}
