package org.stickney.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The solution along a whole arc, as a polynomial of degree 7 on each step. Its storage is reused from arc to arc. */
final class DenseOutput implements Integrator.Path {
    private static final int COEFFICIENTS = 8;

    private final List<double[][]> polynomials = new ArrayList<>();
    private final double[] end;
    private double[] boundaries = new double[16];
    private int steps;

    DenseOutput(int size) {
        end = new double[size];
    }

    void begin(double[] start) {
        System.arraycopy(start, 0, end, 0, end.length);
        steps = 0;
    }

    /** Adds a step that ends at this offset and point, and returns its coefficients for the integrator to fill. */
    double[][] append(double offset, double[] point) {
        if (steps == polynomials.size()) {
            polynomials.add(new double[COEFFICIENTS][end.length]);
        }
        if (steps + 1 == boundaries.length) {
            boundaries = Arrays.copyOf(boundaries, 2 * boundaries.length);
        }
        System.arraycopy(point, 0, end, 0, end.length);
        boundaries[steps + 1] = offset;
        return polynomials.get(steps++);
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public double boundary(int step) {
        return boundaries[step];
    }

    @Override
    public void evaluate(double offset, double[] out) {
        if (Math.abs(offset) >= Math.abs(boundaries[steps])) {
            System.arraycopy(end, 0, out, 0, end.length);
            return;
        }
        int step = stepAt(offset);
        double x = (offset - boundaries[step]) / (boundaries[step + 1] - boundaries[step]);
        double rest = 1 - x;
        double[][] c = polynomials.get(step);
        for (int i = 0; i < end.length; i++) {
            double high = c[4][i] + x * (c[5][i] + rest * (c[6][i] + x * c[7][i]));
            out[i] = c[0][i] + x * (c[1][i] + rest * (c[2][i] + x * (c[3][i] + rest * high)));
        }
    }
}
