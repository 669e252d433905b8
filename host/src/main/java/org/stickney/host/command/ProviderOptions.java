package org.stickney.host.command;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose who solves. */
final class ProviderOptions {
    @Option(names = "--optimizer", paramLabel = "ID", description = "The optimizer.")
    @Nullable
    String optimizer;

    @Option(names = "--solver", paramLabel = "ID", description = "The solver of the shooting equations.")
    @Nullable
    String solver;

    @Option(names = "--propagator", paramLabel = "ID", description = "The arc propagator.")
    @Nullable
    String propagator;

    /** A new map from each role that is chosen to its id. */
    Map<String, String> ids() {
        Map<String, String> ids = new HashMap<>();
        Optional.ofNullable(optimizer).ifPresent(id -> ids.put("optimizer", id));
        Optional.ofNullable(solver).ifPresent(id -> ids.put("solver", id));
        Optional.ofNullable(propagator).ifPresent(id -> ids.put("propagator", id));
        return ids;
    }
}
