package org.stickney.benchmarks.convergence;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.stickney.api.mission.Mission;

/**
 * The answers to a mission before and after a relaxation.
 *
 * @param relaxed the mission after it
 */
record Comparison(Relaxation relaxation, Mission relaxed, Answer before, Answer after) {
    /** The share by which two solves of one optimum may differ. */
    private static final double TOLERANCE = 1e-4;

    /** One for each relaxation that applies. If the mission itself is not certified, nothing more is solved. */
    static List<Comparison> of(Mission mission, long seed, Duration limit) {
        if (Arrays.stream(Relaxation.values())
                .allMatch(relaxation -> relaxation.apply(mission, seed).isEmpty())) {
            return List.of();
        }
        Answer before = Answer.to(mission, limit);
        return Arrays.stream(Relaxation.values())
                .flatMap(relaxation -> relaxation.apply(mission, seed).stream()
                        .map(relaxed -> new Comparison(
                                relaxation, relaxed, before, before.certified() ? Answer.to(relaxed, limit) : before)))
                .toList();
    }

    /** Losing the certificate is worse too. */
    boolean worse() {
        return before.certified()
                && !after.costsAtMost((1 + TOLERANCE) * before.cost().orElseThrow());
    }

    String line() {
        return String.format(
                Locale.ROOT,
                "%-28s %-8s  before %-13s after %-13s %6.1f s%s",
                relaxed.name(),
                worse() ? "worse" : before.certified() ? "ok" : "unsolved",
                before.costText(relaxed),
                after.costText(relaxed),
                after.seconds(),
                after.remark());
    }
}
