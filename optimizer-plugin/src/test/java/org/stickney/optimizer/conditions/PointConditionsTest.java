package org.stickney.optimizer.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;

class PointConditionsTest {
    private static final Vector3D POSITION = new Vector3D(3e6, -4e6, 12e6);

    @Test
    void aBodyIsMissedRelativeToItsOwnOrbit() {
        Probe phobos = Probe.of(Place.body(Body.PHOBOS));
        assertThat(phobos.constraints().centre()).isEqualTo(Body.PHOBOS);
        assertThat(phobos.miss(PVCoordinates.ZERO)).isZero();
        assertThat(phobos.miss(new PVCoordinates(new Vector3D(9376e3, 0, 0), Vector3D.ZERO)))
                .isCloseTo(1, withinPercentage(2));
        assertThat(phobos.miss(new PVCoordinates(Vector3D.ZERO, new Vector3D(0, 0, 2138))))
                .isCloseTo(1, withinPercentage(2));
    }

    @Test
    void aPositionAloneLeavesTheVelocityFree() {
        assertThat(Probe.of(new Place.AtBody(Body.SUN, Place.Match.POSITION))
                        .miss(new PVCoordinates(Vector3D.ZERO, POSITION)))
                .isZero();
        assertThat(Probe.of(new Place.AtState(Body.EARTH, POSITION, Optional.empty()))
                        .miss(new PVCoordinates(POSITION, POSITION)))
                .isZero();
    }

    @Test
    void aStateAtRestIsMissedRelativeToTheCircularSpeed() {
        Probe probe = Probe.of(Place.state(Body.EARTH, new PVCoordinates(POSITION, Vector3D.ZERO)));
        assertThat(probe.miss(new PVCoordinates(POSITION, Vector3D.PLUS_J)))
                .isCloseTo(Math.sqrt(13e6 / Probe.MU), withinPercentage(1e-9));
        assertThat(probe.miss(new PVCoordinates(POSITION.add(13, Vector3D.PLUS_I), Vector3D.ZERO)))
                .isCloseTo(1e-6, withinPercentage(1e-6));
    }

    @Test
    void aStateInsideTheBodyIsRefused() {
        assertThatThrownBy(
                        () -> Probe.of(new Place.AtState(Body.EARTH, POSITION.scalarMultiply(1e-3), Optional.empty())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("inside earth", "13.000 km");
    }
}
