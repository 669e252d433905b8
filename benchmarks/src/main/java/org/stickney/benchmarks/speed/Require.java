package org.stickney.benchmarks.speed;

import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** The checks without which a timing would mean nothing. */
final class Require {
    private Require() {}

    static void within(double limit, double error, String what) {
        if (!(Math.abs(error) <= limit)) {
            throw new IllegalStateException(what + " is " + error + ", beyond " + limit);
        }
    }

    static Solution certified(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalStateException(solution.mission().name() + " was not certified: " + solution.failure());
        }
        return solution;
    }
}
