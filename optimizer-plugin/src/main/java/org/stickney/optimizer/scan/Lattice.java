package org.stickney.optimizer.scan;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;
import org.stickney.api.InputException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.scan.ScanOptions;

/**
 * Whole steps of time from the earliest that each instant may be. The earliest times are allowed together, so fixed
 * dates and durations lie on the lattice whatever its step.
 */
final class Lattice {
    /** Pairs of dates, times the families tried at each, over all legs. */
    private static final long MAX_ARCS = 2_000_000;

    private static final long USUAL_PAIRS = 120_000;
    private static final int USUAL_AXIS = 1000;

    /** Steps in an orbital period, below which minima would slip through. */
    private static final int LEAST_RESOLUTION = 24;

    private static final double[] ROUND_STEPS = {
        60,
        300,
        600,
        1800,
        3600,
        7200,
        10_800,
        21_600,
        43_200,
        86_400,
        2 * 86_400,
        3 * 86_400,
        5 * 86_400,
        10 * 86_400,
        15 * 86_400,
        20 * 86_400,
        30 * 86_400,
        50 * 86_400,
        100 * 86_400
    };

    private final double step;
    private final double[] earliest;
    private final int[][] longest;

    /** @param period the shortest orbital period among the bodies */
    Lattice(Timetable timetable, List<Leg> legs, double period, ScanOptions options) {
        int families = 2 * options.revolutions() + 1;
        step = options.step().orElseGet(() -> usualStep(timetable, legs, period, families));
        double arcs = pairs(timetable, legs, step) * families;
        if (arcs > MAX_ARCS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "at a step of %.3g d the grid would hold %.3g arcs, and the limit is %d;"
                            + " narrow the dates, take a longer step, or allow fewer revolutions",
                    step / Constants.JULIAN_DAY,
                    arcs,
                    MAX_ARCS));
        }
        int size = timetable.size();
        earliest = IntStream.range(0, size)
                .mapToDouble(i -> timetable.window(i).min())
                .toArray();
        longest = new int[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double room = timetable.between(i, j).max() - (earliest[j] - earliest[i]);
                // The allowance covers a whole number of UTC days, which is not quite one of TDB days.
                longest[i][j] = (int) Math.min(Integer.MAX_VALUE / 4.0, Math.max(0, room / step + 1e-6));
            }
        }
        for (int via = 0; via < size; via++) {
            for (int[] row : longest) {
                for (int j = 0; j < size; j++) {
                    row[j] = Math.min(row[j], row[via] + longest[via][j]);
                }
            }
        }
    }

    private static double usualStep(Timetable timetable, List<Leg> legs, double period, int families) {
        double widest = legs.stream()
                .mapToDouble(leg -> Math.max(
                        width(timetable.window(leg.start())), width(timetable.between(leg.start(), leg.end()))))
                .max()
                .orElseThrow();
        double step = ROUND_STEPS[0];
        for (double longer : ROUND_STEPS) {
            boolean fits = pairs(timetable, legs, step) <= Math.min(USUAL_PAIRS, MAX_ARCS / families)
                    && widest <= USUAL_AXIS * step;
            if (fits || longer > period / LEAST_RESOLUTION) {
                break;
            }
            step = longer;
        }
        return step;
    }

    private static double pairs(Timetable timetable, List<Leg> legs, double step) {
        return legs.stream()
                .mapToDouble(leg -> Math.floor(width(timetable.window(leg.start())) / step + 1)
                        * Math.floor(width(timetable.between(leg.start(), leg.end())) / step + 1))
                .sum();
    }

    private static double width(Bounds bounds) {
        return bounds.max() - bounds.min();
    }

    double step() {
        return step;
    }

    int size() {
        return earliest.length;
    }

    double time(int instant, int index) {
        return earliest[instant] + index * step;
    }

    /** The most by which the index of {@code to} may exceed that of {@code from}. */
    int longest(int from, int to) {
        return longest[from][to];
    }
}
