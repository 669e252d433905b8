package org.stickney.host.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.stickney.api.Provider;
import org.stickney.api.command.Command;
import org.stickney.api.command.Invocation;
import org.stickney.api.command.Result;
import org.stickney.api.command.Syntax;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.common.OutputFolder;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One run of a command that a bundle brings. */
final class BundleCommand implements Callable<Integer>, Invocation {
    private final Command command;
    private final Context context;
    private final CommonOptions common = new CommonOptions();
    private final EphemerisOptions ephemeris = new EphemerisOptions();
    private final Map<String, ArgSpec> arguments = new HashMap<>();
    private final OptionSpec out;

    BundleCommand(Command command, Context context) {
        this.command = command;
        this.context = context;
        out = OptionSpec.builder("--out")
                .paramLabel("DIR")
                .type(Path.class)
                .initialValue(Path.of("out", command.id()))
                .description("Where to save; out/" + command.id() + " by default.")
                .build();
    }

    /** The command's syntax, with the host's options, as picocli takes it. */
    CommandSpec spec() {
        Syntax syntax = command.syntax();
        CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
        spec.usageMessage().description(literal(syntax.summary())).sortOptions(false);
        if (!syntax.examples().isEmpty()) {
            spec.usageMessage()
                    .footerHeading("%nExamples:%n")
                    .footer(syntax.examples().stream()
                            .map(line -> "  " + literal(line))
                            .toArray(String[]::new));
        }
        for (Syntax.Argument argument : syntax.arguments()) {
            ArgSpec parsed = argument.name().startsWith("-") ? option(argument) : operand(argument);
            arguments.put(argument.name(), parsed);
            spec.add(parsed);
        }
        if (syntax.needs().contains(Syntax.Need.OUTPUT)) {
            spec.add(out);
        }
        if (syntax.needs().contains(Syntax.Need.EPHEMERIS)) {
            spec.addMixin("ephemeris", CommandSpec.forAnnotatedObject(ephemeris));
        }
        return spec.addMixin("common", CommandSpec.forAnnotatedObject(common));
    }

    @Override
    public Integer call() throws IOException {
        Result result = command.run(this);
        // Checked first, so that half a document is never printed.
        PlainJson.check(result.json());
        if (common.json) {
            context.printJson(json -> PlainJson.writeFields(result.json(), json));
        } else {
            context.out().print(result.text());
        }
        return result.solved() ? Exit.DONE : Exit.NOT_CERTIFIED;
    }

    @Override
    public Optional<String> value(String name) {
        ArgSpec argument = arguments.get(name);
        if (argument == null) {
            throw new IllegalArgumentException("the syntax of " + command.id() + " has no argument " + name);
        }
        Object value = argument.getValue();
        return Optional.ofNullable(value)
                .filter(given -> !Boolean.FALSE.equals(given))
                .map(String::valueOf);
    }

    @Override
    public Ephemeris ephemeris() {
        return ephemeris.choose(context.plugins(), List.of());
    }

    @Override
    public <T extends Provider> List<T> providers(Class<T> service) {
        return context.plugins().all(service);
    }

    @Override
    public void progress(String line) {
        context.err().println(line);
    }

    @Override
    public void save(String fileName, Invocation.Content content) {
        Path chosen = out.getValue();
        OutputFolder folder = OutputFolder.open(chosen != null ? chosen : Path.of("out", command.id()));
        folder.write(fileName, content::writeTo);
        progress("Wrote " + folder.file(fileName));
    }

    private static ArgSpec option(Syntax.Argument argument) {
        OptionSpec.Builder option = OptionSpec.builder(argument.name())
                .required(argument.required())
                .description(literal(argument.description()));
        return argument.label().isEmpty()
                ? option.type(boolean.class).build()
                : option.type(String.class).paramLabel(argument.label()).build();
    }

    private static ArgSpec operand(Syntax.Argument argument) {
        return PositionalParamSpec.builder()
                .type(String.class)
                .index("0+")
                .arity(argument.required() ? "1" : "0..1")
                .required(argument.required())
                .paramLabel(argument.name())
                .description(literal(argument.description()))
                .build();
    }

    /** Picocli reads its texts as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
