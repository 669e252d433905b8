package org.stickney.optimizer.transcription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortPeriodTest {
    private static final double[] MEAN = {15.7, 0, 0, 0.5, 0};

    /** As under J2, the semi-major axis swings twice a revolution. A defect of the node rides on it. */
    private static double[] sample(double longitude) {
        return new double[] {1e-3 * Math.cos(2 * longitude - 1), 2e-4 * Math.sin(longitude), 0, 0, 0.01, longitude};
    }

    private static ShortPeriod fitted() {
        ShortPeriod terms = new ShortPeriod();
        List<double[]> samples =
                IntStream.range(0, 27).mapToObj(k -> sample(40 - 0.25 * k)).toList();
        terms.fit(samples, sample(40), MEAN);
        return terms;
    }

    @Test
    void givesTheTermsBetweenItsSamples() {
        for (double longitude : new double[] {0.1, 2, 4.4}) {
            assertThat(fitted().at(MEAN, longitude))
                    .containsExactly(Arrays.copyOf(sample(longitude), 5), within(1e-12));
        }
    }

    @Test
    void aDefectOfTheNodeTurnsWithTheNode() {
        double[] turned = fitted().at(new double[] {15.7, 0, 0, 0, 0.5}, 0);
        assertThat(turned[Equinoctial.HX]).isCloseTo(-0.01, within(1e-4));
        assertThat(turned[Equinoctial.HY]).isCloseTo(0, within(1e-4));
    }

    @Test
    void findsBothPeaksAndPutsTheHigherFirst() {
        List<Double> peaks = fitted().peaks(new double[] {1, -0.1, 0, 0, 0});
        assertThat(peaks).hasSize(2);
        assertThat(peaks.get(0)).isCloseTo(0.5 + Math.PI, within(0.04));
        assertThat(peaks.get(1)).isCloseTo(0.5, within(0.04));
    }
}
