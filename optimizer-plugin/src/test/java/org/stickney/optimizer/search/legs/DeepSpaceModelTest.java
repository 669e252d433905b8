package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.api.search.LegSpec.Kind.BODY;
import static org.stickney.optimizer.search.legs.Legs.AU;
import static org.stickney.optimizer.search.legs.Legs.SPEED;
import static org.stickney.optimizer.search.legs.Legs.between;
import static org.stickney.optimizer.search.legs.Legs.circle;
import static org.stickney.optimizer.search.legs.Legs.end;
import static org.stickney.optimizer.search.legs.Legs.ends;
import static org.stickney.optimizer.search.legs.Legs.excess;
import static org.stickney.optimizer.search.legs.Legs.impulse;
import static org.stickney.optimizer.search.legs.Legs.impulses;
import static org.stickney.optimizer.search.legs.Legs.leg;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;

class DeepSpaceModelTest {
    private static final LegSpec LEG = leg(end(BODY, 1), end(BODY, 1), impulse(3, true));

    /** Sims, Longuski and Staugler (1997): about 0.5 km/s at aphelion turns an excess speed of 5 km/s into 9. */
    @Test
    void leveragesTheExcessSpeedOnATwoYearReturn() {
        Ends ends = ends(2.13, circle(1, 0.13 * 360));
        assertThat(between(new DeepSpaceModel(), LEG, ends))
                .allSatisfy(Legs::assertFlies)
                .anySatisfy(transfer -> {
                    assertThat(excess(ends, transfer)).isBetween(5000.0, 5500.0);
                    assertThat(impulses(transfer)).isBetween(400.0, 700.0);
                    assertThat(transfer.arrival()
                                    .getVelocity()
                                    .distance(ends.to().getVelocity()))
                            .isBetween(8500.0, 10_000.0);
                    assertThat(transfer.arcs().get(1).step()).isEqualTo(3);
                });
    }

    /** Half a turn to a point 2 degrees out of the plane: one conic must be polar, and a broken plane need not. */
    @Test
    void breaksThePlaneOfAHalfTurn() {
        PVCoordinates flat = circle(1.5, 180);
        Vector3D lifted = flat.getPosition().add(new Vector3D(0, 0, 1.5 * AU * Math.toRadians(2)));
        Ends ends = ends(Math.pow(1.25, 1.5) / 2, new PVCoordinates(lifted, flat.getVelocity()));
        double hohmann = SPEED * (Math.sqrt(1.2) - 1);
        assertThat(between(new DeepSpaceModel(), LEG, ends))
                .allSatisfy(Legs::assertFlies)
                .anySatisfy(transfer -> {
                    assertThat(excess(ends, transfer)).isCloseTo(hohmann, withinPercentage(2));
                    assertThat(impulses(transfer)).isLessThan(2 * SPEED * Math.toRadians(2));
                });
    }

    @Test
    void addsAnImpulseOfNoSizeToAConic() {
        Ends ends = ends(0.6, circle(1.5, 140));
        Transfer conic = between(new LambertModel(), LEG, ends).get(0);
        assertThat(new DeepSpaceModel().bind(LEG).orElseThrow().near(ends, conic))
                .isNotEmpty()
                .allSatisfy(seed -> {
                    Transfer flown = seed.family().fly(ends, seed.variables());
                    Legs.assertFlies(flown);
                    assertThat(flown.arcs()).hasSize(2);
                    assertThat(impulses(flown)).isLessThan(0.01);
                });
    }

    @Test
    void needsAStepThatIsFreeOnTheWay() {
        assertThat(new DeepSpaceModel().bind(leg(end(BODY, 1), end(BODY, 1), impulse(1, false))))
                .isEmpty();
    }
}
