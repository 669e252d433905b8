package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

class UntilTest {
    /** The delta-v of the published optimum, 603.935 kg of 1000 kg at 2000 s. */
    private static final double OPTIMUM = 2000 * 9.80665 * Math.log(1000 / 603.935);

    @ParameterizedTest
    @CsvSource({
        "CONIC_ARCS, conic arcs, 35",
        "PATCHED_CONICS, patched conics, 35",
        "AVERAGED, direct, 0.5",
        "DIRECT, direct, 0.5",
        "ARCS, arcs, 0.1",
        "MOON_PHASE, arcs, 0.1",
        "EXTREMAL, extremal, 0.01"
    })
    void aSolveStopsAtTheLastRungThatItsMissionHas(Until until, String rung, double percent) {
        Solution estimate = Examples.solve(
                Installed.example("earth-mars-low-thrust"),
                SolveOptions.defaults().withUntil(until));

        assertThat(estimate.status()).isEqualTo(Status.ESTIMATE);
        assertThat(estimate.certificate()).isEmpty();
        assertThat(estimate.failure().orElseThrow().rung()).isEqualTo(rung);
        assertThat(estimate.ladder().get(estimate.ladder().size() - 1).name()).isEqualTo(rung);
        assertThat(Examples.deltaV(estimate)).isCloseTo(OPTIMUM, withinPercentage(percent));
    }
}
