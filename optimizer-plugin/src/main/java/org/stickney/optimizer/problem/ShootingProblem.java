package org.stickney.optimizer.problem;

import java.util.Optional;
import org.stickney.optimizer.model.Piece;
import org.stickney.optimizer.model.Scene;
import org.stickney.optimizer.model.State;
import org.stickney.optimizer.model.Trajectory;
import org.stickney.optimizer.program.Lagrangian;
import org.stickney.optimizer.shooting.Continuation;
import org.stickney.optimizer.shooting.ShootingSystem;

/** The maximum principle's boundary-value problem for a given sequence of arcs. */
public final class ShootingProblem {
    private final Scene scene;
    private final Transcription problem;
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
        Worth worth = Worth.of(scene, guess);
        double payoffScale = payoffScale(guess, worth);
        ShootingArcs arcs = new ShootingArcs(scene, worth, payoffScale);
        problem = new Transcription(scene, guess, worth, arcs, prices);
        system = new ShootingSystem(new Lagrangian(problem.program(), payoffScale), arcs.shots(), checkpoint);
    }

    /** So that the largest scaled costate is about 1. */
    private static double payoffScale(Trajectory guess, Worth worth) {
        double scale = worth.payoffScale();
        for (Piece.Phase phase : guess.phases()) {
            State state = phase.at(phase.start() + phase.duration() / 2);
            scale = Math.max(scale, state.primer().getNorm() * state.rv().v().getNorm());
        }
        return scale;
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
