package org.stickney.optimizer.transcription;

import java.util.List;
import org.stickney.optimizer.nlp.InteriorPoint;
import org.stickney.optimizer.nlp.Lagrangian;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Scene;
import org.stickney.optimizer.ocp.Trajectory;

/** A mission as a finite-dimensional program. Its multipliers are the costates that shooting starts from. */
public final class DirectProblem {
    private static final int ITERATIONS = 300;

    private DirectProblem() {}

    /**
     * How to lay and solve the program.
     *
     * @param level the barrier's at the start: about 0.1 for a sketch, and less the better the guess is
     * @param finalLevel the barrier's at the end
     * @param penalty on delta-v beyond the engines', as a multiple of its price
     * @param fineness a factor on the number of cells
     * @param averaged whether long spirals are solved in mean elements
     */
    public record Settings(double level, double finalLevel, double penalty, double fineness, boolean averaged) {}

    /**
     * The last iterate.
     *
     * @param strain the factor by which it has distorted the mesh
     */
    public record Outcome(Trajectory trajectory, InteriorPoint.Result result, double strain) {}

    public static Outcome solve(Scene scene, Trajectory guess, Settings settings, Runnable checkpoint) {
        Worth worth = Worth.of(scene, guess);
        DirectArcs arcs = new DirectArcs(scene, worth, settings);
        Transcription problem = new Transcription(
                scene,
                guess,
                worth,
                settings.averaged ? new AveragedArcs(guess, worth, settings, arcs) : arcs,
                new Prices(false));
        InteriorPoint.Result result = new InteriorPoint(
                        new Lagrangian(problem.program(), worth.payoffScale()), settings.level())
                .solve(settings.finalLevel(), ITERATIONS, checkpoint);
        return new Outcome(problem.read(result.values()), result, problem.strain(result.values()));
    }

    /** With the inner turns of each low-thrust escape or capture as a phase of their own, which can be averaged. */
    public static Trajectory partCoils(Scene scene, Trajectory guess) {
        return guess.flatMap(
                piece -> piece instanceof Piece.Phase phase ? AveragedArcs.part(scene, phase) : List.of(piece));
    }

    /** A guess on a mesh and with its masses, as the solver would start from it. */
    public static Trajectory lay(Scene scene, Trajectory guess) {
        Worth worth = Worth.of(scene, guess);
        Transcription problem = new Transcription(
                scene,
                guess,
                worth,
                new DirectArcs(scene, worth, new Settings(1e-6, 0, 1, 1, false)),
                new Prices(false));
        return problem.read(problem.program().start());
    }
}
