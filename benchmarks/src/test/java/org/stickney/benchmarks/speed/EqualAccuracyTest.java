package org.stickney.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** The benchmarks' own checks against Orekit, without timing. */
class EqualAccuracyTest {
    @Test
    void bothShootersFindTheSameOptimum() {
        assertThatNoException().isThrownBy(new SolveBenchmark()::verify);
    }

    @Test
    void bothPropagatorsEndAtTheSameStateAndCostate() {
        PropagationBenchmark benchmark = new PropagationBenchmark();
        double[] stickney = benchmark.stickney();
        double[] orekit = benchmark.orekit();
        for (int i = 0; i < orekit.length; i++) {
            assertThat(stickney[i]).isCloseTo(orekit[i], withinPercentage(1e-7));
        }
    }

    @Test
    void bothLambertSolversRecoverEveryEllipse() {
        assertThatNoException().isThrownBy(new LambertBenchmark()::verify);
    }
}
