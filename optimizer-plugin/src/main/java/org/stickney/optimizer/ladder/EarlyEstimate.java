package org.stickney.optimizer.ladder;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.search.Candidate;

/**
 * The answer of a solve that stops before anything is optimised in full gravity: a delta-v and a duration. Masses and a
 * path come with a mesh, whose defects at this stage would be counted as thrust.
 */
record EarlyEstimate(Problem problem, Log log) {

    /** Takes the first candidate that has an initial guess, which also times the steps that the search leaves out. */
    void from(List<Candidate> candidates, Function<Candidate, List<Trajectory>> guesses) {
        if (candidates.isEmpty()) {
            return;
        }
        log.begin("patched conics");
        for (Candidate candidate : candidates) {
            List<Trajectory> patched = guesses.apply(candidate);
            if (!patched.isEmpty()) {
                Trajectory guess = patched.get(0);
                boolean searchAlone = log.stopsBy(Until.CONIC_ARCS);
                if (!searchAlone) {
                    log.end(Summary.count(1, "initial guess", "initial guesses"));
                }
                log.estimate(
                        figures(searchAlone ? candidate.deltaV() : guess.deltaV(), guess.duration()),
                        -candidate.cost());
                return;
            }
        }
        log.fail("no hyperbola or spiral fits the orbits asked for");
    }

    private Solution figures(double deltaV, double duration) {
        return new Solution(
                Status.ESTIMATE,
                problem.mission(),
                Optional.of(new Solution.Totals(OptionalDouble.empty(), deltaV, duration)),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }
}
