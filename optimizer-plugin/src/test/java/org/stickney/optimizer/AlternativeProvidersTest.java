package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

class AlternativeProvidersTest {
    @ParameterizedTest
    @CsvSource({"hipparchus, newton", "fast, levenberg-marquardt"})
    void solveBothExamples(String propagator, String solver) {
        Toolkit toolkit = Installed.toolkit(propagator, solver);
        assertThat(solve("earth-mars-low-thrust", toolkit)).isCloseTo(603.940, within(1e-3));
        assertThat(solve("phobos-outbound", toolkit)).isGreaterThan(1162.0);
    }

    private static double solve(String example, Toolkit toolkit) {
        Solution solution =
                new PontryaginOptimizer().solve(Installed.example(example), toolkit, SolveOptions.defaults());
        assertThat(solution.failure()).isEmpty();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        return Installed.finalMass(solution);
    }
}
