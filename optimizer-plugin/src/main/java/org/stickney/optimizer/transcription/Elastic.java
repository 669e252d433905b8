package org.stickney.optimizer.transcription;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * Impulses in a coast, which a guess may have and the direct problem removes by a rising penalty.
 *
 * <p>After whole revolutions a change of velocity moves the arrival only along the track, so a resonant return keeps the
 * least distance between the two orbits, and its two flybys are tied in a way that patched conics do not see. An impulse
 * of a few m/s cuts that tie, and keeps the linearised problem solvable while the flybys turn to meet it.
 */
public final class Elastic {
    private Elastic() {}

    static boolean is(Problem problem, Piece piece) {
        return piece instanceof Piece.Impulse && problem.control(piece.step()) == Control.COAST;
    }

    /** The largest. */
    public static Optional<Piece.Impulse> worst(Problem problem, Trajectory trajectory) {
        return trajectory.all(Piece.Impulse.class).stream()
                .filter(impulse -> is(problem, impulse))
                .max(Comparator.comparingDouble(impulse -> impulse.deltaV().getNorm()));
    }

    /** With each coast in one piece again. */
    public static Trajectory remove(Problem problem, Trajectory trajectory) {
        return trajectory.mapSteps(pieces -> pieces.stream().anyMatch(piece -> is(problem, piece))
                ? List.of(Piece.Phase.join(Mode.COAST, new Trajectory(pieces).phases()))
                : pieces);
    }
}
