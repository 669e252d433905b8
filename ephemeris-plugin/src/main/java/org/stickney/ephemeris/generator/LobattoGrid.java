package org.stickney.ephemeris.generator;

/** The extrema of a Chebyshev polynomial, from -1 to 1 with both ends, and interpolation through values at them. */
final class LobattoGrid {

    private final double[] nodes;
    /** The discrete cosine transform: the weight of each node's value in each coefficient. */
    private final double[][] transform;

    LobattoGrid(int size) {
        int last = size - 1;
        nodes = new double[size];
        transform = new double[size][size];
        for (int i = 0; i < size; i++) {
            // As a sine, the nodes are exactly symmetric.
            nodes[i] = StrictMath.sin(Math.PI * (2 * i - last) / (2 * last));
            for (int k = 0; k < size; k++) {
                double weight = 2.0 / last * (i % last == 0 ? 0.5 : 1) * (k % last == 0 ? 0.5 : 1);
                transform[k][i] = weight * StrictMath.cos(Math.PI * (k * (last - i) % (2 * last)) / last);
            }
        }
    }

    int size() {
        return nodes.length;
    }

    double node(int i) {
        return nodes[i];
    }

    /** The Chebyshev series that takes these values at the nodes. */
    double[] interpolate(double[] values) {
        double[] series = new double[nodes.length];
        for (int k = 0; k < series.length; k++) {
            for (int i = 0; i < values.length; i++) {
                series[k] += transform[k][i] * values[i];
            }
        }
        return series;
    }

    /** The series that is one at a node and zero at the others. */
    double[] cardinal(int node) {
        double[] values = new double[nodes.length];
        values[node] = 1;
        return interpolate(values);
    }
}
