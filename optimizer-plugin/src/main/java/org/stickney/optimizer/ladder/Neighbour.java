package org.stickney.optimizer.ladder;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.optimizer.indirect.ShootingProblem;
import org.stickney.optimizer.indirect.ShootingSystem;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * From the extremal of a neighbouring mission to this one's, by shooting alone.
 *
 * <p>A fast moon is freed first. Tied to its old passage it would hold the date of the meeting still while the best
 * date drifts away, and the stiff tie would slow Newton's method as well. But a free clock does not see the moon's
 * orbit precess from one passage to the next, so after a small change the old passage competes too.
 */
record Neighbour(Direct direct, Trajectory extremal) {
    /** The residual of a guess for a mission that has changed little, as by some hours in its launch date. */
    private static final double NEAR = 0.3;

    /** A smaller share of the payoff is within what precession hides, and not worth leaving a smooth curve for. */
    private static final double LEAST_GAIN = 2e-5;

    Attempt follow() {
        Trajectory loose = loosen(extremal);
        Attempt free = shoot(loose);
        if (MoonPhaseRung.firstLoose(loose).isEmpty() || !isNear()) {
            return tie(free);
        }
        Attempt kept = shoot(extremal);
        return kept.succeeded() && free.payoff() - kept.payoff() < LEAST_GAIN * Math.abs(kept.payoff())
                ? kept
                : Collections.min(List.of(kept, tie(free)), Attempt.BEST_FIRST);
    }

    /** This mission's own extremal at the best passages of its moons, which a direct mesh is too coarse to tell. */
    static Attempt atBestPassage(Direct direct, Attempt extremal) {
        Trajectory loose = loosen(extremal.trajectory());
        if (MoonPhaseRung.firstLoose(loose).isEmpty()) {
            return extremal;
        }
        Neighbour own = new Neighbour(direct, extremal.trajectory());
        return Collections.min(List.of(extremal, own.tie(own.shoot(loose))), Attempt.BEST_FIRST);
    }

    private boolean isNear() {
        try {
            ShootingSystem system = new ShootingProblem(direct.problem(), extremal, direct.checkpoint()).system();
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

    private Attempt shoot(Trajectory guess) {
        return Attempt.of(guess, new ExtremalRung(direct)::adapt);
    }

    /** Ties the moons that are still loose, one after another. */
    private Attempt tie(Attempt root) {
        Optional<Piece.Node> loose = MoonPhaseRung.firstLoose(root.trajectory());
        if (!root.succeeded() || loose.isEmpty()) {
            return root;
        }
        return Arrays.stream(MoonPhaseRung.allowed(direct.problem(), loose.get()))
                .mapToObj(passage -> tie(shoot(MoonPhaseRung.tie(root.trajectory(), loose.get(), passage))))
                .min(Attempt.BEST_FIRST)
                .orElseThrow();
    }
}
