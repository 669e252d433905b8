package org.stickney.propagation;

/** A linear combination of a step's slopes, which skips the zero weights and adds three slopes in each pass. */
final class Weights {
    private final int[] stages;
    private final double[] values;
    private final int count;

    private Weights(int[] stages, double[] values, int count) {
        this.stages = stages;
        this.values = values;
        this.count = count;
    }

    /** One weight for each stage from the first. */
    static Weights of(double... weights) {
        // Two spare entries fill the last pass with zero times the first slope.
        int[] stages = new int[weights.length + 2];
        double[] values = new double[weights.length + 2];
        int count = 0;
        for (int stage = 0; stage < weights.length; stage++) {
            if (weights[stage] != 0) {
                stages[count] = stage;
                values[count++] = weights[stage];
            }
        }
        return new Weights(stages, values, count);
    }

    /** Sets the first {@code size} entries of {@code out} to {@code base} plus {@code step} times the combination. */
    void apply(double[] base, double step, double[][] slopes, int size, double[] out) {
        for (int k = 0; k < count; k += 3) {
            add(k == 0 ? base : out, step, slopes, k, size, out);
        }
    }

    private void add(double[] base, double step, double[][] slopes, int k, int size, double[] out) {
        double a = step * values[k];
        double b = step * values[k + 1];
        double c = step * values[k + 2];
        double[] x = slopes[stages[k]];
        double[] y = slopes[stages[k + 1]];
        double[] z = slopes[stages[k + 2]];
        for (int i = 0; i < size; i++) {
            out[i] = base[i] + (a * x[i] + b * y[i] + c * z[i]);
        }
    }
}
