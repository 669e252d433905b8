package org.stickney.optimizer.ladder;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.indirect.Relaxation;
import org.stickney.optimizer.nlp.InteriorPoint;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Scene;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.DirectProblem;
import org.stickney.optimizer.transcription.Worth;

/** Solves the direct problem until its mesh fits its solution and the engines alone fly it. */
record Direct(Scene scene, double fineness, Runnable checkpoint) {
    /** The barrier's level for a sketch, and for a solution of a neighbouring problem. */
    static final double COLD = 0.1;

    static final double WARM = 1e-3;

    /** The barrier's level at the end: enough to show the arcs, or to tell which bounds are active. */
    private static final double RELAXED_LEVEL = 5e-6;

    private static final double SHARP_LEVEL = 1e-7;
    private static final double FIRST_PENALTY = 3;
    /** Where time is the payoff, a late change of velocity is worth several times the mean. */
    private static final double HASTE_PENALTY = 10;

    private static final double LAST_PENALTY = 1e4;
    private static final double STRAIN = 1.6;
    /** The share of the delta-v beyond the engines' that the barrier alone accounts for. */
    private static final double SHORTFALL = 1e-4;

    private static final int ROUNDS = 7;

    Direct finer() {
        return new Direct(scene, 2 * fineness, checkpoint);
    }

    Attempt solve(Trajectory guess, double level) {
        return solve(guess, level, false);
    }

    /** Solves a sketch with its long spirals in mean elements. */
    Attempt average(Trajectory sketch) {
        Attempt parted = solve(DirectProblem.partCoils(scene, sketch), COLD, true);
        return new Attempt(
                Pruning.prune(scene, parted.trajectory(), 0), parted.payoff(), parted.missed(), parted.error());
    }

    private Attempt solve(Trajectory guess, double level, boolean averaged) {
        Trajectory current = guess;
        // A sketch may spend far more mass than the optimum, to which delta-v is then worth as much more.
        double penalty = Math.max(
                scene.mission().objective() == Objective.MIN_TIME ? HASTE_PENALTY : FIRST_PENALTY,
                Math.max(3 * dearest(guess), Worth.of(scene, guess).ceiling()));
        double shortfall = Double.POSITIVE_INFINITY;
        boolean stuck = false;
        for (int round = 1; ; round++) {
            DirectProblem.Outcome outcome = DirectProblem.solve(
                    scene,
                    current,
                    new DirectProblem.Settings(
                            round == 1 ? level : Math.min(level, 0.02),
                            Relaxation.isRelaxed(guess) ? RELAXED_LEVEL : SHARP_LEVEL,
                            penalty,
                            fineness,
                            averaged),
                    checkpoint);
            InteriorPoint.Result result = outcome.result();
            current = outcome.trajectory();
            Trace.solve(
                    "direct %s after %d iterations, payoff %.6f, error %.1e, strain %.2f, short %.2f m/s: %s",
                    result.converged() ? "converged" : "stopped",
                    result.iterations(),
                    result.payoff(),
                    result.error(),
                    outcome.strain(),
                    current.shortfall(),
                    current);
            boolean last = round == ROUNDS;
            boolean strained = outcome.strain() > STRAIN;
            if (!result.converged()) {
                if (last || (stuck && !strained) || !(result.error() < 0.1)) {
                    return Attempt.failed(current, miss(result), current.deltaV() * (1 + result.error()));
                }
                stuck = true;
            } else if (current.shortfall() > SHORTFALL * current.deltaV()) {
                if (last || penalty >= LAST_PENALTY || (!strained && current.shortfall() > 0.9 * shortfall)) {
                    return Attempt.failed(current, shortOfThrust(current), current.shortfall());
                }
                shortfall = current.shortfall();
                penalty *= strained ? 1 : 5;
            } else if (!strained || last) {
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
        return Math.min(LAST_PENALTY / 3, largest / Worth.of(scene, guess).price());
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

    private String shortOfThrust(Trajectory trajectory) {
        Piece.Phase worst = Collections.max(
                trajectory.phases(), Comparator.comparingDouble(phase -> new Trajectory(List.of(phase)).shortfall()));
        int target = worst.step();
        while (target < scene.steps() - 1 && !(scene.step(target) instanceof Step.Target)) {
            target++;
        }
        return String.format(
                Locale.ROOT,
                "%s is missed: within the time and the mass allowed the engines fall %.4g km/s short, most of it in %s",
                scene.name(target),
                trajectory.shortfall() / 1000,
                scene.name(worst.step()));
    }
}
