package org.stickney.optimizer.certificate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Step;

/** The multipliers of dates, elapsed times and durations, and what they tell the user. */
final class TimeBounds {
    /** How near a bound counts as on it, in seconds. */
    static final double MARGIN = 1e-3;

    /** The part of the Hamiltonian's scale below which a gain is not worth advice. */
    private static final double WORTH_SAYING = 1e-4;

    private final Setting setting;
    private final Multipliers multipliers;
    private final Deque<Limit> limits = new ArrayDeque<>();

    private record Limit(String name, Affine multiplier, double rate, boolean isDate, boolean isBurn) {}

    TimeBounds(Setting setting, Multipliers multipliers) {
        this.setting = setting;
        this.multipliers = multipliers;
    }

    /**
     * The multiplier of one of a step's times.
     *
     * @param key what the mission file calls it
     * @param rate the scale of the Hamiltonian there
     */
    Affine of(int step, String key, double value, Bounds bounds, double rate) {
        String name = "the " + key + " of " + setting.name(step);
        Affine multiplier = multipliers.of(name, value, bounds, MARGIN);
        boolean isBurn = setting.step(step) instanceof Step.Burn;
        if (isBurn || !bounds.isFixed()) {
            limits.addFirst(new Limit(name, multiplier, rate, key.equals("date"), isBurn));
        }
        return multiplier;
    }

    /** Raising a bound changes the payoff by minus its multiplier. */
    void advise(double[] solved, Findings findings) {
        for (Limit limit : limits) {
            double slope = -limit.multiplier().value(solved);
            if (Math.abs(slope) > WORTH_SAYING * limit.rate()) {
                String way = limit.isDate() ? (slope > 0 ? "later" : "earlier") : (slope > 0 ? "longer" : "shorter");
                String gain = switch (setting.mission().objective()) {
                    case MAX_MASS -> "gain %.3g kg";
                    case MIN_DELTA_V -> "save %.3g m/s";
                    case MIN_TIME -> "save %.3g s";
                };
                findings.advise(String.format(
                        Locale.ROOT,
                        "If %s could be %s, each %s would at first %s.",
                        limit.name(),
                        way,
                        limit.isBurn() ? "second" : "day",
                        String.format(Locale.ROOT, gain, Math.abs(slope) * (limit.isBurn() ? 1 : 86400))));
            }
        }
    }
}
