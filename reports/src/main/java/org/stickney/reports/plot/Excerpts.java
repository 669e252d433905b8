package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.List;
import org.stickney.api.solution.Arc;

/** Chooses what is drawn of a passage: all of it, or of a long spiral some whole revolutions, evenly spread. */
final class Excerpts {
    /** More revolutions than this fill a plot with solid colour. */
    private static final int ALL_DRAWN = 40;

    /** How many of a longer passage are drawn between its ends. */
    private static final int DRAWN = 24;

    /** Those at each end are all drawn: the widest of an escape are among them. */
    private static final int AT_EACH_END = 2;

    private Excerpts() {}

    /**
     * A part of an arc.
     *
     * @param from in shares of the arc's duration, like {@code to}
     * @param revolution which revolution of the passage the excerpt that holds it begins with, from 0; -1 if the
     *     passage is drawn whole
     * @param resumes whether revolutions are left out just before it
     */
    record Part(Arc arc, double from, double to, int revolution, boolean resumes) {}

    static List<Part> of(Passage passage) {
        double total = passage.revolutions();
        if (total <= ALL_DRAWN) {
            return passage.arcs().stream()
                    .map(arc -> new Part(arc, 0, 1, -1, false))
                    .toList();
        }
        List<double[]> windows = windows(total);
        List<Part> parts = new ArrayList<>();
        double start = 0;
        int last = 0;
        for (Arc arc : passage.arcs()) {
            double turns = passage.revolutions(arc);
            for (int i = last; i < windows.size() && windows.get(i)[0] <= start + turns; i++) {
                double[] window = windows.get(i);
                double from = window[0] <= start ? 0 : (window[0] - start) / turns;
                double to = window[1] >= start + turns ? 1 : (window[1] - start) / turns;
                if (from < to) {
                    parts.add(new Part(arc, from, to, (int) window[0], i != last));
                    last = i;
                }
            }
            start += turns;
        }
        return parts;
    }

    /** The first and last revolution of each excerpt. They do not touch. */
    private static List<double[]> windows(double total) {
        List<double[]> windows = new ArrayList<>();
        windows.add(new double[] {0, AT_EACH_END});
        int stride = (int) Math.ceil(total / DRAWN);
        for (int first = AT_EACH_END - 1 + stride; first + 2 <= total - AT_EACH_END; first += stride) {
            windows.add(new double[] {first, first + 1});
        }
        windows.add(new double[] {total - AT_EACH_END, Double.POSITIVE_INFINITY});
        return windows;
    }
}
