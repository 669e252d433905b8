package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.Trajectory;
import org.stickney.optimizer.model.Workers;
import org.stickney.optimizer.problem.Sensitivities;

/** The upper rungs: from solutions of the direct problem to a certified extremal. */
record Ascent(Direct direct, Workers workers, Certifier certifier, Log log) {

    /** Ends the direct rung, and carries its solutions upwards, the best first, until one is certified. */
    boolean from(List<Attempt> attempts) {
        Scene scene = direct.scene();
        List<Attempt> ranked = Rivals.distinct(scene, attempts);
        if (ranked.isEmpty()) {
            Attempt nearest = Collections.min(attempts, Attempt.BEST_FIRST);
            if (Double.isFinite(nearest.error())) {
                log.keep(Log.Height.STALLED, nearest::trajectory);
            }
            log.fail(nearest.missed().orElseThrow());
            return false;
        }
        log.end(Summary.of(scene, ranked.get(0).trajectory()) + "; " + Summary.count(ranked.size(), "optimum", "optima")
                + " from " + Summary.count(attempts.size(), "start", "starts"));
        log.keep(Log.Height.DIRECT, ranked.get(0)::trajectory);
        for (List<Attempt> left = ranked; !left.isEmpty(); ) {
            int count = Rivals.contenders(scene, left);
            List<Attempt> extremals = climb(left.subList(0, count));
            left = left.subList(count, left.size());
            for (int i = 0; i < extremals.size(); i++) {
                if (certify(extremals.subList(i, extremals.size()), left)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Shoots straight from the extremal of a mission that is the same, or nearly. */
    boolean fromNeighbour(Trajectory guess) {
        log.begin("extremal");
        Attempt attempt = Attempt.of(guess, new ExtremalStage(direct)::adapt);
        log.end(attempt.succeeded() ? Summary.of(direct.scene(), attempt.trajectory()) : "too far from the guess");
        return attempt.succeeded() && certify(List.of(attempt), List.of());
    }

    /** The distinct extremals that some direct solutions lead to, the best first. */
    private List<Attempt> climb(List<Attempt> contenders) {
        Scene scene = direct.scene();
        List<Attempt> reached = contenders;
        for (Stage stage :
                List.of(new ArcsStage(direct), new PhasingStage(direct, workers), new ExtremalStage(direct))) {
            log.begin(stage.name());
            List<Attempt> next = workers.map(
                    reached,
                    below ->
                            Attempt.of(below.trajectory(), guess -> stage.applies(guess) ? stage.climb(guess) : below));
            if (!next.equals(reached)) {
                reached = Rivals.distinct(scene, next);
                if (reached.isEmpty()) {
                    log.fail(next.get(0).missed().orElseThrow());
                    break;
                }
                log.end(Summary.of(scene, reached.get(0).trajectory()));
                log.keep(stage.height(), reached.get(0)::trajectory);
            }
        }
        return reached;
    }

    /** Judges the first extremal. The others, and the direct solutions that were left, are its rivals. */
    private boolean certify(List<Attempt> extremals, List<Attempt> left) {
        Scene scene = direct.scene();
        log.begin("certificate");
        Trajectory extremal = extremals.get(0).trajectory();
        Solution draft = Solutions.of(scene, extremal);
        Certificate certificate = certifier.certify(draft, scene.toolkit());
        List<Optimum> optima = new ArrayList<>();
        extremals.forEach(other -> optima.add(Solutions.optimum(scene, other.trajectory(), true)));
        left.forEach(other -> optima.add(Solutions.optimum(scene, other.trajectory(), false)));
        List<Sensitivity> sensitivities = certificate.passed() ? Sensitivities.of(scene, extremal) : List.of();
        log.keepSolution(
                certificate.passed()
                        ? Log.Height.OPTIMAL
                        : certificate.feasible() ? Log.Height.FEASIBLE : Log.Height.REFUSED,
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
        } else {
            log.fail(certificate.checks().stream()
                    .filter(check -> !check.passed())
                    .map(check -> String.format(
                            Locale.ROOT,
                            "%s is %.2g, over %.2g (%s)",
                            check.name(),
                            check.value(),
                            check.tolerance(),
                            check.where()))
                    .collect(Collectors.joining("; ")));
        }
        return certificate.passed();
    }
}
