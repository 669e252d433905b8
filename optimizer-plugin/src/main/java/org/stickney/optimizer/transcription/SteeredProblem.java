package org.stickney.optimizer.transcription;

import java.util.List;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** A given sequence of arcs as a finite-dimensional program, with steering angles linear in time in each cell. */
public final class SteeredProblem {
    private final Transcription transcription;
    private final SteeredArcs arcs;
    private final Lagrangian lagrangian;

    /**
     * A cell under thrust. The velocity costate at each end lies along the thrust.
     *
     * @param end the state and costate at the cell's end
     */
    public record Steered(Cell cell, State end, Steering steering) {}

    /** The guess has costates, and no relaxed phase. */
    public SteeredProblem(Problem problem, Trajectory guess) {
        ObjectiveScale objective = ObjectiveScale.of(problem, guess);
        arcs = new SteeredArcs(problem, objective);
        transcription = new Transcription(problem, guess, objective, arcs, new Prices(false));
        lagrangian = new Lagrangian(transcription.program(), objective.payoffScale());
    }

    public Lagrangian lagrangian() {
        return lagrangian;
    }

    /** Its cells follow their primer, which is near the steering but not the same. */
    public Trajectory trajectory(double[] values) {
        return transcription.read(values);
    }

    /** In time order. */
    public List<Steered> steered(double[] values) {
        return arcs.steered(values);
    }

    /** The factor by which a solution has distorted the mesh. */
    public double distortion(double[] values) {
        return transcription.distortion(values);
    }
}
