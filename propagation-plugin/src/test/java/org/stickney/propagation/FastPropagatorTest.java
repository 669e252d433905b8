package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stickney.propagation.SampleArc.EPOCH;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;

class FastPropagatorTest extends ArcPropagatorContract {
    FastPropagatorTest() {
        super(new FastPropagator());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "DRAG.*")
    void aFlowInUseAllocatesNothing(SampleArc arc) {
        Flow flow = new FastPropagator().open(arc.dynamics(), 1e-12);
        double[] start = arc.start();
        double[] end = new double[Flow.SIZE + 1];
        double[][] rows = new double[Flow.SIZE][Flow.TIME + 1];
        assertThat(allocatedBy(() -> {
                    flow.coast(EPOCH, arc.duration(), start, end);
                    flow.propagate(EPOCH, arc.duration(), start, end);
                    flow.propagate(EPOCH, arc.duration(), start, end, rows);
                    flow.sample(EPOCH, arc.duration(), start, rows);
                    flow.rates(EPOCH, start, end);
                    flow.hamiltonian(EPOCH, start, end);
                }))
                .isZero();
    }

    @Test
    void theSearchForCrossingsAllocatesNothingPerStep() {
        Flow flow = new FastPropagator().open(Arcs.coast(Body.EARTH, Body.EARTH), 1e-12);
        double[] start = Arcs.lowOrbit();
        // The arc has over a thousand steps.
        assertThat(allocatedBy(() -> flow.crossings(0, 1e5, start, (t, z) -> t - 5e4)))
                .isLessThan(1000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1e-9, 1e-18, 1, Double.NaN})
    void anImpossibleToleranceIsRefused(double tolerance) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new FastPropagator().open(Arcs.coast(Body.EARTH, Body.EARTH), tolerance));
    }

    /** The fewest bytes in any of a few runs, since the first sizes buffers and the JVM may load a class in another. */
    private static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 4; run++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
