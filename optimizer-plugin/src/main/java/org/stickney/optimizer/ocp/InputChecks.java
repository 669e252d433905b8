package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is found before a solve. It does not stop the solve, since even an impossible mission has a nearest miss to show.
 *
 * @param doubts numbers that are possible, but look like a wrong unit or may not say what is meant
 * @param impossible the proof that the mission cannot be flown, if there is one
 */
public record InputChecks(List<String> doubts, Optional<String> impossible) {
    /** Throws a {@link org.stickney.api.mission.MissionException} if a speed is beyond the limit. */
    public static InputChecks in(Problem problem) {
        Magnitudes magnitudes = new Magnitudes(problem);
        magnitudes.refuseSpeeds();
        List<String> doubts = new ArrayList<>(magnitudes.doubts());
        doubts.addAll(new Osculation(problem).doubts());
        return new InputChecks(List.copyOf(doubts), new ThrustBudget(problem).shortfall());
    }
}
