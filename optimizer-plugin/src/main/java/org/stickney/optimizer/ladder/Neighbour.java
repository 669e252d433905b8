package org.stickney.optimizer.ladder;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.optimizer.linear.Vectors;
import org.stickney.optimizer.model.Piece;
import org.stickney.optimizer.model.Trajectory;
import org.stickney.optimizer.problem.ShootingProblem;
import org.stickney.optimizer.shooting.ShootingSystem;

/**
 * From the extremal of a neighbouring mission to this one's, by shooting alone.
 *
 * <p>A fast moon is freed first. Tied to its old passage it would hold the date of the meeting still while the best
 * date drifts away, and the stiff tie would slow Newton's method as well. But a free clock does not see the moon's
 * orbit precess from one passage to the next, so after a small change the old passage competes too.
 */
record Neighbour(Direct direct, Trajectory extremal) {
    /** The residual of a guess for a mission that has hardly changed. */
    private static final double NEAR = 0.03;

    Attempt follow() {
        Trajectory loose = loosen(extremal);
        Attempt free = settle(loose);
        if (PhasingStage.firstLoose(loose).isEmpty() || !isNear()) {
            return free;
        }
        return Collections.min(List.of(settle(extremal), free), Attempt.BEST_FIRST);
    }

    private boolean isNear() {
        try {
            ShootingSystem system = new ShootingProblem(direct.scene(), extremal, direct.checkpoint()).system();
            double[] residuals = new double[system.size()];
            return system.evaluate(system.startAtRoot(), residuals) && Vectors.largest(residuals) < NEAR;
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return false;
        }
    }

    /** With each fast moon on its own clock. */
    static Trajectory loosen(Trajectory trajectory) {
        return trajectory.flatMap(piece -> List.of(
                piece instanceof Piece.Node node && node.clock().isPresent()
                        ? node.with(new Piece.Clock(node.clock().get().time(), false))
                        : piece));
    }

    /** Shoots, and then ties the moons that are still loose, one after another. */
    private Attempt settle(Trajectory guess) {
        Attempt root = Attempt.of(guess, new ExtremalStage(direct)::adapt);
        Optional<Piece.Node> loose = PhasingStage.firstLoose(root.trajectory());
        if (!root.succeeded() || loose.isEmpty()) {
            return root;
        }
        return Arrays.stream(PhasingStage.allowed(direct.scene(), loose.get()))
                .mapToObj(passage -> settle(PhasingStage.tie(root.trajectory(), loose.get(), passage)))
                .min(Attempt.BEST_FIRST)
                .orElseThrow();
    }
}
