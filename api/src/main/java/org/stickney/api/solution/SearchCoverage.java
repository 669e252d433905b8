package org.stickney.api.solution;

import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.mission.Bounds;

/**
 * What the global search of a solve covered, and what it left out.
 *
 * @param effort the rounds that it made
 * @param limits each way in which it covered less than the mission allows, in words
 */
public record SearchCoverage(int effort, List<Leg> legs, List<String> limits) {
    public SearchCoverage {
        legs = List.copyOf(legs);
        limits = List.copyOf(limits);
    }

    /**
     * The transfers that were sampled between two targets.
     *
     * @param fromStep the index of the first target in the timeline
     * @param durations TDB seconds
     * @param maxRevolutions the most whole revolutions of any; counts that cost too much to compete are not sampled
     * @param models the ids of the leg models that gave any
     * @param transfers how many there were
     */
    public record Leg(
            int fromStep,
            int toStep,
            AbsoluteDate earliestDeparture,
            AbsoluteDate latestDeparture,
            Bounds durations,
            int maxRevolutions,
            List<String> models,
            long transfers) {
        public Leg {
            models = List.copyOf(models);
        }
    }
}
