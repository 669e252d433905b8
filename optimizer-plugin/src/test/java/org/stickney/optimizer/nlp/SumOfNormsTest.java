package org.stickney.optimizer.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SumOfNormsTest {
    private static double[] minimise(SumOfNorms.Cost cost, double... start) {
        double[] x = start;
        for (double smoothing : new double[] {1e-2, 1e-4, 1e-6}) {
            x = SumOfNorms.minimise(cost, x, smoothing, 60);
        }
        return x;
    }

    /** The distances to the corners of a triangle on the base from -1 to 1. */
    private static SumOfNorms.Cost triangle(double height) {
        return (x, norms) -> norms.length(1, x[0] + 1, x[1], 0)
                + norms.length(1, x[0] - 1, x[1], 0)
                + norms.length(1, x[0], x[1] - height, 0);
    }

    @Test
    void findsFermatsPointWhichSeesEachSideAt120Degrees() {
        assertThat(minimise(triangle(2), 3, -2)).containsExactly(new double[] {0, 1 / Math.sqrt(3)}, within(1e-4));
    }

    @Test
    void endsOnTheKinkWhereTheTriangleIsTooFlatForThat() {
        assertThat(minimise(triangle(0.3), 3, -2)).containsExactly(new double[] {0, 0.3}, within(1e-4));
    }

    @Test
    void followsACurvedKinkOfAnExactPenalty() {
        SumOfNorms.Cost onACircle =
                (x, norms) -> x[0] + x[1] + 10 * norms.length(10, x[0] * x[0] + x[1] * x[1] - 1, 0, 0);
        double corner = -Math.sqrt(0.5);
        assertThat(minimise(onACircle, 1, 0.2)).containsExactly(new double[] {corner, corner}, within(1e-3));
    }

    @Test
    void staysWhereTheCostCanBeComputed() {
        SumOfNorms.Cost cut = (x, norms) -> x[0] < 0.5 ? Double.POSITIVE_INFINITY : norms.length(1, x[0], 0, 0);
        assertThat(minimise(cut, 2)[0]).isBetween(0.5, 0.6);
    }
}
