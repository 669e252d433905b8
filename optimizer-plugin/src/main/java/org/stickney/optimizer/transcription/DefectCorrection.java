package org.stickney.optimizer.transcription;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stickney.optimizer.nlp.InteriorPoint;
import org.stickney.optimizer.nlp.Trace;

/** Solves an averaged problem, and again after each correction that the flights of its spirals make to their {@link SpiralEnds}. */
record DefectCorrection(
        List<MeanSpiral> spirals, InteriorPoint solver, double finalBarrier, boolean spare, Runnable checkpoint) {
    /** The most corrections of each spiral. */
    private static final int ROUNDS = 8;

    /** The iterations for the first way to go on, and for the others. One that takes longer is only just feasible. */
    private static final int FIRST_WAY = 60;

    private static final int OTHER_WAYS = 20;

    /** The first correction is large, and starts from the iterate of this barrier parameter, which is well inside the bounds. */
    private static final double LOOSE = 5e-3;

    /** The barrier parameter after the later ones. */
    private static final double REOPENED = 2e-4;

    InteriorPoint.Result solve(int iterations) {
        InteriorPoint.Result loose = solver.solve(LOOSE, iterations, checkpoint);
        InteriorPoint.Result result = loose.converged() ? solver.solve(finalBarrier, iterations, checkpoint) : loose;
        int quiet = 0;
        for (int turn = 0; result.converged() && quiet < spirals.size() && turn < ROUNDS * spirals.size(); turn++) {
            List<Consumer<double[]>> ways = spirals.get(turn % spirals.size()).corrections(result.values(), spare);
            quiet = ways.isEmpty() ? quiet + 1 : 0;
            if (!ways.isEmpty()) {
                Optional<InteriorPoint.Result> next = turn == 0
                        ? best(ways, loose.values(), LOOSE, LOOSE)
                        : best(ways, result.values(), finalBarrier, REOPENED);
                if (next.isEmpty()) {
                    break;
                }
                result = next.get();
            }
        }
        return result;
    }

    /** Leaves the problem as the way that pays best has made it. */
    private Optional<InteriorPoint.Result> best(
            List<Consumer<double[]>> ways, double[] from, double earlier, double barrier) {
        InteriorPoint.Result best = null;
        Consumer<double[]> chosen = ways.get(0);
        for (Consumer<double[]> way : ways) {
            double[] start = from.clone();
            way.accept(start);
            solver.restart(start, earlier, barrier);
            InteriorPoint.Result next = solver.solve(finalBarrier, best == null ? FIRST_WAY : OTHER_WAYS, checkpoint);
            Trace.solve("corrected in %d iterations to payoff %.6f", next.iterations(), next.payoff());
            if (next.converged() && (best == null || next.payoff() > best.payoff())) {
                best = next;
                chosen = way;
            }
        }
        chosen.accept(from.clone());
        return Optional.ofNullable(best);
    }
}
