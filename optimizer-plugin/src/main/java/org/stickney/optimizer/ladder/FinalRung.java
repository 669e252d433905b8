package org.stickney.optimizer.ladder;

import java.util.function.UnaryOperator;
import org.stickney.api.solution.Arc;
import org.stickney.optimizer.ocp.Trajectory;

/** A top rung other than the extremal, for an optimizer that claims no more than feasibility. */
public interface FinalRung {
    String name();

    /** Turns explicit arcs with costates into a path that flies the mission. It may throw a {@link Miss}. */
    Reached climb(Trajectory below);

    /**
     * What the top rung made.
     *
     * @param arcs corrects each arc that is read from the trajectory's cells
     * @param remark for the record of the ladder
     */
    record Reached(Trajectory trajectory, UnaryOperator<Arc> arcs, String remark) {}

    /** Why the top rung reached nothing. */
    final class Miss extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Miss(String reason) {
            super(reason, null, false, false);
        }
    }
}
