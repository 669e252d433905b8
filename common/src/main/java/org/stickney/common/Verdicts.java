package org.stickney.common;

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
}
