package org.stickney.optimizer.ladder;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.stickney.api.mission.Objective;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.indirect.Relaxation;
import org.stickney.optimizer.nlp.InteriorPoint;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.DirectProblem;
import org.stickney.optimizer.transcription.Elastic;
import org.stickney.optimizer.transcription.ObjectiveScale;

/** Solves the direct problem until its mesh fits its solution and the engines alone fly it. */
record Direct(Problem problem, double fineness, Runnable checkpoint) {
    /** The barrier parameter for an initial guess, and for a solution of a neighbouring problem. */
    static final double COLD = 0.1;

    static final double WARM = 1e-3;

    /** The same for arcs in the exact dynamics, which have no excess thrust to make up for what the barrier takes. */
    private static final double NEAR = 2e-4;

    /** A direct mesh with more cells than this would take too long and too much memory. */
    static final int MOST_CELLS = 5000;

    /** The barrier parameter at the end: enough to show the arcs, or to tell which bounds are active. */
    private static final double RELAXED_BARRIER = 5e-6;

    private static final double SHARP_BARRIER = 1e-7;
    private static final double FIRST_PENALTY = 3;
    /** Where time is the payoff, a late change of velocity is worth several times the mean. */
    private static final double HASTE_PENALTY = 10;

    private static final double LAST_PENALTY = 1e4;
    private static final double DISTORTION = 1.6;
    /** The share of the delta-v beyond the engines' that the barrier alone accounts for. */
    private static final double SHORTFALL = 1e-4;

    /** The share of it under which an elastic impulse is gone. */
    private static final double VANISHED = 1e-6;

    private static final int ROUNDS = 7;

    Direct finer() {
        return new Direct(problem, 2 * fineness, checkpoint);
    }

    Attempt solve(Trajectory guess, double barrier) {
        return solve(guess, barrier, DirectProblem.Model.SIMS_FLANAGAN);
    }

    /** Solves explicit arcs that have costates. Their thrust is exact, unless only the direct mesh finds a solution. */
    Attempt refine(Trajectory arcs) {
        if (arcs.phases().stream().noneMatch(phase -> phase.mode() == Mode.THRUST)
                || Relaxation.isRelaxed(arcs)
                || Elastic.worst(problem, arcs).isPresent()) {
            return solve(arcs, WARM);
        }
        Attempt exact = Attempt.of(arcs, guess -> solve(guess, NEAR, DirectProblem.Model.EXACT));
        return exact.succeeded() || DirectProblem.cells(problem, arcs) > MOST_CELLS ? exact : solve(arcs, WARM);
    }

    /** Solves an initial guess with its long spirals in mean elements, and perhaps with a part of a revolution to spare. */
    Attempt average(Trajectory guess, boolean spare) {
        Attempt parted = solve(
                DirectProblem.partSpirals(problem, guess),
                COLD,
                spare ? DirectProblem.Model.AVERAGED_WITH_SPARE : DirectProblem.Model.AVERAGED);
        return new Attempt(
                Pruning.prune(problem, parted.trajectory(), 0), parted.payoff(), parted.missed(), parted.error());
    }

