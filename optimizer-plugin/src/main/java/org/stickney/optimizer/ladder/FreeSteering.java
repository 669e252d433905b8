package org.stickney.optimizer.ladder;

import java.util.List;
import java.util.Optional;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** A second way from a sketch to the direct solution of a mission with tangential steps: first steer them freely. */
final class FreeSteering {
    private FreeSteering() {}

    /** Solves a sketch, and goes the second way if the first fails and there is one. */
    static Attempt solve(Direct direct, Trajectory sketch) {
        Attempt straight = Attempt.of(sketch, start -> direct.solve(start, Direct.COLD));
        Mission mission = direct.problem().mission();
        List<Step> freed = mission.timeline().stream().map(FreeSteering::free).toList();
        if (straight.succeeded() || freed.equals(mission.timeline())) {
            return straight;
        }
        Mission free = new Mission(
                mission.name(),
                mission.objective(),
                mission.gravity(),
                mission.indirectTerms(),
                mission.bodies(),
                mission.mass(),
                mission.engines(),
                freed,
                Optional.empty(),
                mission.stages());
        Direct easier =
                new Direct(new Problem(free, direct.problem().toolkit()), direct.fineness(), direct.checkpoint());
        Attempt first = Attempt.of(sketch, start -> easier.solve(start, Direct.COLD));
        return first.succeeded() ? Attempt.of(first.trajectory(), start -> direct.solve(start, Direct.COLD)) : straight;
    }

    private static Step free(Step step) {
        if (step.steering() != SteeringLaw.TANGENTIAL) {
            return step;
        }
        if (step instanceof Step.Cruise cruise) {
            return new Step.Cruise(cruise.engine(), cruise.throttle(), cruise.revolutions(), cruise.span());
        }
        return step instanceof Step.Burn burn
                ? new Step.Burn(burn.engine(), burn.throttle(), burn.span())
                : new Step.Impulse(((Step.Impulse) step).engine());
    }
}
