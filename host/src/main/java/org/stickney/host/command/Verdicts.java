package org.stickney.host.command;

import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** What counts as success. */
final class Verdicts {
    private Verdicts() {}

    /** Whether a solve ended as its optimizer intends. */
    static boolean succeeded(Solution solution) {
        return solution.failure().isEmpty() && solution.status().flies();
    }

    /** An optimizer that claims only a feasible trajectory is not held to the optimality checks. */
    static boolean claimsOnlyFeasible(Solution solution) {
        return succeeded(solution) && solution.status() == Status.FEASIBLE;
    }

    static boolean supports(Certificate certificate, Solution solution) {
        return claimsOnlyFeasible(solution) ? certificate.feasible() : certificate.passed();
    }
}
