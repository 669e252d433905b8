package org.stickney.optimizer.transcription;

import java.util.List;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** A sequence of arcs as a program whose nodes are joined by shooting segments. */
public final class MultipleShooting {
    private final Transcription transcription;
    private final Lagrangian lagrangian;
    private final List<Shot> shots;

    /** The guess has costates, and no relaxed phase. The fineness divides the usual length of a segment. */
    public MultipleShooting(Problem problem, Trajectory guess, Prices prices, double fineness) {
        ObjectiveScale objective = ObjectiveScale.of(problem, guess);
        double payoffScale = payoffScale(guess, objective);
        ShootingArcs arcs = new ShootingArcs(problem, objective, payoffScale, fineness, ShootingArcs.Purpose.ROOT);
        transcription = new Transcription(problem, guess, objective, arcs, prices);
        lagrangian = new Lagrangian(transcription.program(), payoffScale);
        shots = arcs.shots();
    }

    /** So that the largest scaled costate is about 1. */
    static double payoffScale(Trajectory guess, ObjectiveScale objective) {
        double scale = objective.payoffScale();
        for (Piece.Phase phase : guess.phases()) {
            State state = phase.at(phase.start() + phase.duration() / 2);
            scale = Math.max(scale, state.primer().getNorm() * state.rv().v().getNorm());
        }
        return scale;
    }

    public Lagrangian lagrangian() {
        return lagrangian;
    }

    public List<Shot> shots() {
        return shots;
    }

    public Trajectory read(double[] values) {
        return transcription.read(values);
    }

    /** The factor by which a solution has distorted the mesh. */
    public double distortion(double[] values) {
        return transcription.distortion(values);
    }
}
