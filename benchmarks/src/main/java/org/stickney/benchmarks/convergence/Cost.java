package org.stickney.benchmarks.convergence;

import java.util.Locale;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Step;
import org.stickney.api.solution.Solution;

/** What a mission spends, in SI units: delta-v, propellant or time, as its objective asks. Less is better. */
final class Cost {
    private Cost() {}

    static double of(Mission mission, Solution.Totals totals) {
        return switch (mission.objective()) {
            case MIN_DELTA_V -> totals.deltaV();
            case MAX_MASS -> massWithoutDrops(mission) - totals.finalMass().orElseThrow();
            case MIN_TIME -> totals.duration();
        };
    }

    static String text(Mission mission, double cost) {
        return switch (mission.objective()) {
            case MIN_DELTA_V -> String.format(Locale.ROOT, "%.6g m/s", cost);
            case MAX_MASS -> String.format(Locale.ROOT, "%.6g kg", cost);
            case MIN_TIME -> String.format(Locale.ROOT, "%.6g d", cost / Constants.JULIAN_DAY);
        };
    }

    /** The bound on a key of {@code solution.json} that says that the cost is at most this. */
    static String expectation(Mission mission, double cost) {
        return switch (mission.objective()) {
            case MIN_DELTA_V -> String.format(Locale.ROOT, "totalDeltaVKmS <= %.7g", cost / 1e3);
            case MAX_MASS -> String.format(Locale.ROOT, "finalMassKg >= %.7g", massWithoutDrops(mission) - cost);
            case MIN_TIME -> String.format(Locale.ROOT, "durationDays <= %.7g", cost / Constants.JULIAN_DAY);
        };
    }

    private static double massWithoutDrops(Mission mission) {
        return mission.mass().orElseThrow()
                - mission.timeline().stream()
                        .mapToDouble(step -> step instanceof Step.Drop drop ? drop.mass() : 0)
                        .sum();
    }
}
