package org.stickney.host.command;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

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

    CompletionCommand(Context context, CommandLine commands) {
        this.context = context;
        this.commands = commands;
    }

    @Override
    public Integer call() {
        context.out().print(AutoComplete.bash(commands.getCommandName(), commands));
        return Exit.DONE;
    }
}
