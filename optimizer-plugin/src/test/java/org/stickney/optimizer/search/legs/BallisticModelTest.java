package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.api.search.LegSpec.Kind.BODY;
import static org.stickney.api.search.LegSpec.Kind.ORBIT;
import static org.stickney.optimizer.search.legs.Legs.AU;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.YEAR;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.excess;
import static org.stickney.optimizer.search.legs.Legs.leg;
import static org.stickney.optimizer.search.legs.Legs.orbit;
import static org.stickney.optimizer.search.legs.Legs.refined;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;

class BallisticModelTest {
    private static final LegSpec LEG = leg(end(BODY, 1), end(ORBIT, 2));

    @Test
    void coversTheSphereOfDirectionsWithinTheSpeeds() {
        Ends ends = new Ends(0, circle(1, 0), 0.2 * YEAR, circle(1, 0), new Bounds(3000, 3500));
        List<Transfer> seeds = between(new BallisticModel(), LEG, ends);
        assertThat(seeds)
                .allSatisfy(Legs::assertFlies)
                .allSatisfy(seed -> assertThat(excess(ends, seed)).isBetween(3000.0, 3500.0));
        for (Vector3D axis : List.of(
                Vector3D.PLUS_I,
                Vector3D.MINUS_I,
                Vector3D.PLUS_J,
                Vector3D.MINUS_J,
                Vector3D.PLUS_K,
                Vector3D.MINUS_K)) {
            assertThat(seeds)
                    .anyMatch(seed -> Vector3D.angle(
                                    axis,
                                    seed.arcs()
                                            .get(0)
                                            .state()
                                            .getVelocity()
                                            .subtract(ends.from().getVelocity()))
                            < Math.toRadians(20));
        }
    }

    @Test
    void leadsToTheTangentialLaunchForAnEnergy() {
        Ends ends = new Ends(0, circle(1, 0), 0, circle(1, 0), new Bounds(6000, 6500));
        double least = refined(
                between(new BallisticModel(), LEG, ends).subList(40, 60),
                ends,
                (transfer, norms) -> excess(ends, transfer) / SPEED
                        + 3 * norms.length(3, AU / orbit(transfer.arrival()).getA() - 0.5, 0, 0));
        assertThat(least).isCloseTo(Math.sqrt(1.5) - 1, within(1e-5));
    }
}
