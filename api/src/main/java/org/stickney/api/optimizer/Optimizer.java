package org.stickney.api.optimizer;

import org.stickney.api.Provider;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Solution;

/** Solves missions. */
public interface Optimizer extends Provider {
    /**
     * Always ends by itself. A mission that cannot be flown, or a solve that is stopped, gives a solution with
     * a {@link Solution#failure()} and the best rung reached. The result does not depend on the thread count.
     *
     * @throws org.stickney.api.InputException if the mission does not fit the toolkit's bodies or models
     */
    Solution solve(Mission mission, Toolkit toolkit, SolveOptions options);
}
