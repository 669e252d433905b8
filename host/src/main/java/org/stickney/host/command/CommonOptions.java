package org.stickney.host.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
    @Option(names = "--json", description = "Print one JSON document instead of a table.")
    boolean json;

    @Option(names = "--verbose", description = "Show more detail, and stack traces.")
    boolean verbose;

    @Option(names = "--plugins", paramLabel = "DIR", description = "Also load the bundles in this folder.")
    @Nullable
    Path folder;

    void installInto(Plugins plugins) {
        if (folder != null) {
            plugins.install(folder);
        }
    }
}
