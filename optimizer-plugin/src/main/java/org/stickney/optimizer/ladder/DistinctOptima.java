package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.ObjectiveScale;

/** Tells which attempts are different local optima, and which are close enough to the best to be solved exactly. */
final class DistinctOptima {
    /** The share of the payoff's scale by which the direct rung may misjudge a trajectory. */
    private static final double MISJUDGED = 5e-4;

    private static final double APART = 0.15;
    private static final int MOST_CONTENDERS = 3;

    private DistinctOptima() {}

    /** The solutions among some attempts, each optimum once, the best first. A tie goes to the fewest impulses. */
    static List<Attempt> distinct(Problem problem, List<Attempt> attempts) {
        List<Attempt> kept = new ArrayList<>();
        attempts.stream().filter(Attempt::succeeded).sorted(Attempt.BEST_FIRST).forEach(attempt -> {
            OptionalInt twin = IntStream.range(0, kept.size())
                    .filter(i -> same(problem, attempt, kept.get(i)))
                    .findFirst();
            if (twin.isEmpty()) {
                kept.add(attempt);
            } else if (tie(attempt, kept.get(twin.getAsInt()))
                    && impulses(attempt) < impulses(kept.get(twin.getAsInt()))) {
                kept.set(twin.getAsInt(), attempt);
            }
        });
        return kept;
    }

    /** How many of the first attempts might each turn out best. */
    static int contenders(Problem problem, List<Attempt> ranked) {
        Attempt best = ranked.get(0);
        // Without thrust the direct problem is exact.
        boolean thrusts = best.trajectory().phases().stream().anyMatch(phase -> phase.mode() != Mode.COAST);
        boolean loose = MoonPhaseRung.firstLoose(best.trajectory()).isPresent();
        double margin = (thrusts || loose ? MISJUDGED : 0)
                * ObjectiveScale.of(problem, best.trajectory()).payoffScale();
        return (int) ranked.stream()
                .limit(MOST_CONTENDERS)
                .filter(other -> best.payoff() - other.payoff() <= margin)
                .count();
    }

    private static boolean tie(Attempt first, Attempt second) {
        return Math.abs(first.payoff() - second.payoff()) <= 1e-6 * Math.abs(first.payoff());
    }

    private static int impulses(Attempt attempt) {
        return attempt.trajectory().all(Piece.Impulse.class).size();
    }

    /** Equal payoffs mean images under a symmetry, if the paths differ. */
    private static boolean same(Problem problem, Attempt first, Attempt second) {
        if (tie(first, second)) {
            return true;
        }
        if (Math.abs(first.payoff() - second.payoff())
                > 10
                        * MISJUDGED
                        * ObjectiveScale.of(problem, second.trajectory()).payoffScale()) {
            return false;
        }
        Body centre = problem.bodies().heaviest(problem.gravity(0));
        List<State> own = landmarks(problem, first.trajectory());
        List<State> theirs = landmarks(problem, second.trajectory());
        Rv start = problem.bodies()
                .about(centre, own.get(0), first.trajectory().start())
                .rv();
        return Math.abs(first.trajectory().start() - second.trajectory().start())
                        < APART * start.timeScale(problem.bodies().mu(centre))
                && IntStream.range(0, own.size()).allMatch(i -> near(own.get(i), theirs.get(i)));
    }

    private static boolean near(State first, State second) {
        return first.centre().equals(second.centre())
                && first.rv().r().distance(second.rv().r())
                        < APART * first.rv().r().getNorm();
    }

    /** The state at each node, and halfway through each step that is flown. */
    private static List<State> landmarks(Problem problem, Trajectory trajectory) {
        List<State> landmarks = new ArrayList<>(
                trajectory.all(Piece.Node.class).stream().map(Piece.Node::after).toList());
        for (int step = 0; step < problem.steps(); step++) {
            int index = step;
            List<Piece.Phase> phases = trajectory.phases().stream()
                    .filter(phase -> phase.step() == index)
                    .toList();
            if (!phases.isEmpty()) {
                Piece.Phase whole = Piece.Phase.join(Mode.COAST, phases);
                landmarks.add(whole.at(whole.start() + whole.duration() / 2));
            }
        }
        return landmarks;
    }
}
