package org.stickney.benchmarks.convergence;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.benchmarks.Installed;

/**
 * What the optimizer makes of a mission, from a cold start on one thread.
 *
 * @param cost empty unless it was certified
 * @param seconds the wall time of the solve
 * @param failure why it was not certified
 */
record Answer(OptionalDouble cost, double seconds, Optional<String> failure) {
    static Answer to(Mission mission, Duration limit) {
        long start = System.nanoTime();
        OptionalDouble cost = OptionalDouble.empty();
        Optional<String> failure = Optional.empty();
        try {
            Solution solution = Installed.solve(
                    mission, SolveOptions.defaults().withThreads(1).withTimeLimit(limit));
            if (solution.status() == Status.OPTIMAL) {
                cost = OptionalDouble.of(Cost.of(mission, solution.totals().orElseThrow()));
            } else {
                failure = Optional.of(solution.failure()
                        .map(cause -> cause.rung() + ": " + cause.reason())
                        .orElse("ended as " + solution.status()));
            }
        } catch (RuntimeException e) {
            failure = Optional.of("threw " + e);
        }
        return new Answer(cost, 1e-9 * (System.nanoTime() - start), failure);
    }

    boolean certified() {
        return cost.isPresent();
    }

    boolean costsAtMost(double limit) {
        return cost.isPresent() && cost.getAsDouble() <= limit;
    }

    String costText(Mission mission) {
        return cost.isPresent() ? Cost.text(mission, cost.getAsDouble()) : "-";
    }

    /** The end of a line about this answer. */
    String remark() {
        return failure.map(reason -> "  " + reason.replaceAll("\\s+", " ")).orElse("");
    }
}
