package org.stickney.optimizer.transcription;

import java.util.List;
import org.stickney.optimizer.nlp.InteriorPoint;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** A mission as a finite-dimensional program. Its multipliers are the costates that shooting starts from. */
public final class DirectProblem {
    private static final int ITERATIONS = 300;

    /** For a guess that is only laid out. */
    private static final Settings UNSOLVED = new Settings(1e-6, 0, 1, 1, false);

    private DirectProblem() {}

    /**
     * How to lay and solve the program.
     *
     * @param barrier the barrier parameter at the start: about 0.1 for an initial guess, and less the better the guess is
     * @param finalBarrier the same at the end
     * @param penalty on delta-v beyond the engines', as a multiple of its price
     * @param fineness a factor on the number of cells
     * @param averaged whether long spirals are solved in mean elements
     */
    public record Settings(double barrier, double finalBarrier, double penalty, double fineness, boolean averaged) {}

    /**
     * The last iterate.
     *
     * @param distortion the factor by which it has distorted the mesh
     */
    public record Outcome(Trajectory trajectory, InteriorPoint.Result result, double distortion) {}

    public static Outcome solve(Problem problem, Trajectory guess, Settings settings, Runnable checkpoint) {
        ObjectiveScale objective = ObjectiveScale.of(problem, guess);
        DirectArcs arcs = new DirectArcs(problem, objective, settings);
        Transcription transcription = new Transcription(
                problem,
                guess,
                objective,
                settings.averaged ? new AveragedArcs(guess, objective, settings, arcs) : arcs,
                new Prices(false));
        InteriorPoint.Result result = new InteriorPoint(
                        new Lagrangian(transcription.program(), objective.payoffScale()), settings.barrier())
                .solve(settings.finalBarrier(), ITERATIONS, checkpoint);
        return new Outcome(transcription.read(result.values()), result, transcription.distortion(result.values()));
    }

    /** With the inner turns of each low-thrust escape or capture as a phase of their own, which can be averaged. */
    public static Trajectory partSpirals(Problem problem, Trajectory guess) {
        return guess.flatMap(
                piece -> piece instanceof Piece.Phase phase ? AveragedArcs.part(problem, phase) : List.of(piece));
    }

    /** How many cells a guess's mesh has, which is what a solve costs. */
    public static int cells(Problem problem, Trajectory guess) {
        DirectArcs arcs = new DirectArcs(problem, ObjectiveScale.of(problem, guess), UNSOLVED);
        return guess.phases().stream()
                .mapToInt(phase -> arcs.mesh(phase, false).intervals().size())
                .sum();
    }

    /** A guess on a mesh and with its masses, as the solver would start from it. */
    public static Trajectory lay(Problem problem, Trajectory guess) {
        ObjectiveScale objective = ObjectiveScale.of(problem, guess);
        Transcription transcription = new Transcription(
                problem, guess, objective, new DirectArcs(problem, objective, UNSOLVED), new Prices(false));
        return transcription.read(transcription.program().start());
    }
}
