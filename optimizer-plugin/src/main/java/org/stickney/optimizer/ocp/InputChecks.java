package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Optional;

/**
 * What is found before a solve. It does not stop the solve, since even an impossible mission has a nearest miss to show.
 *
 * @param doubts numbers that are possible, but look like a wrong unit
 * @param impossible the proof that the mission cannot be flown, if there is one
 */
public record InputChecks(List<String> doubts, Optional<String> impossible) {
    /** Throws a {@link org.stickney.api.mission.MissionException} if a speed is beyond the limit. */
    public static InputChecks in(Problem problem) {
        Magnitudes magnitudes = new Magnitudes(problem);
        magnitudes.refuseSpeeds();
        return new InputChecks(magnitudes.doubts(), new ThrustBudget(problem).shortfall());
    }
}
