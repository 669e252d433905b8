package org.stickney.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Expansion;

class ConstantModelTest extends ThrusterModelContract {
    private static final Engine THRUST_ONLY = Engine.model("constant").with("thrust", 6, Dimension.FORCE);

    ConstantModelTest() {
        super(new ConstantModel(), Engine.constant(0.5, 2000));
    }

    @Test
    void specificImpulseUsesStandardGravity() {
        Expansion[] out = evaluate(new ConstantModel().create("main", Engine.constant(19613.3, 400)), 0, 0, 0, 0);
        assertThat(out[0].value()).isEqualTo(19613.3);
        assertThat(out[1].value()).isCloseTo(5, within(1e-14));
    }

    @Test
    void exhaustVelocityMayStandForSpecificImpulse() {
        Engine engine = THRUST_ONLY.with("exhaust-velocity", 3000, Dimension.SPEED);
        assertThat(new ConstantModel().create("main", engine).exhaustVelocity()).hasValue(3000);
    }

    @Test
    void exactlyOneOfTheTwoIsNeeded() {
        assertMistake(THRUST_ONLY, "engines.main", "needs isp or exhaust-velocity");
        assertMistake(
                Engine.constant(6, 300).with("exhaust-velocity", 3000, Dimension.SPEED),
                "engines.main.exhaust-velocity",
                "not both");
    }
}
