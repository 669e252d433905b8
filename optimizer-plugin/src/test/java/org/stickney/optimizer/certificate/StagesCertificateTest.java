package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;
import org.stickney.optimizer.conditions.FinishBudgetCondition;

/** An optimum of one mission, judged as the solution of another that differs in its stages. */
class StagesCertificateTest {
    private static final Toolkit TOOLKIT = Bench.TOOLKIT.withCondition(new FinishBudgetCondition());
    private static final Solution BRAKING = solve("stages-braking");
    private static final Solution SMALL_FIRST = solve("stages-braking", "stages.first.propellant=2000 kg");
    private static final Solution RELEASED = solve("drop-tank-left-in-orbit", "bodies.earth.j2=false");

    private static Solution solve(String example, String... overrides) {
        return new PontryaginOptimizer()
                .solve(Installed.example(example, overrides), Installed.toolkit(), SolveOptions.defaults());
    }

    private static List<String> failures(Solution solution, String example, String... overrides) {
        return Bench.failures(Bench.under(Installed.example(example, overrides), solution), TOOLKIT);
    }

    @Test
    void optimaPassWithNoneOfTheSolversDynamics() {
        for (Solution solution : List.of(BRAKING, SMALL_FIRST, RELEASED)) {
            assertThat(Bench.failures(solution, TOOLKIT)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stages.first.dry-per-propellant=0.08001",
                "stages.second.dry-mass=1 g",
                "stages.first.propellant={max: 3000 kg}",
                "stages.second.propellant={min: 3000 kg}",
                "timeline.2.orbit.periapsis-altitude.max=99 km",
                "timeline.5.jettison={stage: second}"
            })
    void otherStagesWouldWeighOtherwise(String override) {
        assertThat(failures(BRAKING, "stages-braking", override)).contains("stages");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stages.core.dry-per-thrust=0.0101", "stages.core.dry-per-propellant=0.0799"})
    void whatStaysAtTheReleaseIsWeighed(String override) {
        assertThat(failures(RELEASED, "drop-tank-left-in-orbit", "bodies.earth.j2=false", override))
                .contains("stages");
    }

    @Test
    void aSplitIsOptimalOnlyIfALimitPushesTheRightWay() {
        assertThat(failures(SMALL_FIRST, "stages-braking", "stages.first.propellant={max: 2000 kg}"))
                .isEmpty();
        assertThat(failures(SMALL_FIRST, "stages-braking", "stages.first.propellant={min: 2000 kg}"))
                .containsExactly("multiplier signs");
        assertThat(failures(SMALL_FIRST, "stages-braking"))
                .contains("primer at impulses")
                .doesNotContain("stages");
    }

    @Test
    void aHundredThousandthOfAnyNumberIsNoticed() {

        Tampering.each(BRAKING, 1, (value, size) -> value + 1e-5 * size)
                .forEach((what, changed) ->
                        assertThat(Bench.failures(changed, TOOLKIT)).as(what).isNotEmpty());
        Tampering.each(RELEASED, 11, (value, size) -> value + 1e-5 * size)
                .forEach((what, changed) ->
                        assertThat(Bench.failures(changed, TOOLKIT)).as(what).isNotEmpty());
    }
}
