package org.stickney.optimizer.indirect;

import java.util.Optional;
import org.stickney.optimizer.ocp.Scene;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.MultipleShooting;
import org.stickney.optimizer.transcription.Prices;

/** The maximum principle's boundary-value problem for a given sequence of arcs. */
public final class ShootingProblem {
    private final Scene scene;
    private final MultipleShooting problem;
    private final ShootingSystem system;

    /**
     * The best point found.
     *
     * @param missed the equation that is furthest from being met; empty at a root
     * @param strain the factor by which it has distorted the mesh
     */
    public record Outcome(Trajectory trajectory, Optional<String> missed, double residual, double strain) {}

    /** The guess has costates, and no relaxed phase. The checkpoint runs at each iteration, and may throw. */
    public ShootingProblem(Scene scene, Trajectory guess, Runnable checkpoint) {
        this(scene, guess, checkpoint, new Prices(false));
    }

    ShootingProblem(Scene scene, Trajectory guess, Runnable checkpoint, Prices prices) {
        this.scene = scene;
        problem = new MultipleShooting(scene, guess, prices);
        system = new ShootingSystem(problem.lagrangian(), problem.shots(), checkpoint);
    }

    public ShootingSystem system() {
        return system;
    }

    public Outcome solve() {
        return outcome(new Continuation(system, scene.toolkit().solver()).solve());
    }

    /** For a guess that is the extremal of a neighbouring mission. It soon gives up if that is not near. */
    public Outcome follow() {
        return outcome(new Continuation(system, scene.toolkit().solver()).follow());
    }

    private Outcome outcome(Continuation.Root root) {
        double[] values = system.values(root.x());
        Optional<String> missed = root.found() ? Optional.empty() : Optional.of(system.worstEquation(root.x()));
        return new Outcome(problem.read(values), missed, root.residual(), problem.strain(values));
    }
}
