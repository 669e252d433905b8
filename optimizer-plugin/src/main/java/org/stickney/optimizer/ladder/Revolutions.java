package org.stickney.optimizer.ladder;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.stickney.optimizer.model.Workers;

/**
 * The search for the best count of revolutions in a long spiral. Each count has an optimum of its own, and their
 * payoffs lie near a parabola, so a few counts are solved and the next is taken at the parabola's top.
 */
record Revolutions(Workers workers, IntFunction<Attempt> solver) {
    private static final double FIRST_STRIDE = 0.06;
    private static final int MOST_SOLVES = 9;

    List<Attempt> around(int estimate) {
        int stride = Math.max(1, (int) Math.round(FIRST_STRIDE * estimate));
        TreeMap<Integer, Attempt> solved = new TreeMap<>();
        List<Integer> next = List.of(estimate, estimate - stride);
        while (!next.isEmpty() && solved.size() < MOST_SOLVES) {
            List<Attempt> attempts = workers.map(next, solver::apply);
            for (int i = 0; i < next.size(); i++) {
                solved.put(next.get(i), attempts.get(i));
            }
            next = next(solved, stride).stream()
                    .filter(count -> count > 0 && !solved.containsKey(count))
                    .toList();
        }
        return List.copyOf(solved.values());
    }

    private static List<Integer> next(TreeMap<Integer, Attempt> solved, int stride) {
        Map.Entry<Integer, Attempt> best =
                Collections.min(solved.entrySet(), Map.Entry.comparingByValue(Attempt.BEST_FIRST));
        Map.Entry<Integer, Attempt> fewer = solved.lowerEntry(best.getKey());
        Map.Entry<Integer, Attempt> more = solved.higherEntry(best.getKey());
        int count = best.getKey();
        if (fewer == null || more == null) {
            int outwards = fewer == null ? -stride : stride;
            return List.of(count + outwards, count + 2 * outwards);
        }
        double before = count - fewer.getKey();
        double after = more.getKey() - count;
        double rise = (best.getValue().payoff() - fewer.getValue().payoff()) / before;
        double fall = (best.getValue().payoff() - more.getValue().payoff()) / after;
        double top = count - before / 2 + (before + after) / 2 * rise / (rise + fall);
        return Double.isFinite(top) && solved.size() < MOST_SOLVES - 2 && !solved.containsKey((int) Math.rint(top))
                ? List.of((int) Math.floor(top), (int) Math.ceil(top))
                : List.of();
    }
}
