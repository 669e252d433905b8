package org.stickney.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a benchmark's tables go: to its output, and into a page if one is named. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Tables {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--page",
            paramLabel = "FILE",
            description =
                    "Also writes the tables between their markers in this page. --record names docs/performance.md.")
    @Nullable
    Path page;

    /** For a benchmark in another language: writes the table on standard input into a page, under a name. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), args[1], new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
    }

    public void publish(String name, String table) {
        PrintWriter out = spec.commandLine().getOut();
        out.print("\n" + table);
        out.flush();
        if (page != null) {
            write(page, name, table);
        }
    }

    private static void write(Path page, String name, String table) {
        try {
            Files.writeString(
                    page, new Page(Files.readString(page)).with(name, table).text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
