package org.stickney.benchmarks.convergence;

import java.util.Locale;
import org.stickney.api.mission.Mission;
import org.stickney.benchmarks.families.Problem;

/** An answer beside its witness. */
record Trial(Problem problem, Answer answer) {
    /** The share by which an answer may cost more than its witness. It also covers the error of patched conics. */
    static final double TOLERANCE = 0.01;

    static double mostAllowed(Problem problem) {
        return (1 + TOLERANCE) * problem.witness().cost();
    }

    boolean counts() {
        return answer.costsAtMost(mostAllowed(problem));
    }

    String line() {
        Mission mission = problem.mission();
        double witness = problem.witness().cost();
        return String.format(
                Locale.ROOT,
                "%-16s %-6s  ours %-13s witness %-13s %8s %6.1f s%s",
                mission.name(),
                counts() ? "ok" : answer.certified() ? "worse" : "failed",
                answer.costText(mission),
                Cost.text(mission, witness),
                answer.certified()
                        ? String.format(
                                Locale.ROOT, "%+.2f%%", 100 * (answer.cost().orElseThrow() / witness - 1))
                        : "",
                answer.seconds(),
                answer.remark());
    }
}
