package org.stickney.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The cases that no other beats in worth without taking longer. */
final class Pareto {
    private Pareto() {}

    /** Differences within the solver's rounding do not count, and of cases that are the same one is taken. */
    static List<Integer> front(IntStream cases, IntToDoubleFunction worth, IntToDoubleFunction time) {
        List<Integer> front = new ArrayList<>();
        for (int index : cases.boxed()
                .sorted(Comparator.comparingDouble(time::applyAsDouble))
                .toList()) {
            if (!front.isEmpty()) {
                int last = front.get(front.size() - 1);
                if (!exceeds(worth, index, last)) {
                    continue;
                }
                if (!exceeds(time, index, last)) {
                    front.remove(front.size() - 1);
                }
            }
            front.add(index);
        }
        return front;
    }

    private static boolean exceeds(IntToDoubleFunction figure, int one, int other) {
        double base = figure.applyAsDouble(other);
        return figure.applyAsDouble(one) > base + Row.margin(base);
    }
}
