package org.stickney.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** The pieces of a table of results. */
public final class Markdown {
    private Markdown() {}

    public static String header(String... titles) {
        return row(titles) + "|---".repeat(titles.length) + "|\n";
    }

    public static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    /** To three significant digits. */
    public static String figure(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }

    /** In the largest unit that gives at least 1. */
    public static String time(double seconds) {
        if (seconds >= 1) {
            return figure(seconds) + " s";
        }
        if (seconds >= 1e-3) {
            return figure(1e3 * seconds) + " ms";
        }
        return seconds >= 1e-6 ? figure(1e6 * seconds) + " µs" : figure(1e9 * seconds) + " ns";
    }
}
