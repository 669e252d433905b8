package org.stickney.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.stickney.api.ClassPath;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.KernelLoader;
import org.stickney.api.optimizer.Optimizer;

class ClassPathTest {
    private interface Unprovided extends Provider {}

    @Test
    void rankingBeatsTheOrderOfListing() {
        assertThat(ServiceLoader.load(KernelLoader.class))
                .extracting(Provider::id)
                .containsExactly("jpl-de", "spk");
        assertThat(ClassPath.all(KernelLoader.class)).extracting(Provider::id).containsExactly("spk", "jpl-de");
    }

    @Test
    void anIdBeatsRanking() {
        assertThat(ClassPath.preferred(Optimizer.class).id()).isEqualTo("pontryagin");
        assertThat(ClassPath.named(Optimizer.class, "direct").id()).isEqualTo("direct");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThatThrownBy(() -> ClassPath.named(Optimizer.class, "genetic"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("genetic", "direct, pontryagin");
        assertThatThrownBy(() -> ClassPath.preferred(Unprovided.class)).hasMessageContaining("Unprovided");
    }
}
