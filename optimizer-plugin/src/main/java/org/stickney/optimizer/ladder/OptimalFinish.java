package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.indirect.Sensitivities;
import org.stickney.optimizer.indirect.ShootingProblem;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** Ends on an exact extremal, with its certificate, its sensitivities and its other optima. */
record OptimalFinish(Direct direct, Workers workers, Certifier certifier, Log log) implements Finish {
    /** How many saddles in a row are left. */
    private static final int SADDLES = 3;

    @Override
    public boolean from(List<Attempt> contenders, List<Attempt> left) {
        List<Attempt> extremals = new ExtremalRung(direct).climbAll(direct.problem(), contenders, workers, log);
        return IntStream.range(0, extremals.size())
                .anyMatch(i -> certify(extremals.subList(i, extremals.size()), left, SADDLES));
    }

    @Override
    public boolean fromNeighbour(Trajectory guess) {
        log.begin("extremal");
        Attempt attempt = new Neighbour(direct, guess).follow();
        log.end(attempt.succeeded() ? Summary.of(direct.problem(), attempt.trajectory()) : "too far from the guess");
        return attempt.succeeded() && certify(List.of(attempt), List.of(), SADDLES);
    }

    /** Judges the first extremal. The others, and the direct solutions that were left, are its other optima. */
    private boolean certify(List<Attempt> extremals, List<Attempt> left, int saddles) {
        if (log.stopsBy(Until.EXTREMAL)) {
            log.estimate(extremals.get(0).trajectory());
            return true;
        }
        Problem problem = direct.problem();
        log.begin("certificate");
        Trajectory extremal = extremals.get(0).trajectory();
        Solution draft = Solutions.of(problem, extremal);
        Certificate certificate = certifier.certify(draft, problem.toolkit());
        List<Optimum> optima = new ArrayList<>();
        extremals.forEach(other -> optima.add(Solutions.optimum(problem, other.trajectory(), true)));
        left.forEach(other -> optima.add(Solutions.optimum(problem, other.trajectory(), false)));
        List<Sensitivity> sensitivities = certificate.passed() ? sensitivities(extremal) : List.of();
        log.keepSolution(
                certificate.passed()
                        ? Log.Height.OPTIMAL
                        : certificate.feasible() ? Log.Height.FEASIBLE : Log.Height.REFUSED,
                extremals.get(0).payoff(),
                () -> new Solution(
                        draft.status(),
                        draft.mission(),
                        draft.totals(),
                        draft.events(),
                        draft.arcs(),
                        Optional.of(certificate),
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        optima,
                        sensitivities));
        if (certificate.passed()) {
            log.end("passed " + certificate.checks().size() + " checks");
            return true;
        }
        if (saddles > 0 && SecondOrder.refusesAlone(certificate)) {
            log.end("the extremal is a saddle, and is left");
            Optional<Attempt> higher = leave(extremals.get(0));
            if (higher.isPresent()) {
                return certify(
                        Stream.concat(higher.stream(), extremals.stream().skip(1))
                                .sorted(Attempt.BEST_FIRST)
                                .toList(),
                        left,
                        saddles - 1);
            }
            log.begin("certificate");
        }
        log.fail(Summary.faults(certificate.checks().stream()));
        return false;
    }

    /** A stop costs a certified solution only these. */
    private List<Sensitivity> sensitivities(Trajectory extremal) {
        try {
            return Sensitivities.of(direct.problem(), extremal);
        } catch (Ladder.Stop stop) {
            return List.of();
        }
    }

    /** The better of the extremals that the direct problem climbs to from either side of a saddle. */
    private Optional<Attempt> leave(Attempt saddle) {
        log.begin("extremal");
        List<Trajectory> sides =
                new ShootingProblem(direct.problem(), saddle.trajectory(), direct.checkpoint()).besideSaddle();
        Optional<Attempt> best = workers
                .map(
                        sides,
                        side -> Attempt.of(side, guess -> {
                            Attempt climbed = direct.solve(guess, Direct.WARM);
                            return climbed.succeeded() ? new ExtremalRung(direct).climb(climbed.trajectory()) : climbed;
                        }))
                .stream()
                .filter(found -> found.payoff() > saddle.payoff())
                .min(Attempt.BEST_FIRST);
        best.ifPresent(found -> log.end(Summary.of(direct.problem(), found.trajectory())));
        return best;
    }
}
