package org.stickney.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Expansion;

class SolarModelTest extends ThrusterModelContract {
    private static final Engine PLAIN =
            Engine.model("solar").with("thrust", 0.4, Dimension.FORCE).with("isp", 3000, Dimension.TIME);
    private static final Engine CAPPED = PLAIN.with("max-thrust", 0.5, Dimension.FORCE);

    SolarModelTest() {
        super(new SolarModel(), CAPPED.with("exponent", 1.7, Dimension.NONE));
    }

    @Test
    void thrustFallsWithTheSquareOfDistanceUnlessToldOtherwise() {
        assertThat(thrust(PLAIN, 1).value()).isCloseTo(0.4, within(1e-15));
        assertThat(thrust(PLAIN, 0.5).value()).isCloseTo(1.6, within(1e-15));
        assertThat(thrust(PLAIN.with("exponent", 1.5, Dimension.NONE), 4).value())
                .isCloseTo(0.05, within(1e-15));
    }

    @Test
    void theCapIsNeverExceededAndIsExactOutsideOnePercent() {
        for (int i = 0; i <= 1000; i++) {
            double uncapped = 0.48 + 0.04 * i / 1000;
            double sharp = Math.min(uncapped, 0.5);
            double loss = Math.abs(uncapped - 0.5) < 0.005 ? 0.0019 * 0.5 : 0;
            assertThat(thrust(CAPPED, Math.sqrt(0.4 / uncapped)).value())
                    .isLessThanOrEqualTo(0.5)
                    .isBetween(sharp - loss - 1e-15, sharp + 1e-15);
        }
        assertThat(thrust(CAPPED, 0).value()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.495, 0.505})
    void twoDerivativesAreContinuousAtTheEdgesOfTheBand(double uncapped) {
        double distance = Math.sqrt(0.4 / uncapped);
        Expansion inner = thrust(CAPPED, distance - 1e-12);
        Expansion outer = thrust(CAPPED, distance + 1e-12);
        assertThat(inner.value()).isCloseTo(outer.value(), within(1e-11));
        assertThat(inner.first(0) * AU).isCloseTo(outer.first(0) * AU, within(1e-10));
        assertThat(inner.second(0, 0) * AU * AU).isCloseTo(outer.second(0, 0) * AU * AU, within(1e-6));
    }

    private static Expansion thrust(Engine engine, double distanceInAu) {
        return evaluate(new SolarModel().create("main", engine), distanceInAu * AU, 0, 0, 0)[0];
    }
}
