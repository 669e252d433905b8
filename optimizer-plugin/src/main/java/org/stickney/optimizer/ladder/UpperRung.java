package org.stickney.optimizer.ladder;

import java.util.List;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** A rung above the initial guesses. It turns the solution of the rung below into its own. */
interface UpperRung {
    String name();

    Log.Height height();

    boolean applies(Trajectory below);

    Attempt climb(Trajectory below);

    /** Climbs from competing solutions together, and returns the distinct ones that arrive, the best first. */
    default List<Attempt> climbAll(Problem problem, List<Attempt> candidates, Workers workers, Log log) {
        log.begin(name());
        List<Attempt> next = workers.map(
                candidates, below -> Attempt.of(below.trajectory(), guess -> applies(guess) ? climb(guess) : below));
        if (next.equals(candidates)) {
            return candidates;
        }
        List<Attempt> reached = DistinctOptima.distinct(problem, next);
        if (reached.isEmpty()) {
            log.fail(next.get(0).missed().orElseThrow());
        } else {
            log.end(Summary.of(problem, reached.get(0).trajectory()));
            log.keep(height(), reached.get(0)::trajectory);
        }
        return reached;
    }
}
