package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Objective;
import org.stickney.api.optimizer.Until;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.patching.PatchedConics;
import org.stickney.optimizer.search.Candidate;
import org.stickney.optimizer.search.GlobalSearch;
import org.stickney.optimizer.search.legs.LegModels;
import org.stickney.optimizer.transcription.DirectProblem;

/** The foot of the ladder: rounds of the global search, whose candidates are optimised directly, in waves. */
final class ColdStart {
    /** The most candidates that are optimised together, and the most such waves in a round. */
    private static final int WAVE = 8;

    private static final int WAVES = 3;

    /** The cells that the meshes of a wave may have in all, in the first round. It always has room for two. */
    private static final int WAVE_CELLS = 900;

    /** So many cells take about a second. */
    private static final int SMALL_WAVE_CELLS = 500;

    /** The best candidate of the other kind, conics or shapes, joins a wave if it costs at most this factor more. */
    private static final double OTHER_KIND = 1.8;

    /** A candidate that costs this factor more than the first is not tried at all. */
    private static final double HOPELESS = 4;

    /** The same after the first wave, where delta-v is the objective and so the search's best is a fair measure. */
    private static final double FAR_DEARER = 2;

    /** Beyond this many revolutions, a spiral that averaging cannot start is not tried from its guesses. */
    private static final int TOO_MANY_TURNS = 40;

    /** Laying the initial guess of a longer spiral on a mesh, only to save it, would cost as much as solving it averaged. */
    private static final int LAID_TURNS = 150;

    /** The least heap that shooting needs. Half of what a spiral with J2 and eclipses was measured to hold. */
    private static final long BYTES_PER_TURN = 95_000;

    private final Problem problem;
    private final Direct direct;
    private final Workers workers;
    private final Ascent ascent;
    private final Log log;
    private final GlobalSearch search;
    private final List<Candidate> tried = new ArrayList<>();

    /** The first of the wave that gave the best certified solution. */
    private @Nullable Candidate leader;

    /** A candidate with its initial guesses, the likeliest first. */
    private record Start(Candidate candidate, List<Trajectory> guesses) {}

    ColdStart(Direct direct, Workers workers, Ascent ascent, Log log) {
        this.direct = direct;
        this.workers = workers;
        this.ascent = ascent;
        this.log = log;
        problem = direct.problem();
        search = new GlobalSearch(problem, LegModels.with(problem.toolkit().legModels()), workers, direct.checkpoint());
    }

    /** Each round goes on to a certificate before the next begins, so that more of them never give a worse result. */
    void climb(int effort) {
        for (int round = 0; round < effort; round++) {
            List<Candidate> candidates = new ArrayList<>(search());
            Candidate known = leader;
            double cheapest =
                    candidates.stream().mapToDouble(Candidate::cost).min().orElse(0);
            candidates.removeIf(candidate -> candidate.cost() - candidate.uncertainty() > HOPELESS * cheapest
                    || tried.stream().anyMatch(candidate::repeats)
                    || (known != null && !candidate.competesWith(known)));
            if (log.stopsBy(Until.PATCHED_CONICS)) {
                new EarlyEstimate(problem, log)
                        .from(candidates, candidate -> start(candidate).guesses());
                continue;
            }
            climbWaves(candidates, WAVE_CELLS << round);
            Candidate best = leader;
            long left = candidates.stream()
                    .filter(other -> best != null && other.competesWith(best))
                    .count();
            if (round == effort - 1 && left > 0) {
                log.limit(
                        Summary.count((int) left, "candidate", "candidates")
                                + " within the search's error of the best did not go on to full gravity; more effort would take more");
            }
        }
    }

    private List<Candidate> search() {
        log.begin("conic arcs");
        List<Candidate> candidates = search.round();
        if (candidates.isEmpty()) {
            log.fail("no conic arc or spiral joins the targets within the dates and durations allowed"
                    + search.unflown().map(leg -> ": there is none " + leg).orElse(""));
        } else {
            log.end(String.format(
                    Locale.ROOT,
                    "%s; the best about %.3f km/s, leaving %s",
                    Summary.count(candidates.size(), "local minimum", "local minima"),
                    candidates.get(0).deltaV() / 1000,
                    Summary.day(candidates.get(0).departure())));
        }
        log.cover(search.coverage());
        candidates.forEach(candidate -> Trace.solve("candidate %s", candidate));
        return candidates;
    }

