package org.stickney.optimizer.ladder;

import java.util.List;
import java.util.Optional;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.indirect.Relaxation;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Possible;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.DirectProblem;

/** One solve: from a guess if there is one that leads anywhere, and else from nothing. */
final class Ladder {
    private final Problem problem;
    private final Workers workers;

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

        ascent = new Ascent(direct, workers, finish, log);
    }

    Solution climb(SolveOptions options) {
        try {
            // A guess enters the ladder at the direct rung.
            Optional<Solution> guess = options.guess().filter(any -> !log.stopsBy(Until.AVERAGED));
            boolean done = guess.map(this::resume).orElse(false) || (options.guessOnly() && guess.isPresent());
            if (!done) {
                new ColdStart(direct, workers, ascent, log).climb(options.effort());
            }
        } catch (Stop stop) {
            log.stop(String.valueOf(stop.getMessage()));
        } catch (OutOfMemoryError e) {
            // The rung's own work is garbage by now, so there is room to hand in the one below.
            log.stop("the solve ran out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; raise it with -Xmx, use fewer threads, or give a spiral fewer revolutions");
        }
        return log.solution();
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
        boolean extremal = earlier.status() == Status.OPTIMAL
                || (earlier.status() == Status.ESTIMATE
                        && earlier.failure()
                                .filter(stop -> stop.rung().equals("extremal"))
                                .isPresent());
        // A spiral too long for the direct mesh is shot from its own costates, or else averaged afresh.
        boolean tooLong = Possible.of(() -> DirectProblem.cells(problem, guess)).orElse(0) > Direct.MOST_CELLS;
        if ((extremal || tooLong)
                && !log.stopsBy(Until.MOON_PHASE)
                && ascent.finish().fromNeighbour(guess)) {
            return true;
        }
        if (tooLong) {
            return false;
        }
        Trajectory loose = Neighbour.loosen(Relaxation.relax(problem, guess));
        log.begin("direct");
        return ascent.from(List.of(Attempt.of(loose, start -> direct.solve(start, 10 * Direct.WARM))));
    }
}
