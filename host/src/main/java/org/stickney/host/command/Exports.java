package org.stickney.host.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stickney.api.exchange.Exporter;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.common.OutputFolder;

/** The exporters that a command line names. */
record Exports(List<Exporter> exporters) {
    /** Throws if an id is unknown, so that no solve is wasted. */
    static Exports named(Plugins plugins, List<String> ids) {
        return new Exports(ids.stream()
                .map(id -> plugins.choose(Exporter.class, spelled(plugins, id.strip())))
                .distinct()
                .toList());
    }

    private static String spelled(Plugins plugins, String id) {
        return plugins.all(Exporter.class).stream()
                .map(Exporter::id)
                .filter(id::equalsIgnoreCase)
                .findFirst()
                .orElse(id);
    }

    /** Writes what a solve's result allows, and tells of the exports that are left from an earlier one. */
    void writeAfterSolve(Context context, Solution solution, Toolkit toolkit, OutputFolder folder) {
        List<Path> written = solution.status().flies() ? write(context, solution, toolkit, folder) : List.of();
        for (Exporter exporter : context.plugins().all(Exporter.class)) {
            Path file = folder.file(exporter.fileName());
            if (Files.exists(file) && !written.contains(file)) {
                context.error("warning: " + file + " is still that of an earlier solve");
            }
        }
    }

    /** Returns the files. */
    List<Path> write(Context context, Solution solution, Toolkit toolkit, OutputFolder folder) {
        List<Path> files = new ArrayList<>();
        for (Exporter exporter : exporters) {
            folder.write(exporter.fileName(), stream -> exporter.write(solution, toolkit, stream));
            files.add(folder.file(exporter.fileName()));
            context.err().println("Wrote " + folder.file(exporter.fileName()));
        }
        return files;
    }
}
