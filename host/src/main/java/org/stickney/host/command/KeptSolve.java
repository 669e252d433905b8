package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.solution.Solution;
import org.stickney.common.SolutionFiles;

/** One {@code solve} of a shell that keeps its queue on disk. It is there from before it starts until it is saved. */
final class KeptSolve implements SolveCommand.Follower {
    private final Context context;
    private final BackgroundJobs background;
    private final QueueFolder queue;
    private final String name;

    /** Files in the output folder that are older than this are not the job's. */
    private final long since;

    private boolean submitted;

    private KeptSolve(Context context, BackgroundJobs background, QueueFolder queue, String name, long since) {
        this.context = context;
        this.background = background;
        this.queue = queue;
        this.name = name;
        this.since = since;
    }

    /** Returns the exit code of the submission. */
    static int submit(Context context, BackgroundJobs background, QueueFolder queue, List<String> arguments) {
        KeptSolve solve = new KeptSolve(context, background, queue, queue.add(arguments), Long.MAX_VALUE);
        int status = solve.run(arguments);
        if (!solve.submitted) {
            queue.remove(solve.name);
        }
        return status;
    }

    /** One that is refused now, as for want of a plug-in, stays for the next shell. */
    static int resume(Context context, BackgroundJobs background, QueueFolder queue, String name) {
        QueueFolder.Entry entry = queue.read(name);
        context.err().println("Going on with " + name + ": solve " + String.join(" ", entry.arguments()));
        return new KeptSolve(context, background, queue, name, entry.written()).run(entry.arguments());
    }

    private int run(List<String> arguments) {
        return new Commands(context, this)
                .run(Stream.concat(Stream.of("solve"), arguments.stream()).toArray(String[]::new));
    }

    @Override
    public int follow(SolveJob job) {
        submitted = true;
        return background.follow(job, () -> queue.remove(name));
    }

    @Override
    public void admit(Path folder) {
        background.admit(folder);
    }

    /** A host that was killed leaves the partial solution, and one that was told to end the other. */
    @Override
    public Optional<Solution> checkpoint(Path folder) {
        for (String file : List.of(SolutionStore.PARTIAL, SolutionFiles.NAME)) {
            try {
                if (folder.resolve(file).toFile().lastModified() > since) {
                    return Optional.of(SolutionFiles.read(context.plugins(), folder.resolve(file)))
                            .filter(found ->
                                    found.totals().isPresent() && !found.arcs().isEmpty());
                }
            } catch (InputException damaged) {
                // The job starts again.
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean showsProgress() {
        return false;
    }
}
