package org.stickney.benchmarks.convergence;

import java.time.Duration;
import java.util.Optional;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.benchmarks.Installed;

/**
 * One mission, solved from a cold start on one thread.
 *
 * @param seconds the wall time of the solve
 * @param failure why it was not certified
 */
record Trial(Family family, long seed, double seconds, Optional<String> failure) {
    static Trial run(Family family, long seed, Duration limit) {
        Mission mission = family.mission(Installed.TOOLKIT, seed);
        long start = System.nanoTime();
        Optional<String> failure;
        try {
            failure = failure(Installed.solve(
                    mission, SolveOptions.defaults().withThreads(1).withTimeLimit(limit)));
        } catch (RuntimeException e) {
            failure = Optional.of("threw " + e);
        }
        return new Trial(family, seed, 1e-9 * (System.nanoTime() - start), failure);
    }

    private static Optional<String> failure(Solution solution) {
        return solution.status() == Status.OPTIMAL
                ? Optional.empty()
                : Optional.of(solution.failure()
                        .map(failure -> failure.rung() + ": " + failure.reason())
                        .orElse("ended as " + solution.status()));
    }

    boolean certified() {
        return failure.isEmpty();
    }
}
