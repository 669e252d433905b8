package org.stickney.optimizer.direct;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Point;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.indirect.Contacts;
import org.stickney.optimizer.ladder.FinalRung;
import org.stickney.optimizer.nlp.InteriorPoint;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;
import org.stickney.optimizer.transcription.SteeredProblem;
import org.stickney.optimizer.transcription.SteeredProblem.Steered;

/** Optimises times, impulses and steering angles, on a new mesh while the mesh is distorted or a limit is passed. */
record SteeringRung(Problem problem, Runnable checkpoint) implements FinalRung {
    /** The guess is the direct solution, so the barrier starts low. It ends where it hides nothing of the payoff. */
    private static final double FIRST_BARRIER = 1e-5;

    private static final double LAST_BARRIER = 1e-8;
    private static final int ITERATIONS = 150;

    /** The error in the rows that the certificate's flight will pass, in scaled units. */
    private static final double FEASIBLE = 1e-9;

    private static final int ROUNDS = 6;
    private static final double DISTORTION = 2;

    @Override
    public String name() {
        return "linear steering";
    }

    @Override
    public FinalRung.Reached climb(Trajectory below) {
        Trajectory guess = below;
        for (int round = 1; ; round++) {
            SteeredProblem steered = new SteeredProblem(problem, guess);
            InteriorPoint solver = new InteriorPoint(steered.lagrangian(), FIRST_BARRIER);
            InteriorPoint.Result result = solver.restore(solver.solve(LAST_BARRIER, ITERATIONS, checkpoint));
            if (!(result.error() < FEASIBLE)) {
                throw new FinalRung.Miss(result.worstRow() + " is not met");
            }
            Trajectory solved = steered.trajectory(result.values());
            Trace.solve(
                    "steering %s after %d iterations: %s",
                    result.converged() ? "settled" : "stopped", result.iterations(), solved);
            guess = Contacts.enforce(problem, solved);
            if (round == ROUNDS || (guess.equals(solved) && steered.distortion(result.values()) < DISTORTION)) {
                List<Steered> cells = steered.steered(result.values());
                String remark = cells.size() + " steered arcs" + (result.converged() ? "" : ", still improving");
                return new FinalRung.Reached(
                        solved,
                        arc -> arc.engine().isEmpty()
                                        || problem.activity(arc.step()).steering() != SteeringLaw.OPTIMAL
                                ? arc
                                : steer(arc, cells),
                        remark);
            }
        }
    }

    private static Arc steer(Arc arc, List<Steered> cells) {
        double middle = (Dates.tdbSeconds(arc.start().date())
                        + Dates.tdbSeconds(arc.end().date()))
                / 2;
        Steered own = Collections.min(
                cells, Comparator.comparingDouble(one -> Math.abs(one.cell().middle() - middle)));
        State state = own.end();
        Point end = new Point(
                arc.end().date(),
                state.rv().r(),
                state.rv().v(),
                state.mass(),
                Rv.vector(state.z(), Flow.POSITION_COSTATE),
                state.primer(),
                state.z()[Flow.MASS_COSTATE]);
        return new Arc(arc.step(), arc.centre(), arc.engine(), arc.start(), end, Optional.of(own.steering()));
    }
}
