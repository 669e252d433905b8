package org.stickney.optimizer.transcription;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Piece;

/** How the controls between the nodes become variables. */
interface Discretisation {
    /** A crowded phase is one of the very many arcs of a long spiral. */
    Mesh mesh(Piece.Phase phase, boolean crowded);

    /** Moves the cursor's state through a phase. */
    Function<double[], Flown> fly(Cursor cursor, Guard guard, Piece.Phase phase, Mesh mesh, Pace pace);

    /** How far a long spiral may sweep beyond its guess, if its cells are to follow the angle. */
    default Optional<Bounds> sweep(Piece.Phase phase, Mesh mesh) {
        return Optional.empty();
    }

    /** The size of an impulse, then its three components. */
    Affine[] impulse(Cursor cursor, Piece.Impulse impulse);

    /** What each m/s costs of an impulse in a step that can make none. Only the direct problem has such. */
    default double elasticPrice() {
        throw new IllegalStateException("an elastic impulse has outlived the direct rung");
    }

    /** A variable for the mass after some is spent. */
    Affine mass(Cursor cursor, int step, double guess);

    /** The share that each node has in the payoff, against a node of a short mesh. */
    default double dilution(int cells) {
        return 1;
    }

    /** How far a node may pass a limit on distance, as a share of the limit. */
    double leeway();

    /** A solved phase. */
    record Flown(List<Cell> cells, double deltaV) {}
}
