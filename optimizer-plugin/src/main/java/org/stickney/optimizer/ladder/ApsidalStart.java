package org.stickney.optimizer.ladder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stickney.optimizer.guess.ApsidalSearch;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.DirectProblem;

/** The foot of the ladder for the missions that {@link ApsidalSearch} takes. */
record ApsidalStart(Direct direct, Workers workers, Ascent ascent, Log log) {
    private static final int WAVES = 3;

    /** Whether the solve is over. If not, the search leg by leg is still to be tried. */
    boolean climb() {
        Problem problem = direct.problem();
        Optional<ApsidalSearch> search = ApsidalSearch.of(problem, direct.checkpoint());
        if (search.isEmpty()) {
            return false;
        }
        log.begin("apsidal arcs");
        List<List<Trajectory>> waves = search.get().waves(workers);
        if (waves.isEmpty()) {
            String reason = "no short manoeuvres at apsides meet the conditions";
            if (search.get().hasAlternative()) {
                log.end(reason);
                return false;
            }
            log.fail(reason);
            return true;
        }
        Trajectory best = waves.get(0).get(0);
        log.end(String.format(
                Locale.ROOT,
                "%s; the best about %.3f km/s",
                Summary.count(waves.stream().mapToInt(List::size).sum(), "local minimum", "local minima"),
                best.deltaV() / 1000));
        log.keep(Log.Height.INITIAL_GUESS, () -> DirectProblem.lay(problem, best));
        return waves.stream().limit(WAVES).anyMatch(this::climb)
                || !search.get().hasAlternative();
    }

    private boolean climb(List<Trajectory> wave) {
        log.begin("direct");
        return ascent.from(workers.map(wave, sketch -> Attempt.of(sketch, start -> direct.solve(start, Direct.WARM))));
    }
}
