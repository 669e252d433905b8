package org.stickney.sweeps;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.Jobs;
import org.stickney.api.job.ProviderException;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Solution;
import org.stickney.common.SolutionFiles;

/**
 * Solves chains, any number at once. A guess is always read back from its file's bytes, so a case does not depend on
 * whether its neighbour was solved just now, before a restart, or on another machine.
 */
final class ChainSolver {
    private final Jobs jobs;
    private final Documents documents;
    private final Settings settings;
    private final Ephemeris ephemeris;

    /** The ephemeris has the kernels laid over it. */
    ChainSolver(Jobs jobs, Documents documents, Settings settings, Ephemeris ephemeris) {
        this.jobs = jobs;
        this.documents = documents;
        this.settings = settings;
        this.ephemeris = ephemeris;
    }

    private record Trial(Row row, Optional<Solution> solution) {}

    /** Hands on each outcome as soon as it is known. */
    void solve(Chain chain, Consumer<Outcome> sink) throws InterruptedException {
        Map<Integer, byte[]> solved = new HashMap<>(chain.known());
        for (Chain.Link link : chain.links()) {
            long start = System.nanoTime();
            Trial trial = solve(link, solved, chain.round() == 0);
            byte[] document = trial.solution().map(documents::write).orElse(new byte[0]);
            if (trial.row().solved()) {
                solved.put(link.index(), document);
            }
            sink.accept(
                    new Outcome(link.index(), chain.round(), trial.row(), document, (System.nanoTime() - start) / 1e9));
        }
    }

    private Trial solve(Chain.Link link, Map<Integer, byte[]> solved, boolean mayStartCold)
            throws InterruptedException {
        Mission mission = documents.read(link.mission()).mission();
        SolveOptions plain = SolveOptions.defaults().withThreads(1);
        SolveOptions options = settings.timeLimit() == null ? plain : plain.withTimeLimit(settings.timeLimit());
        options = settings.until() == null ? options : options.withUntil(settings.until());
        Trial best = new Trial(Row.failure(Row.FAILED, "no neighbour leads to it"), Optional.empty());
        for (int neighbour : link.neighbours()) {
            Optional<Solution> guess = Optional.ofNullable(solved.get(neighbour))
                    .map(documents::read)
                    .filter(this::leadsOn);
            if (guess.isPresent()) {
                Trial trial = attempt(mission, options.withGuessOnly(guess.get()), neighbour);
                best = trial.row().beats(best.row().payoff()) ? trial : best;
            }
        }
        return best.row().solved() || !mayStartCold ? best : attempt(mission, options, Row.COLD);
    }

    /** A guess enters at the direct rung, in the full dynamics: a slower way to an estimate from below it than a cold start. */
    private boolean leadsOn(Solution guess) {
        return settings.until() == null
                || (settings.until().compareTo(Until.AVERAGED) > 0
                        && guess.failure()
                                .filter(stop -> stop.rung().equals(Until.AVERAGED.id()))
                                .isEmpty());
    }

    private Trial attempt(Mission mission, SolveOptions options, int start) throws InterruptedException {
        Job job = jobs.submit(
                new JobRequest(mission, options, settings.providers(), toolkit -> toolkit.withEphemeris(ephemeris)));
        try {
            Solution solution = SolutionFiles.withServices(job.await(), settings.ephemeris());
            solution.failure().map(Failure::reason).ifPresent(ChainSolver::requireMemory);
            return new Trial(Row.of(solution, start), Optional.of(solution));
        } catch (InputException refused) {
            return new Trial(Row.failure(Row.INVALID, String.valueOf(refused.getMessage())), Optional.empty());
        } catch (ProviderException fault) {
            String reason = String.valueOf(fault.getMessage());
            requireMemory(reason);
            return new Trial(Row.failure(Row.FAILED, reason), Optional.empty());
        } finally {
            job.cancel("the sweep was stopped");
        }
    }

    /** A lack of memory tells nothing about the case, so it must not be recorded as the case's outcome. */
    private static void requireMemory(String reason) {
        if (reason.contains(OutOfMemoryError.class.getName()) || reason.contains("out of memory")) {
            throw new ProviderException(reason + "; go on with fewer threads or more memory");
        }
    }
}
