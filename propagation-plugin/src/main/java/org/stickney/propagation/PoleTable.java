package org.stickney.propagation;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.time.Dates;

/** A body's pole and its drift, by cubic interpolation between samples that are taken when first needed. */
final class PoleTable {
    private static final double SPACING = 43_200;
    private static final int CAPACITY = 2048;

    private final Ephemeris ephemeris;
    private final Body body;
    private final double[] indices = new double[CAPACITY];
    private final double[] samples = new double[3 * CAPACITY];

    PoleTable(Ephemeris ephemeris, Body body) {
        this.ephemeris = ephemeris;
        this.body = body;
        Arrays.fill(indices, Double.NaN);
    }

    void evaluate(double t, double[] pole, double[] drift) {
        double index = Math.floor(t / SPACING);
        double x = t / SPACING - index;
        int first = sample(index - 1);
        int second = sample(index);
        int third = sample(index + 1);
        int fourth = sample(index + 2);
        for (int i = 0; i < 3; i++) {
            double here = samples[second + i];
            double before = samples[first + i] - here;
            double after = samples[third + i] - here;
            double square = (before + after) / 2;
            double cube = (samples[fourth + i] - here - 3 * after - before) / 6;
            double slope = after - square - cube;
            pole[i] = here + x * (slope + x * (square + x * cube));
            drift[i] = (slope + x * (2 * square + 3 * x * cube)) / SPACING;
        }
    }

    /** Where a sample begins in the table. */
    private int sample(double index) {
        int slot = Math.floorMod((long) index, CAPACITY);
        if (indices[slot] != index) {
            Vector3D pole = ephemeris.pole(body, Dates.ofTdbSeconds(index * SPACING));
            System.arraycopy(pole.toArray(), 0, samples, 3 * slot, 3);
            indices[slot] = index;
        }
        return 3 * slot;
    }
}
