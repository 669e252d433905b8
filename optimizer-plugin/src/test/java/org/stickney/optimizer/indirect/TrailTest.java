package org.stickney.optimizer.indirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TrailTest {
    private static double[] onCircle(double angle) {
        return new double[] {Math.cos(angle), Math.sin(angle)};
    }

    private static Trail trail(boolean sameBounds) {
        Trail trail = new Trail();
        trail.add(onCircle(0), 1, true);
        trail.add(onCircle(0.03), 1, sameBounds);
        trail.add(onCircle(0.08), 1, true);
        return trail;
    }

    /** The tangent would miss the circle by 5e-3. */
    @Test
    void followsABendTwiceAsFarForHalfTheStiffness() {
        assertThat(trail(true).ahead(0.5).orElseThrow()).containsExactly(onCircle(0.18), within(6e-4));
    }

    @Test
    void predictsNothingAcrossAChangeOfBounds() {
        assertThat(trail(false).ahead(1)).isEmpty();
    }
}
