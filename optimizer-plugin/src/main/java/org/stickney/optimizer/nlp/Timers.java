package org.stickney.optimizer.nlp;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * Where a solve's time goes, rung by rung. If the system property {@code stickney.timers} is true, a line goes to standard
 * error after each rung. The parts are summed over the tasks that run side by side, so they may exceed the whole.
 */
public final class Timers {
    private final boolean shown = Boolean.getBoolean("stickney.timers");
    private final Map<Part, Total> totals = new EnumMap<>(Part.class);
    private long since = System.nanoTime();

    /** What the solvers spend their time on. */
    public enum Part {
        FUNCTIONS("functions"),
        DERIVATIVES("derivatives"),
        KKT("KKT");

        private final String words;

        Part(String words) {
            this.words = words;
        }
    }

    private record Total(LongAdder nanoseconds, LongAdder calls) {}

    Timers() {
        Arrays.stream(Part.values()).forEach(part -> totals.put(part, new Total(new LongAdder(), new LongAdder())));
    }

    /** Counts some work towards the solve that the calling thread works for. */
    public static <T> T time(Part part, Supplier<T> work) {
        Timers timers = Workers.timers();
        if (timers == null || !timers.shown) {
            return work.get();
        }
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            Total total = Objects.requireNonNull(timers.totals.get(part));
            total.nanoseconds.add(System.nanoTime() - start);
            total.calls.increment();
        }
    }

    /** Ends a rung of that solve. */
    public static void lap(String rung) {
        Timers timers = Workers.timers();
        if (timers != null && timers.shown) {
            System.err.println(timers.line(rung));
        }
    }

    private String line(String rung) {
        long now = System.nanoTime();
        StringBuilder line =
                new StringBuilder(String.format(Locale.ROOT, "time of %s: %.3f s", rung, (now - since) / 1e9));
        since = now;
        totals.forEach((part, total) -> {
            long calls = total.calls.sumThenReset();
            if (calls > 0) {
                line.append(String.format(
                        Locale.ROOT,
                        "; %s %.3f s in %d calls",
                        part.words,
                        total.nanoseconds.sumThenReset() / 1e9,
                        calls));
            }
        });
        return line.toString();
    }
}
