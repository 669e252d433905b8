package org.stickney.optimizer.nlp;

import java.util.Locale;

/**
 * Prints the solvers' progress to standard error when the system property {@code stickney.trace} asks for it: 1 for
 * a line after each solve, and 2 for one after each iteration as well.
 */
@SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of the bundle
public final class Trace {
    private static final int LEVEL = Integer.getInteger("stickney.trace", 0);

    private static final long START = System.nanoTime();

    private Trace() {}

    public static void solve(String format, Object... values) {
        if (LEVEL >= 1) {
            System.err.println(String.format(Locale.ROOT, "%7.2f s  ", (System.nanoTime() - START) / 1e9)
                    + String.format(Locale.ROOT, format, values));
        }
    }

    public static void iteration(String format, Object... values) {
        if (LEVEL >= 2) {
            solve("  " + format, values);
        }
    }
}
