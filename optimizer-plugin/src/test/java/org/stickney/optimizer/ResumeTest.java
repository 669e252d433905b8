package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

class ResumeTest {
    /** At the direct rung the moon is still on its own clock, both where it is met and where it is left. */
    @Test
    void aSolveStoppedAtTheDirectRungGoesOnFromThere() {
        Mission mission = Installed.example("phobos-impulsive", "timeline.0.date={min: 2026-09-01, max: 2026-12-01}");
        AtomicBoolean reached = new AtomicBoolean();
        Solution stopped = new PontryaginOptimizer()
                .solve(
                        mission,
                        Installed.toolkit(),
                        SolveOptions.defaults()
                                .withProgress(rung ->
                                        reached.compareAndSet(false, rung.name().equals("direct")))
                                .withCancellation(reached::get));
        assertThat(stopped.status()).isEqualTo(Status.FAILED);

        Solution resumed = new PontryaginOptimizer()
                .solve(mission, Installed.toolkit(), SolveOptions.defaults().withGuess(stopped));
        assertThat(resumed.status()).isEqualTo(Status.OPTIMAL);
        assertThat(resumed.ladder()).extracting(Rung::name).doesNotContain("conic arcs");
        // The published optimum. The direct rung's own figure is lower, since Phobos is on its own clock there.
        assertThat(resumed.totals().orElseThrow().deltaV()).isCloseTo(7417.13, within(0.1));
    }
}
