package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.api.search.LegSpec.Kind.BODY;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.excess;
import static org.stickney.optimizer.search.legs.Legs.leg;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;

class LambertModelTest {
    private static final LegSpec LEG = leg(end(BODY, 1), end(BODY, 1.5));

    @Test
    void everyArcFliesToTheOtherEnd() {
        Ends ends = ends(4.2, circle(1.5, 130));
        assertThat(between(new LambertModel(), LEG, ends)).hasSizeGreaterThan(4).allSatisfy(transfer -> {
            Legs.assertFlies(transfer);
            assertThat(transfer.arrival().getPosition()).isEqualTo(ends.to().getPosition());
        });
    }

    @Test
    void findsTheCircleItselfAfterFortyRevolutions() {
        Ends ends = ends(40.25, circle(1, 90));
        assertThat(between(new LambertModel(), LEG, ends))
                .filteredOn(transfer -> excess(ends, transfer) < 1e-3)
                .singleElement()
                .extracting(Transfer::revolutions)
                .isEqualTo(40);
    }

    @Test
    void leavesOutOnlyTheArcsThatAreTooFast() {
        Ends all = ends(9.3, circle(1.5, 130));
        Ends slow = new Ends(0, all.from(), all.arrival(), all.to(), new Bounds(0, 0.3 * SPEED));
        List<Double> expected = between(new LambertModel(), LEG, all).stream()
                .map(transfer -> excess(all, transfer))
                .filter(speed -> speed <= 0.3 * SPEED)
                .toList();
        assertThat(between(new LambertModel(), LEG, slow))
                .map(transfer -> excess(all, transfer))
                .isNotEmpty()
                .isEqualTo(expected);
    }
}
