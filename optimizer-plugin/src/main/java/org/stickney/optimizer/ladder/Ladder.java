package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.guess.Candidate;
import org.stickney.optimizer.guess.ConicSearch;
import org.stickney.optimizer.guess.PatchedConics;
import org.stickney.optimizer.indirect.Relaxation;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.DirectProblem;

/** One solve: rival sketches are optimised directly, and the best of them are carried up to a certified extremal. */
final class Ladder {
    /** How many minima of the conic search are optimised together, and how many such waves there may be. */
    private static final int WAVE = 8;

    private static final int WAVES = 3;
    /** A minimum joins a wave if it costs at most this factor more than the first. */
    private static final double RIVAL = 1.3;
    /** The same for the best minimum of the other family, and for spirals, whose costs are rougher. */
    private static final double ROUGH_RIVAL = 1.8;

    /** The same where low-thrust escapes or captures make each start dear, and are much of every cost. */
    private static final double CLOSE_RIVAL = 1.1;

    /** A minimum that costs this factor more than the first is not tried at all. */
    private static final double HOPELESS = 4;

    /** Beyond this many revolutions, a spiral that averaging cannot start is not tried from its sketches. */
    private static final int TOO_MANY_TURNS = 40;

    private final Problem problem;
    private final Workers workers;
    private final Runnable checkpoint;
    private final Direct direct;
    private final Log log;
    private final Ascent ascent;

    /** Thrown by the checkpoint to end a solve. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stop(String reason) {
            super(reason, null, false, false);
        }
    }

    Ladder(Direct direct, Workers workers, Finish finish, Log log) {
        this.direct = direct;
        this.workers = workers;
        this.log = log;
        problem = direct.problem();
        checkpoint = direct.checkpoint();
        ascent = new Ascent(direct, workers, finish, log);
    }

    Solution climb(SolveOptions options, List<Service> services) {
        try {
            boolean done = options.guess().map(this::resume).orElse(false)
                    || (options.guessOnly() && options.guess().isPresent());
            if (!done && !new ApsidalStart(direct, workers, ascent, log).climb()) {
                climbFromNothing();
            }
        } catch (Stop stop) {
            log.stop(String.valueOf(stop.getMessage()));
        }
        return log.solution(ascent.finish().claim(), services);
    }

    private boolean resume(Solution earlier) {
        log.begin("guess");
        Optional<Trajectory> read;
        try {
            read = Restart.of(problem, earlier);
        } catch (PropagationException e) {
            read = Optional.empty();
        }
        if (read.isEmpty()) {
            log.fail("it holds no path that can be flown");
            return false;
        }
        log.end("read");
        Trajectory guess = read.get();
        log.keep(Log.Height.INITIAL_GUESS, () -> DirectProblem.lay(problem, guess));
        if (earlier.status() == Status.OPTIMAL && ascent.finish().fromNeighbour(guess)) {
            return true;
        }
        Trajectory loose = Neighbour.loosen(Relaxation.relax(problem, guess));
        log.begin("direct");
        return ascent.from(List.of(Attempt.of(loose, start -> direct.solve(start, 10 * Direct.WARM))));
    }

    private void climbFromNothing() {
        log.begin("conic arcs");

        List<Candidate> candidates = new ArrayList<>(new ConicSearch(problem, checkpoint).minima(workers));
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
        int turns = candidates.get(0).turns();
        List<Candidate> spirals = turns > Trajectory.MANY_TURNS
                ? candidates
                : candidates.stream().filter(Candidate::isHybrid).toList();
        if (!spirals.isEmpty() && (climbSpirals(spirals) || turns > TOO_MANY_TURNS)) {
            return;
        }
        double cheapest = candidates.get(0).cost();
        candidates.removeIf(candidate -> candidate.cost() > HOPELESS * cheapest);
        for (int wave = 0; wave < WAVES && !candidates.isEmpty(); wave++) {
            if (climbWave(nextWave(candidates))) {
                return;
            }
        }
    }

    /** The averaged problem stands for the direct one. If its arcs lead nowhere, it is the direct problem's guess. */
    private boolean climbSpirals(List<Candidate> candidates) {
        log.begin("averaged");
        // Spirals about one body differ only in their counts of revolutions, which averaging sets free.
        List<Candidate> rivals =
                candidates.get(0).unwinds() ? nextWave(new ArrayList<>(candidates)) : candidates.subList(0, 1);
        List<Trajectory> sketches = workers.map(rivals, this::sketches).stream()
                .flatMap(found -> found.stream().limit(1))
                .toList();
        if (sketches.isEmpty()) {
            log.fail("no spiral fits the orbits asked for");
            return false;
        }
        log.keep(Log.Height.INITIAL_GUESS, () -> DirectProblem.lay(problem, sketches.get(0)));
        List<Attempt> means = workers.map(sketches, sketch -> Attempt.of(sketch, direct::average));
        Attempt mean = Collections.min(means, Attempt.BEST_FIRST);
        boolean certified = ascent.from(means);
        if (certified || !mean.succeeded()) {
            return certified;
        }
        log.begin("direct");
        return ascent.from(List.of(Attempt.of(mean.trajectory(), guess -> direct.solve(guess, 10 * Direct.WARM))));
    }

