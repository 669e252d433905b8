package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.api.search.LegSpec.Kind.ORBIT;
import static org.stickney.api.search.LegSpec.Kind.STATE;
import static org.stickney.optimizer.search.legs.Legs.ANY;
import static org.stickney.optimizer.search.legs.Legs.AU;
import static org.stickney.optimizer.search.legs.Legs.MU;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.cruise;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.leg;

import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;

class EscapeModelTest {
    private static LegSpec toC3(double c3, double acceleration) {
        return leg(
                end(STATE, 1), new LegSpec.End(ORBIT, AU, Bounds.atLeast(c3), true, false, ANY), cruise(acceleration));
    }

    /** With thrust along the velocity, a share e of the gravity, an escape costs 1 - 0.81 e^(1/4) circular speeds. */
    @Test
    void followsTheQuarterPowerLaw() {
        for (double share : new double[] {1e-2, 1e-3}) {
            double acceleration = share * MU / (AU * AU);
            Transfer escape = between(new EscapeModel(), toC3(0, acceleration), ends(0, circle(1, 0)))
                    .get(0);
            double deltaV = escape.thrust().orElseThrow().deltaV();
            assertThat(deltaV / SPEED).isCloseTo(1 - 0.81 * Math.pow(share, 0.25), withinPercentage(1));
            assertThat(escape.end()).isCloseTo(deltaV / acceleration, withinPercentage(0.1));
            PVCoordinates last = escape.arrival();
            assertThat(last.getVelocity().getNormSq() * last.getPosition().getNorm() / (2 * MU))
                    .isCloseTo(1, within(0.03));
        }
    }

    @Test
    void leavesAClosedOrbitToTheShapes() {
        assertThat(new EscapeModel().bind(toC3(-0.2 * SPEED * SPEED, 1e-5))).isEmpty();
    }
}
