package org.stickney.optimizer.ladder;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.ocp.Problem;

/** Ends on a {@link FinalRung}, whose solution need only fly the mission. */
record FeasibleFinish(Problem problem, FinalRung top, Certifier certifier, Log log) implements Finish {

    @Override
    public boolean from(List<Attempt> contenders, List<Attempt> left) {
        for (Attempt contender : contenders) {
            log.begin(top.name());
            try {
                if (certify(top.climb(Pruning.prune(problem, contender.trajectory(), ArcsRung.COLLAPSED)))) {
                    return true;
                }
            } catch (FinalRung.Miss | PropagationException | CoverageException | MathRuntimeException e) {
                log.fail(String.valueOf(e.getMessage()));
            }
        }
        return false;
    }

    private boolean certify(FinalRung.Reached reached) {
        log.end(Summary.of(problem, reached.trajectory()) + "; " + reached.remark());
        if (log.stopsBy(Until.EXTREMAL)) {
            log.estimate(reached.trajectory());
            return true;
        }
        log.begin("certificate");
        Solution read = Solutions.of(problem, reached.trajectory());
        List<Arc> arcs = read.arcs().stream().map(reached.arcs()).toList();
        Certificate certificate = certifier.certify(with(read, arcs, Optional.empty()), problem.toolkit());
        log.keepSolution(
                certificate.feasible() ? Log.Height.FEASIBLE : Log.Height.REFUSED,
                Solutions.payoff(problem, reached.trajectory()),
                () -> with(read, arcs, Optional.of(certificate)));
        if (certificate.feasible()) {
            log.end("passed the checks of feasibility");
        } else {
            log.fail(Summary.faults(
                    certificate.checks().stream().filter(check -> check.kind() == Certificate.Kind.FEASIBILITY)));
        }
        return certificate.feasible();
    }

    /** Where the timeline ends on an arc, the corrected arc has the final mass. */
    private Solution with(Solution read, List<Arc> arcs, Optional<Certificate> certificate) {
        Optional<Solution.Totals> totals = read.totals();
        Arc last = arcs.isEmpty() ? null : arcs.get(arcs.size() - 1);
        if (last != null && last.engine().isPresent() && last.step() == problem.steps() - 1) {
            totals = totals.map(
                    all -> new Solution.Totals(OptionalDouble.of(last.end().mass()), all.deltaV(), all.duration()));
        }
        return new Solution(
                read.status(),
                read.mission(),
                totals,
                read.events(),
                arcs,
                certificate,
                List.of(),
                Optional.empty(),
                List.of());
    }
}
