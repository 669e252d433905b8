package org.stickney.optimizer.transcription;

import java.util.Optional;
import java.util.function.Function;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * Shooting segments for the interior-point method. It climbs and finds the active bounds as on a direct mesh, but the
 * thrust is exact, and a spiral has a fifth of the unknowns. The guess has costates, and no relaxed phase.
 */
final class CondensedArcs implements Discretisation {

    /** The nodes that share the payoff as those of an interplanetary mesh do. */
    private static final double FEW_NODES = 30;

    private final Problem problem;
    private final ShootingArcs shooting;
    private final DirectArcs direct;

    CondensedArcs(Problem problem, Trajectory guess, ObjectiveScale objective, double fineness, DirectArcs direct) {
        shooting = new ShootingArcs(
                problem,
                objective,
                MultipleShooting.payoffScale(guess, objective),
                fineness,
                ShootingArcs.Purpose.CLIMB);
        this.problem = problem;
        this.direct = direct;
    }

    @Override
    public Mesh mesh(Piece.Phase phase, boolean crowded) {
        return (LinearBurns.flies(problem, phase) ? direct : shooting).mesh(phase, crowded);
    }

    @Override
    public Optional<Bounds> sweep(Piece.Phase phase, Mesh mesh) {
        return direct.sweep(phase, mesh);
    }

    @Override
    public Function<double[], Flown> fly(Cursor cursor, Guard guard, Piece.Phase phase, Mesh mesh, Pace pace) {
        if (LinearBurns.flies(problem, phase)) {
            return direct.fly(cursor, guard, phase, mesh, pace);
        }
        int earlier = shooting.shots().size();
        Function<double[], Flown> flown = shooting.fly(cursor, phase, mesh, pace, time -> {
            guard.watch(phase.step());
            guard.close(phase.step(), time);
        });
        shooting.shots()
                .subList(earlier, shooting.shots().size())
                .forEach(shot -> cursor.program.add(shot.condensed()));
        return flown;
    }

    @Override
    public Affine[] impulse(Cursor cursor, Piece.Impulse impulse) {
        return direct.impulse(cursor, impulse);
    }

    @Override
    public Affine mass(Cursor cursor, int step, double guess) {
        return direct.mass(cursor, step, guess);
    }

    @Override
    public double leeway() {
        return direct.leeway();
    }

    @Override
    public double dilution(int cells) {
        return Math.min(1, FEW_NODES / cells);
    }
}