    private Attempt solve(Trajectory guess, double barrier, DirectProblem.Model model) {
        Trajectory current = guess;
        // An initial guess may spend far more mass than the optimum, to which delta-v is then worth as much more.
        double penalty = Math.max(
                problem.mission().objective() == Objective.MIN_TIME ? HASTE_PENALTY : FIRST_PENALTY,
                Math.max(3 * dearest(guess), ObjectiveScale.of(problem, guess).ceiling()));
        double shortfall = Double.POSITIVE_INFINITY;
        boolean stuck = false;
        Attempt first = null;
        double firstPenalty = 0;
        for (int round = 1; ; round++) {
            DirectProblem.Outcome outcome = DirectProblem.solve(
                    problem,
                    current,
                    new DirectProblem.Settings(
                            round == 1 ? barrier : Math.min(barrier, 0.02),
                            Relaxation.isRelaxed(guess) ? RELAXED_BARRIER : SHARP_BARRIER,
                            penalty,
                            fineness,
                            model),
                    checkpoint);
            InteriorPoint.Result result = outcome.result();
            current = outcome.trajectory();
            Trace.solve(
                    "direct %s after %d iterations, payoff %.6f, error %.1e, distortion %.2f, short %.2f m/s: %s",
                    result.converged() ? "converged" : "stopped",
                    result.iterations(),
                    result.payoff(),
                    result.error(),
                    outcome.distortion(),
                    current.shortfall(),
                    current);
            boolean last = round == ROUNDS;
            boolean distorted = outcome.distortion() > DISTORTION;
            if (!result.converged()) {
                if (last || ((stuck || model == DirectProblem.Model.EXACT) && !distorted) || !(result.error() < 0.1)) {
                    return Attempt.failed(current, miss(result), current.deltaV() * (1 + result.error()));
                }
                stuck = true;
            } else if (current.shortfall() > SHORTFALL * current.deltaV()) {
                if (last || penalty >= LAST_PENALTY || (!distorted && current.shortfall() > 0.9 * shortfall)) {
                    return Attempt.failed(current, shortOfThrust(current), current.shortfall());
                }
                shortfall = current.shortfall();
                penalty *= distorted ? 1 : 5;
            } else if (Elastic.worst(problem, current).isPresent()) {
                Piece.Impulse elastic = Elastic.worst(problem, current).orElseThrow();
                if (elastic.deltaV().getNorm()
                        < VANISHED * ObjectiveScale.of(problem, current).deltaV()) {
                    return solve(Elastic.remove(problem, current), WARM, model);
                }
                // One that hardly gives way to 25 times its first price is needed.
                if (first == null) {
                    first = Attempt.failed(
                            current, needsImpulse(elastic), elastic.deltaV().getNorm());
                    firstPenalty = penalty;
                }
                if (last
                        || penalty >= LAST_PENALTY
                        || (penalty > 20 * firstPenalty && elastic.deltaV().getNorm() > 0.7 * first.error())) {
                    return first;
                }
                penalty *= 5;
            } else if (!distorted || last) {
                return Attempt.solved(current, result.payoff());
            }
        }
    }

    /** The largest primer under thrust, as a multiple of the price that the penalty is counted in. */
    private double dearest(Trajectory guess) {
        double largest = guess.phases().stream()
                .filter(phase -> phase.mode() != Mode.COAST)
                .mapToDouble(phase -> Math.max(
                        phase.at(phase.start()).primer().getNorm(),
                        phase.at(phase.end()).primer().getNorm()))
                .max()
                .orElse(0);
        return Math.min(
                LAST_PENALTY / 3, largest / ObjectiveScale.of(problem, guess).price());
    }

    private static String miss(InteriorPoint.Result result) {
        return result.error() < 1e-6
                ? "the payoff does not settle; the optimum may be unbounded"
                : String.format(
                        Locale.ROOT,
                        "%s is missed by %.2g of its size",
                        result.worstRow(),
                        Math.min(result.error(), 1e9));
    }

    private String needsImpulse(Piece.Impulse elastic) {
        return String.format(
                Locale.ROOT,
                "%s cannot be flown without an impulse of about %.2g m/s on the way; write impulses in its place",
                problem.name(elastic.step()),
                elastic.deltaV().getNorm());
    }

    private String shortOfThrust(Trajectory trajectory) {
        Piece.Phase worst = Collections.max(
                trajectory.phases(), Comparator.comparingDouble(phase -> new Trajectory(List.of(phase)).shortfall()));
        int target = worst.step();
        while (target < problem.steps() - 1 && problem.activity(target).target().isEmpty()) {
            target++;
        }
        return String.format(
                Locale.ROOT,
                "%s is missed: within the time and the mass allowed the engines fall %.4g km/s short, most of it in %s",
                problem.name(target),
                trajectory.shortfall() / 1000,
                problem.name(worst.step()));
    }
}
