package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.List;
import org.stickney.optimizer.indirect.Contacts;
import org.stickney.optimizer.indirect.Eclipses;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.indirect.ShootingProblem;
import org.stickney.optimizer.indirect.Switching;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * The exact extremal, by multiple shooting. After each root the sequence of arcs is revised, until the maximum
 * principle asks for no change. A change that shooting cannot absorb is first settled by the direct shooting.
 */
record ExtremalRung(Direct direct) implements UpperRung {
    private static final int ROUNDS = 16;
    private static final double DISTORTION = 2;

    /** Shooting that stalls under this residual has shown which impulses vanish. */
    private static final double NEAR_ROOT = 1e-6;

    /** With more shooting segments than this, finer direct meshes would take too long and too much memory. */
    private static final int MOST_CELLS = 500;

    @Override
    public String name() {
        return "extremal";
    }

    @Override
    public Log.Height height() {
        return Log.Height.EXTREMAL;
    }

    @Override
    public boolean applies(Trajectory below) {
        return true;
    }

    @Override
    public Attempt climb(Trajectory below) {
        Attempt extremal = solve(tidy(below, ArcsRung.COLLAPSED), true);
        return extremal.succeeded() ? Neighbour.atBestPassage(direct, extremal) : extremal;
    }

    /** From the extremal of a neighbouring mission. It gives up at once if that is not near. */
    Attempt adapt(Trajectory neighbour) {
        return solve(neighbour, false);
    }

    private Attempt solve(Trajectory below, boolean persistent) {
        Problem problem = direct.problem();
        Trajectory guess = below;
        Direct settler = direct;
        int failures = 0;
        int insertions = 0;
        boolean waited = false;
        List<Piece.Impulse> idle = new ArrayList<>();
        int count = impulses(below).size();
        Attempt last = Attempt.failed(below, "the sequence of arcs does not settle", 1);
        for (int round = 0; round < ROUNDS && failures < 3; round++) {
            ShootingProblem shooting = new ShootingProblem(problem, guess, direct.checkpoint());
            ShootingProblem.Outcome outcome = persistent ? shooting.solve() : shooting.follow();
            Trace.solve(
                    "shooting residual %.1e, distortion %.2f: %s",
                    outcome.residual(), outcome.distortion(), outcome.trajectory());
            Trajectory root = outcome.trajectory();
            boolean settle;
            if (outcome.missed().isPresent()) {
                last = Attempt.failed(guess, outcome.missed().get() + " is not met", outcome.residual());
                Trajectory fewer =
                        outcome.residual() < NEAR_ROOT ? Pruning.prune(problem, root, ArcsRung.COLLAPSED) : root;
                if (impulses(fewer).size() < impulses(root).size()) {
                    // An impulse of no size has no direction, and shooting stalls on its way there.
                    guess = fewer;
                    continue;
                }
                boolean large = cells(outcome.trajectory()) > MOST_CELLS;
                if (!persistent || (large && round == 0)) {
                    return last;
                }
                settler = (++failures > 1 || round == 0) && !large ? settler.finer() : settler;
                settle = true;
            } else {
                Trajectory revised = revise(root);
                if (revised.equals(root) && !waited) {
                    // Only once: a limit on the path can hold such a coast at no length, and it is then pruned again.
                    revised = Switching.withWaits(problem, root);
                    waited = !revised.equals(root);
                }
                if (revised.equals(root) && outcome.distortion() < DISTORTION) {
                    return Attempt.solved(root, Solutions.payoff(problem, root));
                }
                last = Attempt.failed(root, "the sequence of arcs does not settle", 0);
                settle = impulses(revised).size() > impulses(root).size();
                insertions += settle ? 1 : 0;
                if (impulses(root).size() != count) {
                    count = impulses(root).size();
                    idle.clear();
                }
                // Where the multipliers are not unique, each impulse that came to nothing alone may pay with the next.
                guess = settle ? Switching.withImpulses(revised, idle) : revised;
                impulses(revised).stream()
                        .filter(impulse -> !impulses(root).contains(impulse))
                        .forEach(idle::add);
            }
            if (settle) {
                Attempt settled = cells(root) > MOST_CELLS ? settler.refine(guess) : settler.solve(guess, Direct.WARM);
                if (!settled.succeeded()) {
                    return last;
                }
                // A tiny manoeuvre that the primer asks for again and again is real.
                guess = tidy(
                        settled.trajectory(),
                        ArcsRung.COLLAPSED * Math.pow(0.1, Math.min(2, Math.max(failures, insertions - 1))));
            }
        }
        return last;
    }

    /** A direct solution without the arcs that have collapsed, and with a contact where an eclipse has. */
    private Trajectory tidy(Trajectory solved, double collapsed) {
        return Eclipses.anticipate(direct.problem(), Pruning.prune(direct.problem(), solved, collapsed));
    }

    private static List<Piece.Impulse> impulses(Trajectory trajectory) {
        return trajectory.all(Piece.Impulse.class);
    }

    private static int cells(Trajectory trajectory) {
        return trajectory.phases().stream()
                .mapToInt(phase -> phase.cells().size())
                .sum();
    }

    /** One kind of change at a time, since each leaves phases without cells to judge the next by. */
    private Trajectory revise(Trajectory root) {
        Problem problem = direct.problem();
        Trajectory revised = Pruning.prune(problem, root, 0);
        if (revised.equals(root)) {
            revised = Contacts.enforce(problem, root);
        }
        return revised.equals(root) ? Switching.revise(problem, root) : revised;
    }
}
