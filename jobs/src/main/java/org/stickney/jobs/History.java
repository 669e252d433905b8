package org.stickney.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** What a job's earlier attempts leave to the next, and to its solution. */
final class History {
    private static final String UPDATE = "update";

    private final List<Rung> ladder = new ArrayList<>();
    private @Nullable Solution checkpoint;
    private Optional<SearchCoverage> search = Optional.empty();

    /**
     * Takes in an attempt that lost a bundle, and returns the rung that says how the job goes on. A guess stands for
     * the whole search, so a checkpoint serves only if its path joins up and no rounds of the search were to follow.
     */
    Rung goOn(Optional<Solution> stopped, String loss, SolveOptions options) {
        stopped.ifPresent(found -> {
            ladder.addAll(found.ladder());
            if (found.totals().isPresent() && !found.arcs().isEmpty() && options.effort() == 1) {
                checkpoint = found;
                search = found.search().or(() -> search);
            }
        });
        Rung rung = new Rung(
                UPDATE,
                loss + "; the job " + (checkpoint == null ? "starts again" : "goes on from its checkpoint")
                        + " on the new version, which alone certifies it");
        ladder.add(rung);
        return rung;
    }

    SolveOptions resume(SolveOptions options) {
        return checkpoint == null ? options : options.withGuess(checkpoint);
    }

    /**
     * The last attempt's solution as the job's.
     *
     * @param loss what went away during that attempt, if anything
     * @param stop the client's reason for cancelling, if any
     */
    Solution close(Solution last, Optional<String> loss, Optional<String> stop) {
        List<Rung> all = new ArrayList<>(ladder);
        all.addAll(last.ladder());
        if (isComplete(last)) {
            loss.ifPresent(words -> all.add(new Rung(UPDATE, words + "; the job finished on the old version")));
        }
        // One that is stopped before it has read its guess must not lose it.
        Solution best = last.totals().isEmpty() && checkpoint != null ? checkpoint : last;
        return new Solution(
                best.status(),
                best.mission(),
                best.totals(),
                best.events(),
                best.arcs(),
                best.certificate(),
                all,
                last.failure()
                        .map(own -> loss.isPresent() && stop.isPresent() && !isComplete(last)
                                ? new Failure(own.rung(), stop.get())
                                : own),
                best.services(),
                best.optima(),
                best.sensitivities(),
                best.search().or(() -> search));
    }

    static boolean isComplete(Solution solution) {
        return solution.failure().isEmpty() || solution.status() == Status.ESTIMATE;
    }
}
