package org.stickney.host.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import org.stickney.api.InputException;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.solution.Solution;

/** Saves a solution in every installed format, without letting a failure replace a success. */
final class SolutionStore {
    private static final String KEPT = "solution.certified.json";

    private final Context context;
    private final OutputFolder folder;

    SolutionStore(Context context, OutputFolder folder) {
        this.context = context;
        this.folder = folder;
    }

    /** Returns the bytes of solution.json. It is written first, so that a faulty export cannot lose it. */
    byte[] save(Solution solution) {
        byte[] document = render(context.plugins().choose(SolutionWriter.class, SolutionFiles.FORMAT), solution);
        if (!Verdicts.succeeded(solution) && holdsSuccess()) {
            folder.copy(SolutionFiles.NAME, KEPT);
            context.err().println("The earlier certified solution is kept as " + folder.file(KEPT));
        }
        write(SolutionFiles.NAME, document);
        Set<String> written = new HashSet<>(Set.of(SolutionFiles.NAME));
        for (SolutionWriter writer : context.plugins().all(SolutionWriter.class)) {
            if (written.add(writer.fileName())) {
                write(writer.fileName(), render(writer, solution));
            }
        }
        return document;
    }

    private void write(String name, byte[] content) {
        folder.write(name, content);
        context.err().println("Wrote " + folder.file(name));
    }

    private boolean holdsSuccess() {
        try {
            return Files.exists(folder.file(SolutionFiles.NAME))
                    && Verdicts.succeeded(SolutionFiles.read(context.plugins(), folder.file(SolutionFiles.NAME)));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static byte[] render(SolutionWriter writer, Solution solution) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(solution, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("writer '" + writer.id() + "' failed: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }
}
