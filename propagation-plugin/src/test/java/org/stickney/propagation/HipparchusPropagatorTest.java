package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.stickney.api.dynamics.ArcPropagator;

class HipparchusPropagatorTest extends ArcPropagatorContract {
    HipparchusPropagatorTest() {
        super(new HipparchusPropagator());
    }

    @Test
    void comesAfterTheDefaultOnAClassPath() {
        assertThat(ServiceLoader.load(ArcPropagator.class))
                .extracting(ArcPropagator::id)
                .containsExactly("fast", "hipparchus");
    }
}
