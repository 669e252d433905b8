package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.ObjectiveScale;

/** Removes the arcs and impulses that have collapsed, and joins the phases that this leaves side by side. */
public final class Pruning {
    private final Problem problem;
    private final double share;
    private final double leastDeltaV;

    private Pruning(Problem problem, double share, Trajectory trajectory) {
        this.problem = problem;
        this.share = share;
        leastDeltaV =
                share == 0 ? 0 : share * ObjectiveScale.of(problem, trajectory).deltaV();
    }

    /** What is at most a share of the local time scale, or of the mission's delta-v, has collapsed. */
    public static Trajectory prune(Problem problem, Trajectory trajectory, double share) {
        return trajectory.mapSteps(new Pruning(problem, share, trajectory)::pruneStep);
    }

    /** The same in cruises alone, which leaves impulses their chance to grow and to wait. */
    public static Trajectory pruneCruises(Problem problem, Trajectory trajectory, double share) {
        Pruning pruning = new Pruning(problem, share, trajectory);
        return trajectory.mapSteps(
                pieces -> problem.control(pieces.get(0).step()) == Control.CRUISE ? pruning.pruneStep(pieces) : pieces);
    }

    private List<Piece> pruneStep(List<Piece> pieces) {
        List<Piece.Phase> phases = new Trajectory(pieces).phases();
        if (phases.isEmpty()) {
            return pieces.stream()
                    .map(piece -> piece instanceof Piece.Impulse impulse && hasCollapsed(impulse)
                            ? new Piece.Impulse(impulse.step(), impulse.time(), Vector3D.ZERO, impulse.after())
                            : piece)
                    .toList();
        }
        Piece.Phase longest = Collections.max(phases, Comparator.comparingDouble(Piece.Phase::duration));
        List<Piece> kept = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            boolean gone = piece instanceof Piece.Contact contact
                    ? isMoot(contact, pieces.get(i - 1), pieces.get(i + 1))
                    : piece != longest && hasCollapsed(piece);
            if (!gone) {
                append(kept, piece);
            }
        }
        return joined(kept);
    }

    /** Each run of phases in one mode is joined at once. Joined in pairs, thousands would nest too deeply. */
    private static List<Piece> joined(List<Piece> pieces) {
        List<Piece> joined = new ArrayList<>();
        for (int first = 0, next; first < pieces.size(); first = next) {
            next = first + 1;
            Piece piece = pieces.get(first);
            if (piece instanceof Piece.Phase phase) {
                while (next < pieces.size()
                        && pieces.get(next) instanceof Piece.Phase other
                        && other.mode() == phase.mode()) {
                    next++;
                }
                piece = next == first + 1
                        ? phase
                        : Piece.Phase.join(phase.mode(), new Trajectory(pieces.subList(first, next)).phases());
            }
            joined.add(piece);
        }
        return joined;
    }

    private boolean hasCollapsed(Piece piece) {
        if (!(piece instanceof Piece.Phase phase)) {
            return Trajectory.deltaV(piece) <= leastDeltaV;
        }
        State state = phase.at(phase.start());
        Body centre = problem.bodies().centre(state, problem.gravity(phase.step()), phase.start());
        double local = problem.bodies()
                .about(centre, state, phase.start())
                .rv()
                .timeScale(problem.bodies().mu(centre));
        return phase.duration() <= share * local && phase.deltaV() <= leastDeltaV;
    }

    /** A contact has no use once it has merged with a node, or left its limit. */
    private boolean isMoot(Piece.Contact contact, Piece before, Piece after) {
        if (!(after instanceof Piece.Phase next) || hasCollapsed(before) || hasCollapsed(after)) {
            return true;
        }
        return Contacts.margin(problem, contact.constraint(), next, next.start()) > Contacts.TOUCHING;
    }

    private static void append(List<Piece> kept, Piece piece) {
        Piece last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
        if (last instanceof Piece.Impulse first && piece instanceof Piece.Impulse second) {
            kept.set(
                    kept.size() - 1,
                    new Piece.Impulse(first.step(), first.time(), first.deltaV().add(second.deltaV()), second.after()));
        } else {
            kept.add(piece);
        }
    }
}
