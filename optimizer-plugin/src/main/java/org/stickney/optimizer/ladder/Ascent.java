package org.stickney.optimizer.ladder;

import java.util.Collections;
import java.util.List;
import org.stickney.api.optimizer.Until;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.transcription.ObjectiveScale;

/** The middle of the ladder: from solutions of the direct problem, through explicit arcs and real moons, to its top. */
final class Ascent {
    /** A solution is not certified if one that flies is better by this share of the payoff's scale. It would mislead. */
    private static final double MISLEADING = 0.02;

    private final Direct direct;
    private final Workers workers;
    private final Finish finish;
    private final Log log;

    /** The payoff that a solution must have to be worth a certificate. */
    private double bar = Double.NEGATIVE_INFINITY;

    Ascent(Direct direct, Workers workers, Finish finish, Log log) {
        this.direct = direct;
        this.workers = workers;
        this.finish = finish;
        this.log = log;
    }

    Finish finish() {
        return finish;
    }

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
        if (log.stopsBy(Until.DIRECT)) {
            log.estimate(ranked.get(0).trajectory());
            return true;
        }
        for (List<Attempt> left = ranked; !left.isEmpty() && left.get(0).payoff() >= bar; ) {
            boolean best = left.size() == ranked.size();
            List<Attempt> reached = left.subList(0, DistinctOptima.contenders(problem, left));
            left = left.subList(reached.size(), left.size());
            reached = new ArcsRung(direct).climbAll(problem, reached, workers, log);
            if (!log.stopsBy(Until.ARCS)) {
                reached = new MoonPhaseRung(direct, workers).climbAll(problem, reached, workers, log);
            }
            if (!reached.isEmpty()) {
                if (log.stopsBy(Until.MOON_PHASE)) {
                    log.estimate(reached.get(0).trajectory());
                    return true;
                }
                bar = Math.max(
                        bar,
                        reached.get(0).payoff()
                                - MISLEADING
                                        * ObjectiveScale.of(
                                                        problem, reached.get(0).trajectory())
                                                .payoffScale());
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
