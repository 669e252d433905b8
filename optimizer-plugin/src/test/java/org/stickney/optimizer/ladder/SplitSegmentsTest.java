package org.stickney.optimizer.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;

/** A thrust arc of several revolutions, taken as one segment, has a conjugate point while its end is free. */
class SplitSegmentsTest {
    private static final double WHOLE_ARCS = 0.01;
    private static final Solution SPIRAL = new PontryaginOptimizer()
            .solve(Installed.example("gto-geo-10N"), Installed.toolkit(), SolveOptions.defaults());

    private static Certificate.Check check(double... meshes) {
        return SecondOrder.check(SPIRAL, Installed.toolkit(), () -> {}, meshes);
    }

    @Test
    void aConjugatePointInASegmentFailsTheCheck() {
        assertThat(check(WHOLE_ARCS).passed()).isFalse();
        assertThat(check(WHOLE_ARCS).where()).contains("conjugate point");
    }

    @Test
    void splittingTheSegmentDecidesIt() {
        assertThat(check(WHOLE_ARCS, 2).passed()).isTrue();
    }
}
