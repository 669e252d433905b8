package org.stickney.host.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.common.OutputFolder;
import org.stickney.common.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "List the examples, or start a file of your own from one.",
        footerHeading = "%nExamples:%n",
        footer = {"  stickney init", "  stickney init hohmann", "  stickney init phobos-outbound missions/mine.yaml"})
final class InitCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "EXAMPLE",
            completionCandidates = Example.Names.class,
            description = "The example to copy, with the files that it needs.")
    @Nullable
    String example;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The new file, or its folder; EXAMPLE.yaml by default. Nothing is ever overwritten.")
    Path destination = Path.of("");

    @Mixin
    CommonOptions common = new CommonOptions();

    InitCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        if (example == null) {
            list();
        } else {
            copy(Example.named(example));
        }
        return Exit.DONE;
    }

    private void list() throws IOException {
        List<Example> examples = Example.all();
        if (common.json) {
            context.printJson(json -> {
                json.writeArrayFieldStart("examples");
                for (Example one : examples) {
                    json.writeStartObject();
                    json.writeStringField("name", one.name());
                    json.writeStringField("title", one.title());
                    json.writeEndObject();
                }
                json.writeEndArray();
            });
        } else {
            Table table = new Table().left("example").left("title");
            examples.forEach(one -> table.row(one.name(), one.title()));
            context.out().print(table + "\nStart from one with 'stickney init EXAMPLE [FILE]'.\n");
        }
    }

    private void copy(Example source) throws IOException {
        Path target = target(source);
        Map<Path, byte[]> files = plan(source, target);
        OutputFolder folder = OutputFolder.open(target.resolveSibling(""));
        files.forEach((file, content) -> {
            folder.create(String.valueOf(file.getFileName()), content);
            context.err().println("Wrote " + file);
        });
        if (common.json) {
            String[] names = files.keySet().stream().map(Path::toString).toArray(String[]::new);
            context.printJson(json -> {
                json.writeFieldName("files");
                json.writeArray(names, 0, names.length);
            });
        } else {
            context.out()
                    .println("Edit it, then run: stickney " + (source.isMission() ? "solve " : "sweep ")
                            + quoted(target.toString()));
        }
    }

    private Path target(Example source) {
        String name = String.valueOf(destination.getFileName());
        if (name.isEmpty() || Files.isDirectory(destination) || !name.contains(".")) {
            return destination.resolve(source.fileName());
        }
        if (!name.matches("(?i).*\\.ya?ml")) {
            throw new InputException(destination + ": the examples are YAML, so the name must end in .yaml or .yml");
        }
        return destination;
    }

    /** What is to be written. Any clash is found here, so that a refusal leaves nothing behind. */
    private static Map<Path, byte[]> plan(Example source, Path target) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(target + " exists, and is left as it is; give another name after the example's");
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(target, source.copy());
        for (Example needed : source.sideFiles()) {
            String name = needed.fileName();
            Path side = target.resolveSibling(name);
            byte[] content = needed.copy();
            if (side.equals(target)) {
                throw new InputException("the example needs " + side + " for itself; give another name");
            } else if (!Files.exists(side, LinkOption.NOFOLLOW_LINKS)) {
                files.put(side, content);
            } else if (!holds(side, content)) {
                throw new InputException("the example needs its own " + name + ", and " + side
                        + " is different; start in another folder");
            }
        }
        Path schema = target.resolveSibling(SchemaCommand.FILE);
        if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
            files.put(schema, SchemaCommand.content());
        }
        return files;
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** As a POSIX shell takes it. */
    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
