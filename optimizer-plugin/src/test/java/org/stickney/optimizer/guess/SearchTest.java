package org.stickney.optimizer.guess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class SearchTest {
    /** No relative change is ever small beside a least cost of zero. */
    @Test
    void endsWhereTheCostIsZeroAndNoisy() {
        SplittableRandom noise = new SplittableRandom(2);
        int[] calls = {0};
        ToDoubleFunction<Draw> cost = draw -> {
            assertThat(++calls[0]).isLessThan(100_000);
            return Math.abs(draw.between(-1, 1, 1)) + 1e-3 * noise.nextDouble();
        };
        assertThat(new Search(1, cost, () -> {}).minima(new double[0]).get(0).cost())
                .isLessThan(0.01);
    }
}
