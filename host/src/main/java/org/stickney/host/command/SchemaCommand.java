package org.stickney.host.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = "Print the JSON Schema of mission files, for editors.",
        footerHeading = "%nExamples:%n",
        footer = "  stickney schema > mission.schema.json")
final class SchemaCommand implements Callable<Integer> {
    static final String FILE = "mission.schema.json";

    private final Context context;

    @Mixin
    CommonOptions common = new CommonOptions();

    SchemaCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        context.out().writeBytes(content());
        return Exit.DONE;
    }

    static byte[] content() throws IOException {
        try (InputStream schema = SchemaCommand.class.getResourceAsStream(FILE)) {
            return Objects.requireNonNull(schema, "the host was built without its schema")
                    .readAllBytes();
        }
    }
}
