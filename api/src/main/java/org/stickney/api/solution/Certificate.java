package org.stickney.api.solution;

import java.util.List;

/**
 * The evidence for a solution, computed without the solver's dynamics.
 *
 * @param advice where the timeline itself forbids an improvement, in sentences for the user
 */
public record Certificate(List<Check> checks, List<String> advice) {
    public Certificate {
        checks = List.copyOf(checks);
        advice = List.copyOf(advice);
    }

    public boolean passed() {
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
    }

    /** Whether the trajectory flies the mission, optimal or not. */
    public boolean feasible() {
        return !checks.isEmpty()
                && checks.stream().allMatch(check -> check.passed() || check.kind() == Kind.OPTIMALITY);
    }

    /**
     * The worst error of one kind, beside its tolerance.
     *
     * @param value finite, and the smaller the better
     * @param unit of the value and the tolerance; empty if they are relative
     * @param where the place of the worst error, in words
     */
    public record Check(String name, Kind kind, double value, double tolerance, String unit, String where) {
        public boolean passed() {
            return value <= tolerance;
        }
    }

    /** What a check is evidence of. */
    public enum Kind {
        FEASIBILITY,
        OPTIMALITY
    }
}
