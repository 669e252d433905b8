package org.stickney.quasisatellite.hill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.HillPoint;

class HillDesignTest {
    private static final double TRAILING = -Math.PI / 2;

    @Test
    void averagedRelationHasThePublishedLeastOuterAxis() {
        double least = IntStream.range(0, 20_000)
                .mapToDouble(i -> AveragedOrbit.ofSize(1.6 + i * 5e-6).outer())
                .min()
                .orElseThrow();
        assertThat(least).isCloseTo(3.275600288, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2, 4})
    void averagedGuessIsNearTheDesignInEveryDirection(double angle) {
        HillPoint point = new HillPoint(0, 0, 4, angle);
        HillOrbit orbit = HillDesign.through(point, 50);
        double[] guess = AveragedOrbit.velocity(point);
        assertThat(guess[0] * Math.cos(angle) + guess[1] * Math.sin(angle)).isCloseTo(orbit.p1(), within(0.1));
        assertThat(guess[1] * Math.cos(angle) - guess[0] * Math.sin(angle)).isCloseTo(orbit.p2() / 4 - 4, within(0.1));
    }

    /** With a circular moon there is a periodic orbit through every point. */
    @ParameterizedTest
    @CsvSource({"0.5, 1", "1.2, 0", "2.5, -1.57", "6, 2.5"})
    void circularProblemReturnsExactly(double q1, double q2) {
        HillOrbit orbit = HillDesign.through(new HillPoint(0, 0, q1, q2), 50);
        assertThat(orbit.deviation()).isLessThan(1e-4);
    }

    @Test
    void flowIsOfOrderSix() {
        HillPoint point = new HillPoint(0.1, 1, 3, 0.4);
        double[] velocity = AveragedOrbit.velocity(point);
        double[] ends = IntStream.of(16, 32, 256)
                .mapToDouble(
                        steps -> new HillFlow(point, steps).fly(velocity, 1).positionChange(1))
                .toArray();
        assertThat(Math.abs((ends[0] - ends[2]) / (ends[1] - ends[2]))).isGreaterThan(50);
    }

    /** Table 11.1 of Tuchin (2008), whose ranges are printed to two and three decimals. */
    @ParameterizedTest
    @CsvSource({"2.456423, 0.10, 0.11, 0.215, 0.235", "4, 0.19, 0.20, 0.067, 0.077", "8, 0.39, 0.42, 0.009, 0.011"})
    void hasThePublishedRingAndRate(double q1, double narrow, double wide, double slow, double quick) {
        HillOrbit orbit = HillDesign.through(new HillPoint(0.015, Math.PI / 2, q1, TRAILING), 300);
        assertThat(orbit.ringWidth()).isBetween(narrow - 0.005, wide + 0.005);
        assertThat(orbit.loopsPerRevolution() - 1).isBetween(slow, quick);
        double loops = orbit.quasiPeriod() * orbit.loopsPerRevolution();
        assertThat(loops).isCloseTo(Math.rint(loops), within(0.02));
        assertThat(orbit.quasiPeriodMiss()).isLessThan(orbit.ringWidth());
    }

    @Test
    void refusesWhatIsOutOfRange() {
        assertThatThrownBy(() -> HillDesign.through(new HillPoint(0, 0, 3, 0), 10_001))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("10000");
        assertThatThrownBy(() -> HillDesign.through(new HillPoint(0, 0, 0.3, TRAILING), 10))
                .hasMessageContaining("at least 0.400");
        assertThatThrownBy(() -> HillDesign.through(new HillPoint(0, 0, 1e300, TRAILING), 10))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new HillPoint(0, Double.NaN, 3, 0)).isInstanceOf(InputException.class);
    }
}
