package org.stickney.common;

import java.util.stream.Collectors;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** What counts as success. */
public final class Verdicts {
    private Verdicts() {}

    /** Whether a solve ended as its optimizer intends. */
    public static boolean succeeded(Solution solution) {
        return solution.failure().isEmpty() && solution.status().flies();
    }

    /** An optimizer that claims only a feasible trajectory is not held to the optimality checks. */
    public static boolean claimsOnlyFeasible(Solution solution) {
        return succeeded(solution) && solution.status() == Status.FEASIBLE;
    }

    public static boolean supports(Certificate certificate, Solution solution) {
        return claimsOnlyFeasible(solution) ? certificate.feasible() : certificate.passed();
    }

    /** Whether there is a path that does not join up, which an optimizer shows by giving it no totals. */
    public static boolean isDisjoint(Solution solution) {
        return !solution.events().isEmpty() && solution.totals().isEmpty();
    }

    /** The names of the failed checks, as the end of a sentence. */
    public static String failedChecks(Certificate certificate) {
        return certificate.checks().stream()
                .filter(check -> !check.passed())
                .map(Certificate.Check::name)
                .collect(Collectors.joining(", ", "it fails ", ""));
    }
}
