package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.MissionException;
import org.stickney.optimizer.ocp.Activity;
import org.stickney.optimizer.ocp.PhaseGraph;

/**
 * A mission's bounds on time, each as a limit on the difference of two instants. Instant 0 is J2000, instant 1 the
 * start, and each step that takes time adds one. An array of times has an entry for each instant.
 */
final class Timetable {
    static final int ORIGIN = 0;
    private static final int START = 1;
    private static final double ROUNDING = 1e-5;

    private final List<Rule> rules = new ArrayList<>();

    /** The greatest time from one instant to another that all the rules together allow. */
    private final double[][] longest;

    /** The time from one instant to another is at most {@code limit}. */
    record Rule(int from, int to, double limit, String path) {
        double slack(double[] times) {
            return limit - (times[to] - times[from]);
        }
    }

    Timetable(PhaseGraph graph) {
        int size = instant(graph, graph.steps()) + 1;
        longest = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(longest[i], Double.POSITIVE_INFINITY);
            longest[i][i] = 0;
        }
        for (int step = 0; step < graph.steps(); step++) {
            int at = instant(graph, step);
            Activity activity = graph.activity(step);
            if (activity.control().takesTime()) {
                Bounds duration = activity.duration();
                require(
                        at,
                        at + 1,
                        new Bounds(Math.max(0, duration.min()), duration.max()),
                        graph.path(step) + ".duration");
            } else if (activity.target().isPresent()) {
                require(ORIGIN, at, graph.target(step).dates(), graph.path(step) + ".date");
                require(START, at, graph.target(step).elapsed(), graph.path(step) + ".elapsed");
            }
        }
    }

    /** The instant at which a step begins. */
    static int instant(PhaseGraph graph, int step) {
        return START
                + (int) graph.activities().stream()
                        .limit(step)
                        .filter(activity -> activity.control().takesTime())
                        .count();
    }

    void require(int from, int to, Bounds bounds, String path) {
        if (bounds.max() + longest[to][from] < -ROUNDING || longest[from][to] - bounds.min() < -ROUNDING) {
            throw new MissionException(path, "cannot be met, given the dates and durations before it");
        }
        if (bounds.hasMax()) {
            add(new Rule(from, to, Math.max(bounds.max(), -longest[to][from]), path + ".max"));
        }
        if (bounds.hasMin()) {
            add(new Rule(to, from, Math.max(-bounds.min(), -longest[from][to]), path + ".min"));
        }
    }

    private void add(Rule rule) {
        rules.add(rule);
        for (double[] row : longest) {
            for (int j = 0; j < row.length; j++) {
                double through = row[rule.from()] + rule.limit() + longest[rule.to()][j];
                // Rounding must not let a cycle of fixed times shorten itself.
                if (through < row[j] - ROUNDING) {
                    row[j] = through;
                }
            }
        }
    }

    int size() {
        return longest.length;
    }

    List<Rule> rules() {
        return rules;
    }

    Bounds between(int from, int to) {
        double min = -longest[to][from];
        return new Bounds(min, longest[from][to] - min < 10 * ROUNDING ? min : longest[from][to]);
    }

    Bounds window(int instant) {
        return between(ORIGIN, instant);
    }

    /**
     * Allowed times near to those wished.
     *
     * @param first the instants whose wishes are met before the others'
     */
    double[] nearest(double[] wishes, int... first) {
        double[] times = new double[size()];
        Arrays.fill(times, START, size(), Double.NaN);
        for (int i = 0; i < first.length + size(); i++) {
            int instant = i < first.length ? first[i] : i - first.length;
            double time = wishes[instant];
            for (int other = 0; other < size(); other++) {
                if (!Double.isNaN(times[other])) {
                    time = Math.max(
                            times[other] - longest[instant][other],
                            Math.min(times[other] + longest[other][instant], time));
                }
            }
            times[instant] = time;
        }
        return times;
    }
}
