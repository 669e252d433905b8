package org.stickney.host.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.stickney.api.InputException;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.solution.Solution;
import org.stickney.common.OutputFolder;
import org.stickney.common.SolutionFiles;
import org.stickney.common.Verdicts;

/** Saves a solution in every installed format, without letting a failure lose an earlier result. */
final class SolutionStore {
    private static final String CERTIFIED = "solution.certified.json";
    static final String PARTIAL = "solution.partial.json";
    private static final String PREVIOUS = "solution.previous.json";

    private final Context context;
    private final OutputFolder folder;

    SolutionStore(Context context, OutputFolder folder) {
        this.context = context;
        this.folder = folder;
    }

    /** Returns the bytes of solution.json. It is written first, so that a faulty export cannot lose it. */
    byte[] save(Solution solution) {
        byte[] document = render(context.plugins().choose(SolutionWriter.class, SolutionFiles.FORMAT), solution);
        try {
            if (!Verdicts.succeeded(solution)) {
                keepEarlier();
            }
            write(SolutionFiles.NAME, document);
        } catch (InputException unwritable) {
            throw new InputException(unwritable.getMessage() + "; " + rescue(document), unwritable);
        }
        folder.discard(PARTIAL);
        Set<String> written = new HashSet<>(Set.of(SolutionFiles.NAME));
        for (SolutionWriter writer : context.plugins().all(SolutionWriter.class)) {
            if (written.add(writer.fileName())) {
                write(writer.fileName(), render(writer, solution));
            }
        }
        return document;
    }

    /** Saves the best rung so far under a name of its own, so that a solve that is killed replaces no result. */
    void savePartial(SolutionWriter writer, Solution solution) {
        try {
            folder.write(PARTIAL, render(writer, solution));
        } catch (RuntimeException | LinkageError e) {
            // The solve goes on. If the fault lasts, saving the result reports it.
        }
    }

    private void write(String name, byte[] content) {
        folder.write(name, content);
        context.err().println("Wrote " + folder.file(name));
    }

    /** Before a failure takes its place, an earlier trajectory is copied aside. */
    private void keepEarlier() {
        Solution earlier;
        try {
            earlier = SolutionFiles.read(context.plugins(), folder.file(SolutionFiles.NAME));
        } catch (InputException absentOrUnreadable) {
            return;
        }
        if (Verdicts.succeeded(earlier)) {
            folder.copy(SolutionFiles.NAME, CERTIFIED);
            context.err().println("The earlier certified solution is kept as " + folder.file(CERTIFIED));
        } else if (!earlier.events().isEmpty()) {
            folder.copy(SolutionFiles.NAME, PREVIOUS);
            context.err().println("The earlier solve's best rung is kept as " + folder.file(PREVIOUS));
        }
    }

    /** Puts a solution that its folder cannot take somewhere else, and says where. */
    private String rescue(byte[] document) {
        try {
            Path spare = Files.createTempDirectory("stickney-solution-");
            try {
                OutputFolder.open(spare).write(SolutionFiles.NAME, document);
            } catch (InputException e) {
                Files.delete(spare);
                throw e;
            }
            return "the solution is saved as " + spare.resolve(SolutionFiles.NAME) + " instead";
        } catch (IOException | InputException e) {
            context.out().writeBytes(document);
            return "the solution is printed on standard output instead";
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
