package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.guess.Candidate;
import org.stickney.optimizer.guess.ConicSearch;
import org.stickney.optimizer.guess.PatchedConics;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.Trajectory;
import org.stickney.optimizer.model.Workers;
import org.stickney.optimizer.problem.DirectProblem;
import org.stickney.optimizer.structure.Pruning;
import org.stickney.optimizer.structure.Relaxation;

/** The ladder up to explicit arcs and real moons, for an optimizer that brings its own top rung. */
public final class LowerRungs {
    private static final int WAVE = 4;
    private static final int WAVES = 3;
    private static final int SKETCHED = 0;
    private static final int RELAXED = 1;
    private static final int JUDGED = 2;

    private final Scene scene;
    private final Workers workers;
    private final Certifier certifier;
    private final Direct direct;
    private final Log log;

    /** The rung above these. */
    public interface Top {
        String name();

        /** Turns explicit arcs with costates into a path that flies the mission. It may throw a {@link Miss}. */
        Reached climb(Trajectory below);
    }

    /**
     * What the top rung made.
     *
     * @param arcs corrects each arc that is read from the trajectory's cells
     * @param remark for the record of the ladder
     */
    public record Reached(Trajectory trajectory, UnaryOperator<Arc> arcs, String remark) {}

    /** Why the top rung reached nothing. */
    public static final class Miss extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Miss(String reason) {
            super(reason, null, false, false);
        }
    }

    /** The checkpoint runs often, on any thread, and may throw a {@link Ladder.Stop}. */
    public LowerRungs(Scene scene, Workers workers, Certifier certifier, Consumer<Rung> progress, Runnable checkpoint) {
        this.scene = scene;
        this.workers = workers;
        this.certifier = certifier;
        direct = new Direct(scene, 1, checkpoint);
        log = new Log(scene, progress);
    }

    /** The solution is at best feasible, and then has no failure. */
    public Solution climb(Top top, Optional<Solution> guess, List<Service> services) {
        boolean flies = false;
        try {
            flies = (guess.isPresent() && resume(guess.get(), top)) || search(top);
        } catch (Ladder.Stop stop) {
            log.stop(String.valueOf(stop.getMessage()));
        }
        Solution kept = log.solution(services);
        return new Solution(
                flies ? Status.FEASIBLE : Status.FAILED,
                kept.mission(),
                kept.totals(),
                kept.events(),
                kept.arcs(),
                kept.certificate(),
                kept.ladder(),
                flies ? Optional.empty() : kept.failure(),
                services);
    }

    private boolean resume(Solution earlier, Top top) {
        log.begin("guess");
        Optional<Trajectory> guess;
        try {
            guess = Restart.of(scene, earlier).map(read -> Relaxation.relax(scene, read));
        } catch (PropagationException e) {
            guess = Optional.empty();
        }
        log.end(guess.isPresent() ? "read" : "holds no path that can be flown");
        return guess.isPresent() && climbFrom(List.of(guess.get()), 10 * Direct.WARM, top);
    }

    private boolean search(Top top) {
        log.begin("conic arcs");
        List<Candidate> candidates = new ConicSearch(scene, direct.checkpoint()).minima(workers);
        if (candidates.isEmpty()) {
            log.fail("no conic arc or spiral joins the targets within the dates and durations allowed");
            return false;
        }
        log.end(Summary.count(candidates.size(), "local minimum", "local minima"));
        for (int first = 0; first < Math.min(WAVES * WAVE, candidates.size()); first += WAVE) {
            log.begin("patched conics");
            List<Trajectory> sketches = workers
                    .run(candidates.stream()
                            .skip(first)
                            .limit(WAVE)
                            .map(candidate -> (Supplier<List<Trajectory>>) () -> sketches(candidate))
                            .toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            if (sketches.isEmpty()) {
                log.fail("no hyperbola fits the orbits asked for");
                continue;
            }
            log.end(Summary.count(sketches.size(), "sketch", "sketches"));
            if (climbFrom(sketches, Direct.COLD, top)) {
                return true;
            }
        }
        return false;
    }

    private List<Trajectory> sketches(Candidate candidate) {
        try {
            return new PatchedConics(scene, candidate, direct.checkpoint()).sketches();
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return List.of();
        }
    }

    private boolean climbFrom(List<Trajectory> sketches, double level, Top top) {
        log.keep(SKETCHED, () -> DirectProblem.lay(scene, sketches.get(0)));
        log.begin("direct");
        List<Attempt> attempts = new ArrayList<>(workers.run(sketches.stream()
                .map(sketch -> (Supplier<Attempt>) () -> Attempt.of(sketch, start -> direct.solve(start, level)))
                .toList()));
        attempts.sort(Attempt.BEST_FIRST);
        return passes(attempts.get(0))
                && attempts.stream()
                        .filter(Attempt::succeeded)
                        .anyMatch(attempt -> climbStages(attempt.trajectory(), top));
    }

    private boolean climbStages(Trajectory start, Top top) {
        Trajectory reached = start;
        for (Stage stage : List.of(new ArcsStage(direct), new PhasingStage(direct, workers))) {
            if (stage.applies(reached)) {
                log.begin(stage.name());
                Attempt attempt = Attempt.of(reached, stage::climb);
                if (!passes(attempt)) {
                    return false;
                }
                reached = attempt.trajectory();
            }
        }
        log.begin(top.name());
        try {
            return certify(top.climb(Pruning.prune(scene, reached, ArcsStage.COLLAPSED)));
        } catch (Miss | PropagationException | CoverageException | MathRuntimeException e) {
            log.fail(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private boolean passes(Attempt attempt) {
        if (attempt.succeeded()) {
            log.end(Summary.of(scene, attempt.trajectory()));
            log.keep(RELAXED, attempt::trajectory);
        } else {
            log.fail(attempt.missed().orElseThrow());
        }
        return attempt.succeeded();
    }

    private boolean certify(Reached reached) {
        log.end(Summary.of(scene, reached.trajectory()) + "; " + reached.remark());
        log.begin("certificate");
        Solution read = Solutions.of(scene, reached.trajectory());
        List<Arc> arcs = read.arcs().stream().map(reached.arcs()).toList();
        Certificate certificate = certifier.certify(with(read, arcs, Optional.empty()), scene.toolkit());
        log.keepSolution(
                certificate.feasible() ? JUDGED + 1 : JUDGED, () -> with(read, arcs, Optional.of(certificate)));
        if (certificate.feasible()) {
            log.end("passed the checks of feasibility");
        } else {
            log.fail(certificate.checks().stream()
                    .filter(check -> !check.passed() && check.kind() == Certificate.Kind.FEASIBILITY)
                    .map(check -> check.name() + " fails (" + check.where() + ")")
                    .collect(Collectors.joining("; ")));
        }
        return certificate.feasible();
    }

    /** Where the timeline ends on an arc, the corrected arc has the final mass. */
    private Solution with(Solution read, List<Arc> arcs, Optional<Certificate> certificate) {
        Optional<Solution.Totals> totals = read.totals();
        Arc last = arcs.isEmpty() ? null : arcs.get(arcs.size() - 1);
        if (last != null && last.engine().isPresent() && last.step() == scene.steps() - 1) {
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
