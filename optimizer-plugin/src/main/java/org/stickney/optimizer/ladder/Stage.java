package org.stickney.optimizer.ladder;

import java.util.List;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Scene;
import org.stickney.optimizer.ocp.Trajectory;

/** A rung above the sketches. It turns the solution of the rung below into its own. */
interface Stage {
    String name();

    Log.Height height();

    boolean applies(Trajectory below);

    Attempt climb(Trajectory below);

    /** Climbs from rival solutions together, and returns the distinct ones that arrive, the best first. */
    default List<Attempt> climbAll(Scene scene, List<Attempt> rivals, Workers workers, Log log) {
        log.begin(name());
        List<Attempt> next = workers.map(
                rivals, below -> Attempt.of(below.trajectory(), guess -> applies(guess) ? climb(guess) : below));
        if (next.equals(rivals)) {
            return rivals;
        }
        List<Attempt> reached = Rivals.distinct(scene, next);
        if (reached.isEmpty()) {
            log.fail(next.get(0).missed().orElseThrow());
        } else {
            log.end(Summary.of(scene, reached.get(0).trajectory()));
            log.keep(height(), reached.get(0)::trajectory);
        }
        return reached;
    }
}