    /** Takes candidates from the list until a wave is certified. */
    private void climbWaves(List<Candidate> candidates, int cells) {
        for (int count = 0; count < WAVES && !candidates.isEmpty(); count++) {
            Candidate first = candidates.get(0);
            if (count > 0 && isFarDearer(first.deltaV() - first.uncertainty())) {
                return;
            }
            List<Candidate> wave = wave(candidates);
            boolean averages = count == 0 && first.spiralTurns() > Trajectory.MANY_TURNS;
            // Spirals about one body differ only in their counts of revolutions, which averaging sets free.
            boolean certified = averages
                    && climbSpirals(
                            first.hasEscapeSpiral() ? wave.subList(0, Math.min(2, wave.size())) : List.of(first));
            if (!certified && first.spiralTurns() > TOO_MANY_TURNS) {
                return;
            }
            List<Candidate> taken = certified ? wave : new ArrayList<>();
            certified = certified || climbWave(wave, candidates, cells, taken);
            candidates.removeAll(taken);
            tried.addAll(taken);
            if (certified) {
                if (count > 0 && !first.competesWith(tried.get(0))) {
                    log.limit(String.format(
                            Locale.ROOT,
                            "the search's best candidate, of about %.3f km/s, could not be solved, so a better optimum may exist",
                            tried.get(0).deltaV() / 1000));
                }
                leader = leader == null || first.cost() < leader.cost() ? first : leader;
                return;
            }
        }
    }

    /** The candidates that might be the best, with the best of each kind first, since their costs compare badly. */
    private static List<Candidate> wave(List<Candidate> candidates) {
        Candidate first = candidates.get(0);
        List<Candidate> wave = new ArrayList<>(List.of(first));
        List<Candidate> eligible = candidates.stream()
                .filter(other -> other.kind() == first.kind() || !first.hasEscapeSpiral())
                .toList();
        for (Candidate other : eligible) {
            boolean near = other.competesWith(first)
                    || (other.thrusts() != first.thrusts() && other.cost() <= OTHER_KIND * first.cost());
            if (near && wave.stream().noneMatch(taken -> taken.kind() == other.kind())) {
                wave.add(other);
            }
        }
        // A shape and a conic with the same dates mostly lead to one optimum, so other dates come before the second.
        for (boolean newDates : new boolean[] {true, false}) {
            for (Candidate other : eligible) {
                if (wave.size() < WAVE
                        && !wave.contains(other)
                        && competes(other, wave)
                        && !(newDates
                                && wave.stream()
                                        .anyMatch(taken ->
                                                taken.thrusts() != other.thrusts() && taken.sharesDatesWith(other)))) {
                    wave.add(other);
                }
            }
        }
        return wave;
    }

    /** With the first of a wave, or with the best of its own kind there. */
    private static boolean competes(Candidate other, List<Candidate> wave) {
        return other.competesWith(wave.get(0))
                || wave.stream()
                        .filter(taken -> taken.thrusts() == other.thrusts())
                        .limit(1)
                        .anyMatch(other::competesWith);
    }

    /** The averaged problem stands for the direct one. If its arcs lead nowhere, it is the direct problem's guess. */
    private boolean climbSpirals(List<Candidate> wave) {
        log.begin("averaged");
        int turns = wave.get(0).spiralTurns();
        requireMemory(turns);
        List<Trajectory> guesses = workers.map(wave, this::start).stream()
                .flatMap(start -> start.guesses().stream().limit(1))
                .toList();
        if (guesses.isEmpty()) {
            log.fail("no spiral fits the orbits asked for");
            return false;
        }
        if (turns <= LAID_TURNS) {
            log.keep(Log.Height.INITIAL_GUESS, () -> DirectProblem.lay(problem, guesses.get(0)));
        }
        List<Attempt> means = workers.map(guesses, guess -> Attempt.of(guess, start -> direct.average(start, false)));
        Attempt mean = Collections.min(means, Attempt.BEST_FIRST);
        boolean certified = ascent.from(means);
        if (certified || !mean.succeeded()) {
            return certified;
        }
        // The best count of revolutions may be just too few in the full dynamics.
        log.begin("averaged");
        if (ascent.from(List.of(Attempt.of(guesses.get(means.indexOf(mean)), start -> direct.average(start, true))))) {
            log.limit("the best count of revolutions could not be solved, so the next one was taken");
            return true;
        }
        if (cells(mean.trajectory()) > Direct.MOST_CELLS) {
            return false;
        }
        log.begin("direct");
        return ascent.from(List.of(Attempt.of(mean.trajectory(), guess -> direct.solve(guess, 10 * Direct.WARM))));
    }

    private void requireMemory(int turns) {
        long heap = Runtime.getRuntime().maxMemory();
        long least = turns * BYTES_PER_TURN;
        if (least > heap && !log.stopsBy(Until.DIRECT)) {
            throw new Ladder.Stop("a spiral of about " + turns + " revolutions would run out of memory in a heap of "
                    + (heap >> 20) + " MB; raise it with -Xmx" + ((4 * least) >> 20)
                    + "m, or take an estimate with --until averaged");
        }
    }

