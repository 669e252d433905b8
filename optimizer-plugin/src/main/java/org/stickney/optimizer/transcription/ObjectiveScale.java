package org.stickney.optimizer.transcription;

import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * What velocity is worth in a mission, which makes every objective the same size to the solvers.
 *
 * @param deltaV the size of the mission's manoeuvres
 * @param price about the most payoff that 1 m/s can cost
 * @param ceiling the factor by which the price would rise if the trajectory spent no mass
 */
public record ObjectiveScale(double deltaV, double price, double ceiling) {
    public static ObjectiveScale of(Problem problem, Trajectory trajectory) {
        Piece.Node depart = (Piece.Node) trajectory.pieces().get(0);
        State start = depart.after();
        Rv rv = start.rv();
        double speed = rv.r().getNorm() / rv.timeScale(problem.bodies().mu(start.centre()));
        double deltaV = Math.max(trajectory.deltaV(), 1e-3 * speed);
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        for (Piece piece : trajectory.pieces()) {
            if (problem.engine(piece.step()).isPresent()) {
                double exhaust = exhaustVelocity(problem, piece.step(), start, depart.time());
                least = Math.min(least, exhaust);
                spent += Trajectory.deltaV(piece) / exhaust;
            }
        }
        double kept = Math.max(0.05, Math.exp(-spent));
        return switch (problem.mission().objective()) {
            case MIN_DELTA_V -> new ObjectiveScale(deltaV, 1, 1);
            case MIN_TIME -> new ObjectiveScale(deltaV, Math.max(1, trajectory.duration()) / deltaV, 1);
            case MAX_MASS ->
                new ObjectiveScale(
                        deltaV, problem.initialMass() * kept / (Double.isFinite(least) ? least : speed), 1 / kept);
        };
    }

    private static double exhaustVelocity(Problem problem, int step, State state, double time) {
        return problem.thruster(step).orElseThrow().exhaustVelocity().orElseGet(() -> {
            Problem.Performance performance = problem.performance(step, state, time);
            return performance.massFlow() > 0
                    ? performance.thrust() / performance.massFlow()
                    : Double.POSITIVE_INFINITY;
        });
    }

    public double payoffScale() {
        return price * deltaV;
    }
}
