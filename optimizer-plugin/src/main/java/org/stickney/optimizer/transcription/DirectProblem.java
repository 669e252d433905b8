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
    private static final Settings UNSOLVED = new Settings(1e-6, 0, 1, 1, Model.SIMS_FLANAGAN);

    private DirectProblem() {}

    /**
     * How to lay and solve the program.
     *
     * @param barrier the barrier parameter at the start: about 0.1 for an initial guess, and less the better the guess is
     * @param finalBarrier the same at the end
     * @param penalty on delta-v beyond the engines', as a multiple of its price
     * @param fineness a factor on the number of cells
     * @param model of the thrust
     */
    public record Settings(double barrier, double finalBarrier, double penalty, double fineness, Model model) {}

    /** How thrust is transcribed. */
    public enum Model {
        /** One delta-v in each cell. */
        SIMS_FLANAGAN,
        /** The same, with long spirals in mean elements. */
        AVERAGED,
        /** The same, with a part of a revolution to spare. */
        AVERAGED_WITH_SPARE,
        /** Along the primer, in shooting segments. */
        EXACT
    }

    /**
     * The last iterate.
     *
     * @param distortion the factor by which it has distorted the mesh
     */
    public record Outcome(Trajectory trajectory, InteriorPoint.Result result, double distortion) {}

    public static Outcome solve(Problem problem, Trajectory guess, Settings settings, Runnable checkpoint) {
        ObjectiveScale objective = ObjectiveScale.of(problem, guess);
        DirectArcs arcs = new DirectArcs(problem, objective, settings);
        Discretisation model = switch (settings.model) {
            case SIMS_FLANAGAN -> arcs;
            case AVERAGED, AVERAGED_WITH_SPARE -> new AveragedArcs(guess, objective, settings, arcs);
            case EXACT -> new CondensedArcs(problem, guess, objective, settings.fineness, arcs);
        };
        Transcription transcription = new Transcription(problem, guess, objective, model, new Prices(false));
        InteriorPoint solver =
                new InteriorPoint(new Lagrangian(transcription.program(), objective.payoffScale()), settings.barrier());
        InteriorPoint.Result result = model instanceof AveragedArcs averaged
                ? new DefectCorrection(
                                averaged.spirals(),
                                solver,
                                settings.finalBarrier(),
                                settings.model == Model.AVERAGED_WITH_SPARE,
                                checkpoint)
                        .solve(ITERATIONS)
                : solver.solve(settings.finalBarrier(), ITERATIONS, checkpoint);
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
