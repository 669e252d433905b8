package org.stickney.quasisatellite.search;

import java.util.Arrays;

/**
 * The symplectic Runge-Kutta-Nystrom method of order 6 in 11 stages of Blanes and Moan (2002). A step is kick 0, drift
 * 0, kick 1, and so on to kick 11. Being symplectic, it adds no drift of its own to an orbit in ten thousand revolutions.
 */
public final class Splitting {
    public static final int STAGES = 11;

    private static final double[] KICKS = mirrored(
            STAGES + 1,
            0.0414649985182624,
            0.198128671918067,
            -0.0400061921041533,
            0.0752539843015807,
            -0.0115113874206879);
    private static final double[] DRIFTS = mirrored(
            STAGES, 0.123229775946271, 0.290553797799558, -0.127049212625417, -0.246331761062075, 0.357208872795928);

    private Splitting() {}

    /** A kick's length, as a fraction of the step. */
    public static double kick(int stage) {
        return KICKS[stage];
    }

    public static double drift(int stage) {
        return DRIFTS[stage];
    }

    /** When a kick falls, as a fraction of the step. */
    public static double time(int stage) {
        return Arrays.stream(DRIFTS, 0, stage).sum();
    }

    /** A palindrome that sums to one. */
    private static double[] mirrored(int length, double... first) {
        double[] all = new double[length];
        Arrays.fill(all, (1 - 2 * Arrays.stream(first).sum()) / (length - 2 * first.length));
        for (int i = 0; i < first.length; i++) {
            all[i] = first[i];
            all[length - 1 - i] = first[i];
        }
        return all;
    }
}
