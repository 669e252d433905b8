package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.guess.Candidate;
import org.stickney.optimizer.guess.ConicSearch;
import org.stickney.optimizer.guess.PatchedConics;
import org.stickney.optimizer.linear.Trace;
import org.stickney.optimizer.model.Piece;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.Trajectory;
import org.stickney.optimizer.model.Workers;
import org.stickney.optimizer.problem.DirectProblem;
import org.stickney.optimizer.structure.Relaxation;

/** One solve: rival sketches are optimised directly, and the best of them is carried up to a certified extremal. */
public final class Ladder {
    /** How many minima of the conic search are optimised together, and how many such waves there may be. */
    private static final int WAVE = 4;

    private static final int WAVES = 3;
    /** A minimum joins a wave if it costs at most this factor more than the first of its family. */
    private static final double RIVAL = 1.3;

    private static final double OTHER_FAMILY = 2;
    private static final int SKETCHED = 0;
    private static final int STALLED = 1;
    private static final int DIRECT = 2;
    private static final int JUDGED = 10;

    private final Scene scene;
    private final Workers workers;
    private final Certifier certifier;
    private final Runnable checkpoint;
    private final Direct direct;
    private final Log log;

    /** Thrown by the checkpoint to end a solve. */
    public static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Stop(String reason) {
            super(reason, null, false, false);
        }
    }

    /** The checkpoint runs often, on any thread. */
    public Ladder(Scene scene, Workers workers, Certifier certifier, Consumer<Rung> progress, Runnable checkpoint) {
        this.scene = scene;
        this.workers = workers;
        this.certifier = certifier;
        this.checkpoint = checkpoint;
        direct = new Direct(scene, 1, checkpoint);
        log = new Log(scene, progress);
    }

    public Solution climb(Optional<Solution> guess, List<Service> services) {
        try {
            if (!guess.map(this::resume).orElse(false)) {
                climbFromNothing();
            }
        } catch (Stop stop) {
            log.stop(String.valueOf(stop.getMessage()));
        }
        return log.solution(services);
    }

    private boolean resume(Solution earlier) {
        log.begin("guess");
        Optional<Trajectory> guess;
        try {
            guess = Restart.of(scene, earlier);
        } catch (PropagationException e) {
            guess = Optional.empty();
        }
        log.end(guess.isPresent() ? "read" : "holds no path that can be flown");
        if (guess.isEmpty()) {
            return false;
        }
        log.keepSolution(
                SKETCHED,
                () -> Solutions.of(
                        scene,
                        DirectProblem.lay(scene, Restart.of(scene, earlier).orElseThrow())));
        Trajectory loose = Relaxation.relax(scene, guess.get())
                .flatMap(piece -> List.of(
                        piece instanceof Piece.Node node && node.clock().isPresent()
                                ? node.with(new Piece.Clock(node.time(), false))
                                : piece));
        log.begin("direct");
        return finish(List.of(Attempt.of(loose, start -> direct.solve(start, 10 * Direct.WARM))));
    }

    private void climbFromNothing() {
        log.begin("conic arcs");
        List<Candidate> candidates = new ArrayList<>(new ConicSearch(scene, checkpoint).minima(workers));
        if (candidates.isEmpty()) {
            log.fail("no conic arc or spiral joins the targets within the dates and durations allowed");
            return;
        }
        log.end(String.format(
                Locale.ROOT,
                "%s; the best about %.3f km/s, leaving %s",
                Summary.count(candidates.size(), "local minimum", "local minima"),
                candidates.get(0).deltaV() / 1000,
                Summary.day(candidates.get(0).departure())));
        candidates.forEach(candidate -> Trace.solve(
                "conic minimum %.1f m/s, leaving %s%s",
                candidate.cost(), Summary.day(candidate.departure()), candidate.spirals() ? ", spiral" : ""));
        for (int wave = 0; wave < WAVES && !candidates.isEmpty(); wave++) {
            if (climbWave(nextWave(candidates))) {
                return;
            }
        }
    }

    /** Takes the cheapest candidates, with a place kept for the other family, whose costs do not compare well. */
    private static List<Candidate> nextWave(List<Candidate> candidates) {
        Candidate first = candidates.get(0);
        List<Candidate> wave = new ArrayList<>(List.of(first));
        candidates.stream()
                .filter(other -> other.spirals() != first.spirals() && other.cost() <= OTHER_FAMILY * first.cost())
                .findFirst()
                .ifPresent(wave::add);
        for (Candidate other : candidates) {
            if (wave.size() < WAVE
                    && !wave.contains(other)
                    && other.cost() <= (other.spirals() ? RIVAL * RIVAL : RIVAL) * first.cost()) {
                wave.add(other);
            }
        }
        candidates.removeAll(wave);
        return wave;
    }

    private boolean climbWave(List<Candidate> wave) {
        log.begin("patched conics");
        List<List<Trajectory>> sketches = new ArrayList<>(workers.run(wave.stream()
                .map(candidate -> (Supplier<List<Trajectory>>) () -> sketches(candidate))
                .toList()));
        sketches.removeIf(List::isEmpty);
        if (sketches.isEmpty()) {
            log.fail("no hyperbola fits the orbits asked for");
            return false;
        }
        log.end(Summary.count(sketches.size(), "sketch", "sketches"));
        log.keep(SKETCHED, () -> DirectProblem.lay(scene, sketches.get(0).get(0)));
        log.begin("direct");
        List<Attempt> attempts = new ArrayList<>(
                optimise(sketches.stream().map(rivals -> rivals.get(0)).toList()));
        List<Trajectory> winners = sketches.get(attempts.indexOf(Collections.min(attempts, Attempt.BEST_FIRST)));
        attempts.addAll(optimise(winners.subList(1, winners.size())));
        attempts.sort(Attempt.BEST_FIRST);
        return finish(attempts);
    }

    private List<Trajectory> sketches(Candidate candidate) {
        try {
            List<Trajectory> sketches = new ArrayList<>(new PatchedConics(scene, candidate, checkpoint).sketches());
            if (scene.mission().timeline().stream().anyMatch(Step.Impulses.class::isInstance)) {
                sketches.add(Relaxation.relax(scene, sketches.get(0)));
            }
            return sketches;
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return List.of();
        }
    }

    private List<Attempt> optimise(List<Trajectory> sketches) {
        return workers.run(sketches.stream()
                .map(sketch -> (Supplier<Attempt>) () -> Attempt.of(sketch, start -> direct.solve(start, Direct.COLD)))
                .toList());
    }

    /** Ends the direct rung, and carries its solutions upwards, the best first, until one is certified. */
    private boolean finish(List<Attempt> attempts) {
        Attempt best = attempts.get(0);
        if (!best.succeeded()) {
            if (Double.isFinite(best.error())) {
                log.keep(STALLED, best::trajectory);
            }
            log.fail(best.missed().orElseThrow());
            return false;
        }
        List<Attempt> solved = attempts.stream().filter(Attempt::succeeded).toList();
        log.end(Summary.of(scene, best.trajectory()) + "; " + solved.size() + " of " + attempts.size() + " converged");
        log.keep(DIRECT, best::trajectory);
        return solved.stream().anyMatch(attempt -> climbStages(attempt.trajectory()));
    }

    private boolean climbStages(Trajectory start) {
        List<Stage> stages =
                List.of(new ArcsStage(direct), new PhasingStage(direct, workers), new ExtremalStage(direct));
        Trajectory reached = start;
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            log.begin(stage.name());
            Attempt attempt =
                    Attempt.of(reached, below -> stage.applies(below) ? stage.climb(below) : Attempt.solved(below, 0));
            if (!attempt.succeeded()) {
                log.fail(attempt.missed().orElseThrow());
                return false;
            }
            if (!attempt.trajectory().equals(reached)) {
                log.end(Summary.of(scene, attempt.trajectory()));
                log.keep(DIRECT + 1 + i, attempt::trajectory);
            }
            reached = attempt.trajectory();
        }
        return certify(Solutions.of(scene, reached));
    }

    private boolean certify(Solution draft) {
        log.begin("certificate");
        Certificate certificate = certifier.certify(draft, scene.toolkit());
        Solution judged = new Solution(
                draft.status(),
                draft.mission(),
                draft.totals(),
                draft.events(),
                draft.arcs(),
                Optional.of(certificate),
                List.of(),
                Optional.empty(),
                List.of());
        log.keepSolution(JUDGED + (certificate.passed() ? 2 : certificate.feasible() ? 1 : 0), () -> judged);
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
