package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.api.search.LegSpec.Kind.STATE;
import static org.stickney.optimizer.search.legs.Legs.AU;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.cruise;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.impulse;
import static org.stickney.optimizer.search.legs.Legs.leg;

import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;

class ShapeModelTest {
    private static final LegSpec LEG = leg(end(STATE, 1), end(STATE, 1.5), cruise(2e-5));

    /** Over many revolutions the cost between circles is the difference of their speeds: Edelbaum (1961). */
    @Test
    void costsWhatEdelbaumsSpiralDoes() {
        Ends ends = ends(12, circle(1.5, 0));
        Transfer best = between(new ShapeModel(), LEG, ends).stream()
                .min(Comparator.comparingDouble(
                        transfer -> transfer.thrust().orElseThrow().deltaV()))
                .orElseThrow();
        double edelbaum = SPEED * (1 - 1 / Math.sqrt(1.5));
        assertThat(best.thrust().orElseThrow().deltaV()).isBetween(0.98 * edelbaum, 1.1 * edelbaum);
        assertThat(best.revolutions()).as("between those of the two circles").isBetween(7, 11);
    }

    @Test
    void eachPathMeetsBothEnds() {
        Ends ends = ends(3, circle(1.5, 70));
        assertThat(between(new ShapeModel(), LEG, ends)).isNotEmpty().allSatisfy(transfer -> {
            Transfer.Thrust thrust = transfer.thrust().orElseThrow();
            for (boolean first : new boolean[] {true, false}) {
                PVCoordinates miss = new PVCoordinates(
                        first ? ends.from() : ends.to(),
                        thrust.path().apply(first ? ends.departure() : ends.arrival()));
                assertThat(miss.getPosition().getNorm()).isLessThan(1e-6 * AU);
                // The speed is the derivative of a quadrature on 16 nodes.
                assertThat(miss.getVelocity().getNorm()).isLessThan(1e-3 * SPEED);
            }
        });
    }

    @Test
    void needsLowThrust() {
        assertThat(new ShapeModel().bind(leg(end(STATE, 1), end(STATE, 1.5), impulse(1, true))))
                .isEmpty();
    }
}
