package org.stickney.optimizer.patching;

import java.util.List;
import java.util.Optional;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.TangentialSpiral;
import org.stickney.optimizer.ocp.Terminal;

/**
 * The way from a target at a lesser body onto a hyperbola. A capture is the same, with time and velocities reversed.
 *
 * @param pick the state at the target, as it is flown
 * @param links timed from the target, outwards; the last is onto the hyperbola
 * @param spiral the way from the target to the first link, if it is flown on low thrust
 */
record Escape(Terminal.Pick pick, List<Link> links, double cost, Optional<TangentialSpiral> spiral) {
    /** From the target to the last impulse. */
    double duration() {
        return links.get(links.size() - 1).time();
    }

    /** The time that may pass between an end's target and the manoeuvre nearest to it. */
    static Bounds idle(Problem problem, Leg leg, LegEnd end) {
        if (end.manoeuvres().isEmpty()) {
            return Bounds.exactly(0);
        }
        int nearest = end.manoeuvres().get(0);
        return end.sense() > 0
                ? problem.schedule().between(leg.first(), nearest)
                : problem.schedule().between(nearest + 1, end.step());
    }
}
