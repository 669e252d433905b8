package org.stickney.ephemeris.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollocationTest {

    /** Started as below, the axes follow cos t, sin t and exp(-t / 10): by position, time and velocity in turn. */
    private static final Dynamics DYNAMICS = time -> (r, v, a) -> {
        a[0] = -r[0];
        a[1] = -Math.sin(time);
        a[2] = -v[2] / 10;
    };

    private static final State START =
            new State(0, new double[] {1, 0, 1}, new double[] {0, 1, -0.1}, new double[] {-1, 0, 0.01});

    private final Collocation integrator = new Collocation(DYNAMICS, new LobattoGrid(12));

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void followsAClosedFormInBothDirections(double step) {
        State state = START;
        for (int i = 0; i < 20; i++) {
            List<State> nodes = integrator.step(state, step);
            assertThat(nodes).extracting(State::time).isSorted();
            state = nodes.get(step > 0 ? nodes.size() - 1 : 0);
        }
        double t = 20 * step;
        assertThat(state.time()).isEqualTo(t);
        assertThat(state.position())
                .containsExactly(new double[] {Math.cos(t), Math.sin(t), Math.exp(-t / 10)}, within(1e-12));
    }

    @Test
    void aStepTooLongToConvergeFailsTheBuild() {
        assertThatThrownBy(() -> integrator.step(START, 100)).hasMessageContaining("does not converge");
    }
}
