package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.api.search.LegSpec.Kind.BODY;
import static org.stickney.api.search.LegSpec.Kind.STATE;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.YEAR;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.excess;
import static org.stickney.optimizer.search.legs.Legs.leg;
import static org.stickney.optimizer.search.legs.Legs.orbit;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;

class ResonantModelTest {
    @Test
    void returnsToABodyInTwoYearsOnAnOrbitOfThatPeriod() {
        Ends ends = ends(2, circle(1, 0));
        List<Transfer> once = between(new ResonantModel(), leg(end(BODY, 1), end(BODY, 1)), ends).stream()
                .filter(transfer -> transfer.revolutions() == 1)
                .toList();
        assertThat(once)
                .allSatisfy(Legs::assertFlies)
                .allSatisfy(transfer -> assertThat(
                                orbit(transfer.arcs().get(0).state()).getKeplerianPeriod())
                        .isCloseTo(2 * YEAR, withinPercentage(1e-6)));
        assertThat(once)
                .as("the crank angle takes some out of the plane, to either side")
                .anyMatch(transfer -> transfer.arrival().getVelocity().getZ() > 0.05 * SPEED)
                .anyMatch(transfer -> transfer.arrival().getVelocity().getZ() < -0.05 * SPEED);
    }

    /** Ten revolutions in the time that the target takes for 10 less 5 degrees: Curtis, section 6.5. */
    @Test
    void givesThePhasingOrbitOfTheClosedForm() {
        double years = 10 - 5.0 / 360;
        Ends ends = ends(years, circle(1, 0));
        double expected = SPEED * (1 - Math.sqrt(2 - Math.pow(years / 10, -2.0 / 3)));
        assertThat(between(new ResonantModel(), leg(end(STATE, 1), end(STATE, 1)), ends))
                .filteredOn(transfer -> transfer.revolutions() == 10)
                .singleElement()
                .satisfies(transfer -> assertThat(excess(ends, transfer)).isCloseTo(expected, withinPercentage(1e-6)));
    }

    @Test
    void hasNothingForEndsThatAreApart() {
        assertThat(between(new ResonantModel(), leg(end(BODY, 1), end(BODY, 1)), ends(2.25, circle(1, 90))))
                .isEmpty();
    }
}
