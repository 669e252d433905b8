package org.stickney.optimizer.indirect;

import java.util.Optional;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.MultipleShooting;
import org.stickney.optimizer.transcription.Prices;

/** The maximum principle's boundary-value problem for a given sequence of arcs. */
public final class ShootingProblem {
    private final Problem problem;
    private final MultipleShooting transcription;
    private final ShootingSystem system;

    /**
     * The best point found.
     *
     * @param missed the equation that is furthest from being met; empty at a root
     * @param distortion the factor by which it has distorted the mesh
     */
    public record Outcome(Trajectory trajectory, Optional<String> missed, double residual, double distortion) {}

    /** The guess has costates, and no relaxed phase. The checkpoint runs at each iteration, and may throw. */
    public ShootingProblem(Problem problem, Trajectory guess, Runnable checkpoint) {
        this(problem, guess, checkpoint, new Prices(false));
    }

    ShootingProblem(Problem problem, Trajectory guess, Runnable checkpoint, Prices prices) {
        this.problem = problem;
        transcription = new MultipleShooting(problem, guess, prices);
        system = new ShootingSystem(transcription.lagrangian(), transcription.shots(), checkpoint);
    }

    public ShootingSystem system() {
        return system;
    }

    public Outcome solve() {
        return outcome(new Continuation(system, problem.toolkit().solver()).solve());
    }

    /** For a guess that is the extremal of a neighbouring mission. It soon gives up if that is not near. */
    public Outcome follow() {
        return outcome(new Continuation(system, problem.toolkit().solver()).follow());
    }

    private Outcome outcome(Continuation.Root root) {
        double[] values = system.values(root.x());
        Optional<String> missed = root.found() ? Optional.empty() : Optional.of(system.worstEquation(root.x()));
        return new Outcome(transcription.read(values), missed, root.residual(), transcription.distortion(values));
    }
}
