package org.stickney.propagation;

import java.util.Arrays;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.time.Dates;

/** A body's pole, perhaps its prime meridian, and their drift, by cubic interpolation between samples that are taken when first needed. */
final class PoleTable {
    private static final double SPACING = 43_200;
    private static final int CAPACITY = 2048;

    private final Ephemeris ephemeris;
    private final Body body;
    private final double[] indices = new double[CAPACITY];
    private final int width;
    private final double[] samples;

    /** The coefficients of each entry in the span last asked for, and its index. */
    private final double[] cubic = new double[16];

    private double fitted = Double.NaN;

    PoleTable(Ephemeris ephemeris, Body body) {
        this(ephemeris, body, false);
    }

    /** If the body is turning, a fourth entry is the angle of its prime meridian. */
    PoleTable(Ephemeris ephemeris, Body body, boolean turning) {
        width = turning ? 4 : 3;
        samples = new double[width * CAPACITY];
        this.ephemeris = ephemeris;
        this.body = body;
        Arrays.fill(indices, Double.NaN);
    }

    void evaluate(double t, double[] pole, double[] drift) {
        double index = Math.floor(t / SPACING);
        double x = t / SPACING - index;
        if (index != fitted) {
            fit(index);
        }
        for (int i = 0; i < width; i++) {
            double slope = cubic[4 * i + 1];
            double square = cubic[4 * i + 2];
            double cube = cubic[4 * i + 3];
            pole[i] = cubic[4 * i] + x * (slope + x * (square + x * cube));
            drift[i] = (slope + x * (2 * square + 3 * x * cube)) / SPACING;
        }
    }

    private void fit(double index) {
        int first = sample(index - 1);
        int second = sample(index);
        int third = sample(index + 1);
        int fourth = sample(index + 2);
        for (int i = 0; i < width; i++) {
            double here = samples[second + i];
            double before = samples[first + i] - here;
            double after = samples[third + i] - here;
            double square = (before + after) / 2;
            double cube = (samples[fourth + i] - here - 3 * after - before) / 6;
            cubic[4 * i] = here;
            cubic[4 * i + 1] = after - square - cube;
            cubic[4 * i + 2] = square;
            cubic[4 * i + 3] = cube;
        }
        fitted = index;
    }

    /** Where a sample begins in the table. */
    private int sample(double index) {
        int slot = Math.floorMod((long) index, CAPACITY);
        if (indices[slot] != index) {
            AbsoluteDate date = Dates.ofTdbSeconds(index * SPACING);
            System.arraycopy(ephemeris.pole(body, date).toArray(), 0, samples, width * slot, 3);
            if (width > 3) {
                samples[width * slot + 3] = ephemeris.primeMeridian(body, date);
            }
            indices[slot] = index;
        }
        return width * slot;
    }
}
