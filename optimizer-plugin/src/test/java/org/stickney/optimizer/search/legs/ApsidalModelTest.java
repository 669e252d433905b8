package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.api.search.LegSpec.Kind.ORBIT;
import static org.stickney.api.search.LegSpec.Kind.STATE;
import static org.stickney.optimizer.search.legs.Legs.AU;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.impulse;
import static org.stickney.optimizer.search.legs.Legs.impulses;
import static org.stickney.optimizer.search.legs.Legs.leg;
import static org.stickney.optimizer.search.legs.Legs.refined;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;

class ApsidalModelTest {
    /** The impulses, and a penalty for ending off the circle. */
    private static double toCircle(double size, LegSpec.Manoeuvre... manoeuvres) {
        Ends ends = ends(0, circle(1, 0));
        List<Transfer> seeds = between(new ApsidalModel(), leg(end(ORBIT, 1), end(ORBIT, size), manoeuvres), ends);
        assertThat(seeds).allSatisfy(Legs::assertFlies);
        return refined(seeds, ends, (transfer, norms) -> {
            Vector3D r = transfer.arrival().getPosition().scalarMultiply(1 / AU);
            Vector3D v = transfer.arrival().getVelocity().scalarMultiply(1 / SPEED);
            return impulses(transfer, norms)
                    + 5
                            * norms.length(
                                    5,
                                    r.getNorm() / size - 1,
                                    r.dotProduct(v) / r.getNorm(),
                                    v.getNorm() - 1 / Math.sqrt(size));
        });
    }

    private static double hohmann(double size) {
        return Math.sqrt(2 * size / (1 + size)) - 1 + (1 - Math.sqrt(2 / (1 + size))) / Math.sqrt(size);
    }

    @Test
    void leadsToHohmannsTransfer() {
        assertThat(toCircle(4, impulse(1, false), impulse(3, false))).isCloseTo(hohmann(4), withinPercentage(0.01));
    }

    /** Beyond a ratio of 15.58 every bi-elliptic transfer is cheaper, down to the bi-parabolic limit. */
    @Test
    void leadsToABiEllipticTransferWhereThatIsCheaper() {
        double limit = (Math.sqrt(2) - 1) * (1 + 1 / Math.sqrt(30));
        assertThat(toCircle(30, impulse(1, false), impulse(3, true), impulse(5, false)))
                .isBetween(limit - 1e-6, 0.97 * hohmann(30));
    }

    @Test
    void leavesAnEndThatMustBeMetToOtherModels() {
        assertThat(new ApsidalModel().bind(leg(end(ORBIT, 1), end(STATE, 2), impulse(1, false))))
                .isEmpty();
    }
}
