package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;

class ForcesTest {
    private static final Toolkit TOOLKIT = Installed.toolkit();

    @Test
    void oblatenessIsFlownAtBothPlanets() {
        Solution solution = Installed.OblateOutbound.SOLUTION;
        assertThat(solution.mission().settings(Body.EARTH).j2()).isEqualTo(1.082626e-3);
        assertThat(solution.failure()).isEmpty();
        assertThat(Bench.failures(solution, TOOLKIT)).isEmpty();
        for (String only : List.of("bodies.earth.j2=true", "bodies.mars.j2=0.00195")) {
            assertThat(Bench.failures(Bench.under(Installed.example("phobos-outbound", only), solution), TOOLKIT))
                    .contains("arc velocity", "arc costate");
        }
    }

    @Test
    void aBodyWithoutABuiltInJ2NeedsANumber() {
        assertThatThrownBy(() -> Installed.example("earth-mars-low-thrust", "bodies.sun.j2=true"))
                .hasMessageContaining("bodies.sun.j2")
                .hasMessageContaining("give a number");
        assertThatThrownBy(() -> Installed.example("earth-mars-low-thrust", "bodies.sun.j2=1082"))
                .hasMessageContaining("must be from -0.5 to 0.5");
    }

    @Test
    void aForceWithoutAModelFailsByName() {
        ForceTerm faint = new ForceTerm() {
            @Override
            public String id() {
                return "solar-wind";
            }

            @Override
            public Optional<Force> bind(Environment environment) {
                return Optional.of((t, z, order, sum) -> sum.value()[0] += 1e-20);
            }
        };
        Solution solution = solve(Installed.example("earth-mars-low-thrust"), TOOLKIT.withForce(faint));
        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.failure().orElseThrow().reason()).contains("the force 'solar-wind' gives no Orekit model");
    }

    private static Solution solve(Mission mission, Toolkit toolkit) {
        return new PontryaginOptimizer().solve(mission, toolkit, SolveOptions.defaults());
    }
}