    /** Solves as many of a wave as fit in some cells, and adds them to a list. */
    private boolean climbWave(List<Candidate> wave, List<Candidate> all, int cells, List<Candidate> taken) {
        log.begin("patched conics");
        List<Start> starts = new ArrayList<>();
        int room = cells;
        for (Start start : workers.map(wave, this::start)) {
            int size = start.guesses().isEmpty() ? 0 : cells(start.guesses().get(0));
            if (starts.size() < 2 || size <= room) {
                taken.add(start.candidate());
                room -= size;
                start.guesses().stream().findFirst().ifPresent(guess -> starts.add(start));
            }
        }
        if (taken.size() == wave.size() && problem.schedule().dependsOnDate()) {
            addOtherWindows(starts, all, room - (cells - SMALL_WAVE_CELLS), taken);
        }
        if (starts.isEmpty()) {
            log.fail("no hyperbola fits the orbits asked for");
            return false;
        }
        log.end(Summary.count(starts.size(), "initial guess", "initial guesses"));
        log.keep(
                Log.Height.INITIAL_GUESS,
                () -> DirectProblem.lay(problem, starts.get(0).guesses().get(0)));

        log.begin("direct");
        List<Attempt> attempts = new ArrayList<>(
                workers.map(starts, start -> optimise(start.guesses().get(0))));
        Attempt best = Collections.min(attempts, Attempt.BEST_FIRST);
        if (best.succeeded()) {
            log.keep(Log.Height.FIRST_DIRECT, best::trajectory);
        }
        List<Trajectory> winners = starts.get(attempts.indexOf(best)).guesses();
        int others = Math.min(winners.size() - 1, cells / 2 / Math.max(1, cells(winners.get(0))) / 2 * 2);
        attempts.addAll(workers.map(winners.subList(1, 1 + others), this::optimise));
        boolean certified = ascent.from(attempts);
        Candidate first = starts.get(0).candidate();
        if (certified
                && !attempts.get(0).succeeded()
                && best.succeeded()
                && starts.get(attempts.indexOf(best)).candidate().cost() > first.cost() + first.uncertainty()) {
            log.limit(String.format(
                    Locale.ROOT,
                    "the search's best candidate, of about %.3f km/s, could not be solved, so a better optimum may exist",
                    first.deltaV() / 1000));
        }
        return certified;
    }

    /** Fills a small wave with the best candidates of other dates. They cannot win, but the table of optima shows them. */
    private void addOtherWindows(List<Start> starts, List<Candidate> all, int cells, List<Candidate> taken) {
        int room = cells;
        for (Candidate other : all) {
            if (starts.size() < WAVE
                    && room > 0
                    && other.spiralTurns() <= Trajectory.MANY_TURNS
                    && taken.stream().noneMatch(other::sharesDatesWith)) {
                Start start = start(other);
                room -= start.guesses().isEmpty() ? 0 : cells(start.guesses().get(0));
                if (room >= 0 && !start.guesses().isEmpty()) {
                    starts.add(start);
                    taken.add(other);
                }
            }
        }
    }

    private int cells(Trajectory guess) {
        try {
            return DirectProblem.cells(problem, guess);
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return 0;
        }
    }

    private Start start(Candidate candidate) {
        try {
            return new Start(candidate, new PatchedConics(problem, candidate, direct.checkpoint()).guesses());
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            Trace.solve("no initial guess: %s", String.valueOf(e.getMessage()));
            return new Start(candidate, List.of());
        }
    }

    private Attempt optimise(Trajectory guess) {
        Trace.solve("guess %s", guess);
        Attempt attempt = Attempt.of(guess, start -> direct.solve(start, Direct.COLD));
        return attempt.succeeded() && isFarDearer(attempt.trajectory().deltaV())
                ? Attempt.failed(
                        attempt.trajectory(),
                        String.format(
                                Locale.ROOT,
                                "the path found costs far more than the search's %.3f km/s",
                                tried.get(0).deltaV() / 1000),
                        Double.POSITIVE_INFINITY)
                : attempt;
    }

    /** Why the best candidate failed tells an analyst more than a certificate for a path that nobody would fly. */
    private boolean isFarDearer(double deltaV) {
        double factor = problem.mission().objective() == Objective.MIN_DELTA_V ? FAR_DEARER : HOPELESS;
        return !tried.isEmpty()
                && deltaV > factor * (tried.get(0).deltaV() + tried.get(0).uncertainty());
    }
}
