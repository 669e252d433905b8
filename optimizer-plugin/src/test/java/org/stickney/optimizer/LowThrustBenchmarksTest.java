package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.certified;
import static org.stickney.optimizer.Installed.finalMass;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.solution.Solution;

/** Published low-thrust benchmarks, with their figures for exact bang-bang control. */
class LowThrustBenchmarksTest {
    @ParameterizedTest
    @CsvSource({
        "earth-mars-low-thrust, 603.940",
        "earth-dionysus-low-thrust, 2718.33",
        "earth-venus-low-thrust, 1290.57"
    })
    void findsTheBestCountOfRevolutions(String example, double mass) {
        assertThat(finalMass(certified(example))).isCloseTo(mass, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"2, 1036.33", "4, 1259.70", "5, 1006.56"})
    void keepsAPinnedCount(int revolutions, double mass) {
        Solution solution = certified("earth-venus-low-thrust", "timeline.1.cruise.revolutions=" + revolutions);
        assertThat(finalMass(solution)).isCloseTo(mass, within(0.01));
    }

    @Test
    void raisesATransferOrbitInTheLeastTime() {
        assertThat(24 * Examples.days(certified("gto-geo-10N"))).isCloseTo(84.620, within(0.001));
    }
}