    /** Takes the cheapest candidates, with a place kept for the other family, whose costs do not compare well. */
    private static List<Candidate> nextWave(List<Candidate> candidates) {
        Candidate first = candidates.get(0);
        List<Candidate> wave = new ArrayList<>(List.of(first));
        double widest = first.unwinds() ? CLOSE_RIVAL : ROUGH_RIVAL;
        candidates.stream()
                .filter(other -> other.spirals() != first.spirals() && other.cost() <= widest * first.cost())
                .findFirst()
                .ifPresent(wave::add);
        for (Candidate other : candidates) {
            double factor = first.spirals() && other.spirals() ? widest : Math.min(widest, RIVAL);
            if (wave.size() < WAVE && !wave.contains(other) && other.cost() <= factor * first.cost()) {
                wave.add(other);
            }
        }
        candidates.removeAll(wave);
        return wave;
    }

    private boolean climbWave(List<Candidate> wave) {
        log.begin("patched conics");
        List<List<Trajectory>> sketches = workers.map(wave, this::sketches).stream()
                .filter(rivals -> !rivals.isEmpty())
                .toList();
        if (sketches.isEmpty()) {
            log.fail("no hyperbola fits the orbits asked for");
            return false;
        }
        log.end(Summary.count(sketches.size(), "sketch", "sketches"));
        log.keep(
                Log.Height.INITIAL_GUESS,
                () -> DirectProblem.lay(problem, sketches.get(0).get(0)));
        log.begin("direct");
        List<Attempt> attempts = new ArrayList<>(workers.map(sketches, rivals -> optimise(rivals.get(0))));
        Attempt best = Collections.min(attempts, Attempt.BEST_FIRST);
        if (best.succeeded()) {
            log.keep(Log.Height.FIRST_DIRECT, best::trajectory);
        }
        List<Trajectory> winners = sketches.get(attempts.indexOf(best));
        attempts.addAll(workers.map(winners.subList(1, winners.size()), this::optimise));
        return ascent.from(attempts);
    }

    private List<Trajectory> sketches(Candidate candidate) {
        try {
            List<Trajectory> sketches = new ArrayList<>(new PatchedConics(problem, candidate, checkpoint).sketches());
            if (problem.mission().timeline().stream().anyMatch(Step.Impulses.class::isInstance)) {
                sketches.add(Relaxation.relax(problem, sketches.get(0)));
            }
            return sketches;
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            Trace.solve("no sketch: %s", String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    private Attempt optimise(Trajectory sketch) {
        return FreeSteering.solve(direct, sketch);
    }
}
