package org.stickney.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/**
 * A finished sweep in brief. The table in its folder has every case.
 *
 * @param versions how many of the solved cases each version of the software solved
 * @param best empty if no case was solved
 * @param front the Pareto front of mass, or where there is none of delta-v, against time; the quickest first
 * @param firstFailure why the first case that has no solution has none
 * @param text a table for a terminal
 */
public record SweepResult(
        Counts counts,
        Map<String, Integer> versions,
        Optional<Case> best,
        List<Case> front,
        Optional<String> firstFailure,
        String text) {

    public SweepResult {
        versions = Collections.unmodifiableMap(new TreeMap<>(versions));
        front = List.copyOf(front);
    }

    /**
     * Each case is certified, estimated or failed.
     *
     * @param invalid those of the failed whose values do not make a mission
     * @param continued those that were solved from a neighbour
     * @param improved those of the continued that are from the second pass
     */
    public record Counts(
            int cases, int certified, int estimated, int failed, int invalid, int continued, int improved) {}

    /**
     * One that was solved.
     *
     * @param values by the paths that the study varies, in their order
     * @param solution its file, relative to the sweep's folder
     * @param solvedBy the version of the software
     */
    public record Case(
            int index,
            Status status,
            Map<String, String> values,
            Solution.Totals totals,
            String solution,
            String solvedBy) {
        public Case {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }
    }
}
