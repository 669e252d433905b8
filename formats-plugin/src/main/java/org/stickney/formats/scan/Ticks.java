package org.stickney.formats.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.stickney.api.time.Dates;

/** Round values for axes and contours. */
final class Ticks {
    /** The steps of a date axis, in months. */
    private static final int[] MONTHS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12_000};

    private static final int MOST_DATES = 12;
    private static final int BANDS = 10;

    record Tick(double value, String label) {}

    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that is not below a value. */
    static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
    }

    /** Flight times in seconds, labelled in days. */
    static List<Tick> days(double min, double max) {
        double step = roundUp((max - min) / Cells.DAY / 8);
        List<Tick> ticks = new ArrayList<>();
        for (double n = Math.max(0, Math.ceil(min / Cells.DAY / step));
                n * step * Cells.DAY <= max && ticks.size() < 10;
                n++) {
            ticks.add(new Tick(n * step * Cells.DAY, Cells.number(n * step, 5)));
        }
        return ticks;
    }

    /** Midnights in UTC; the middle of the span if it holds none. */
    static List<Tick> dates(double min, double max) {
        double days = (max - min) / Cells.DAY;
        int months = Arrays.stream(MONTHS)
                .filter(count -> count * 30.4 * MOST_DATES >= days)
                .findFirst()
                .orElse(120_000);
        boolean daily = days < 100;
        DateComponents start =
                Dates.ofTdbSeconds(min).getComponents(Dates.utc()).getDate();
        int stride = (int) Math.ceil(days / MOST_DATES);
        List<Tick> ticks = new ArrayList<>();
        for (int n = 0; n <= MOST_DATES + 1; n++) {
            int month = (Math.floorDiv(12 * start.getYear() + start.getMonth() - 1, months) + n) * months;
            DateComponents date = daily
                    ? new DateComponents(start, 1 + n * stride)
                    : new DateComponents(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1);
            double time = Dates.tdbSeconds(new AbsoluteDate(date, Dates.utc()));
            if (time >= min && time <= max) {
                ticks.add(new Tick(time, date.toString()));
            }
        }
        return ticks.isEmpty() ? List.of(new Tick((min + max) / 2, Cells.utc((min + max) / 2))) : ticks;
    }

    /** Rising contour levels above the least of the values, closer together near it. The values are sorted. */
    static double[] levels(double[] values) {
        double least = values[0];
        double top = values[values.length < 200 ? values.length - 1 : values.length / 2];
        double span = Math.max(top - least, 1e-3 * Math.max(least, 1e-3));
        double[] levels = new double[BANDS];
        double previous = least;
        for (int i = 0; i < BANDS; i++) {
            double wish = least + span * Math.pow(40, (i + 1.0) / BANDS - 1);
            double grain = roundUp(Math.max(wish - previous, span / 100) / 3);
            levels[i] = Math.max(Math.rint(wish / grain), Math.floor(previous / grain + 1e-6) + 1) * grain;
            previous = levels[i];
        }
        return levels;
    }
}
