package org.stickney.optimizer.indirect;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.MultipleShooting;
import org.stickney.optimizer.transcription.Prices;

/** The maximum principle's boundary-value problem for a given sequence of arcs. */
public final class ShootingProblem {
    /** How far a saddle is left, in scaled units: well beyond rounding, and within the reach of the linearisation. */
    private static final double STRIDE = 0.1;

    private final Problem problem;
    private final MultipleShooting transcription;
    private final ShootingSystem system;
    private final Continuation continuation;

    /**
     * The best point found.
     *
     * @param missed the equation that is furthest from being met; empty at a root
     * @param distortion the factor by which it has distorted the mesh
     */
    public record Outcome(Trajectory trajectory, Optional<String> missed, double residual, double distortion) {}

    /** The guess has costates, and no relaxed phase. The checkpoint runs at each iteration, and may throw. */
    public ShootingProblem(Problem problem, Trajectory guess, Runnable checkpoint) {
        this(problem, guess, checkpoint, 1);
    }

    /** With segments that are shorter than usual by a factor. */
    public ShootingProblem(Problem problem, Trajectory guess, Runnable checkpoint, double fineness) {
        this(problem, guess, checkpoint, new Prices(false), fineness);
    }

    ShootingProblem(Problem problem, Trajectory guess, Runnable checkpoint, Prices prices, double fineness) {
        this.problem = problem;
        transcription = new MultipleShooting(problem, guess, prices, fineness);
        system = new ShootingSystem(transcription.lagrangian(), transcription.shots(), checkpoint);
        continuation = new Continuation(system, problem.toolkit().solver());
    }

    public ShootingSystem system() {
        return system;
    }

    public Outcome solve() {
        return settled(continuation.solve());
    }

    /** For a guess that is the extremal of a neighbouring mission. It soon gives up if that is not near. */
    public Outcome follow() {
        return settled(continuation.follow());
    }

    /** A primer that asks for another impulse may be only one of many that fit the same path. */
    private Outcome settled(Continuation.Root root) {
        Outcome outcome = outcome(root);
        Trajectory path = outcome.trajectory();
        boolean asks = root.found()
                && path.phases().stream().anyMatch(phase -> problem.control(phase.step()) == Control.IMPULSES)
                && Switching.revise(problem, path).all(Piece.Impulse.class).size()
                        > path.all(Piece.Impulse.class).size();
        return asks ? outcome(continuation.withLeastMultipliers(root)) : outcome;
    }

    /** For a guess that is an extremal and a saddle: the paths on either side of it, along which the payoff rises. */
    public List<Trajectory> besideSaddle() {
        double[] x = system.startAtRoot();
        return Curvature.steepest(system, x).stream()
                .flatMap(direction -> DoubleStream.of(STRIDE, -STRIDE)
                        .mapToObj(stride -> transcription.read(
                                system.values(system.move(x, Vectors.sum(new double[x.length], stride, direction))))))
                .toList();
    }

    private Outcome outcome(Continuation.Root root) {
        double[] values = system.values(root.x());
        Optional<String> missed = root.found() ? Optional.empty() : Optional.of(system.worstEquation(root.x()));
        return new Outcome(transcription.read(values), missed, root.residual(), transcription.distortion(values));
    }
}
