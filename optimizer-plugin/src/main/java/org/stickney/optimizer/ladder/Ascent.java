package org.stickney.optimizer.ladder;

import java.util.Collections;
import java.util.List;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;

/** The middle of the ladder: from solutions of the direct problem, through explicit arcs and real moons, to its top. */
record Ascent(Direct direct, Workers workers, Finish finish, Log log) {

    /** Ends the direct rung, and carries its solutions upwards, the best first, until one is certified. */
    boolean from(List<Attempt> attempts) {
        Problem problem = direct.problem();
        List<Attempt> ranked = DistinctOptima.distinct(problem, attempts);
        if (ranked.isEmpty()) {
            Attempt nearest = Collections.min(attempts, Attempt.BEST_FIRST);
            if (Double.isFinite(nearest.error())) {
                log.keep(Log.Height.STALLED, nearest::trajectory);
            }
            log.fail(nearest.missed().orElseThrow());
            return false;
        }
        log.end(Summary.of(problem, ranked.get(0).trajectory()) + "; "
                + Summary.count(ranked.size(), "optimum", "optima") + " from "
                + Summary.count(attempts.size(), "start", "starts"));
        log.keep(Log.Height.DIRECT, ranked.get(0)::trajectory);
        for (List<Attempt> left = ranked; !left.isEmpty(); ) {
            boolean best = left.size() == ranked.size();
            List<Attempt> reached = left.subList(0, DistinctOptima.contenders(problem, left));
            left = left.subList(reached.size(), left.size());
            for (UpperRung rung : List.of(new ArcsRung(direct), new MoonPhaseRung(direct, workers))) {
                reached = rung.climbAll(problem, reached, workers, log);
            }
            if (finish.from(reached, left)) {
                if (!best) {
                    log.limit("the best direct solution ("
                            + Summary.of(problem, ranked.get(0).trajectory())
                            + ") could not be certified, so a better optimum may exist");
                }
                return true;
            }
        }
        return false;
    }
}
