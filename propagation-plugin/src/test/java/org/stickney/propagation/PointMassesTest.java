package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.api.ephemeris.Body.EARTH;
import static org.stickney.api.ephemeris.Body.MARS;
import static org.stickney.api.ephemeris.Body.SUN;
import static org.stickney.propagation.SampleArc.EPOCH;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;

class PointMassesTest {
    private final CircularSystem system = new CircularSystem();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFieldIsNewtonsLessTheFramesAcceleration(boolean indirectTerms) {
        MissionBuilder builder = Arcs.mission(EARTH, SUN, MARS).body(MARS, BodySettings.DEFAULT.withMu(5e18));
        Mission mission = (indirectTerms ? builder : builder.withoutIndirectTerms()).build();
        double[] z = Arcs.escape();
        Vector3D earth = position(EARTH);
        Vector3D craft = earth.add(new Vector3D(z[0], z[1], z[2]));
        Vector3D expected = pull(CircularSystem.SUN_MU, craft.negate())
                .add(pull(CircularSystem.EARTH_MU, earth.subtract(craft)))
                .add(pull(5e18, position(MARS).subtract(craft)))
                .subtract(system.state(EARTH, SUN, Dates.ofTdbSeconds(EPOCH)).getAcceleration());
        if (indirectTerms) {
            expected = expected.subtract(pull(CircularSystem.EARTH_MU, earth)).subtract(pull(5e18, position(MARS)));
        }
        Acceleration sum = new Acceleration();
        force(mission, EARTH).add(EPOCH, z, Force.Order.VALUE, sum);
        assertThat(new Vector3D(sum.value()).distance(expected)).isLessThan(1e-12 * expected.getNorm());
    }

    @Test
    void oneBodyNeedsNoTrack() {
        force(Arcs.mission(MARS).build(), MARS).add(EPOCH, Arcs.escape(), Force.Order.VARIATION, new Acceleration());
        assertThat(system.evaluations()).isZero();
    }

    @Test
    void eachOtherBodyIsEvaluatedOnceForEachInstant() {
        Force force = force(Arcs.mission(SUN, EARTH, MARS).build(), EARTH);
        force.add(EPOCH, Arcs.escape(), Force.Order.VARIATION, new Acceleration());
        force.add(EPOCH, Arcs.lowOrbit(), Force.Order.GRADIENT, new Acceleration());
        assertThat(system.evaluations()).isEqualTo(2);
    }

    @Test
    void ratesAreFreshAfterACallThatNeededNone() {
        Mission mission = Arcs.mission(SUN, EARTH, MARS).build();
        Acceleration expected = new Acceleration();
        force(mission, EARTH).add(EPOCH, Arcs.escape(), Force.Order.VARIATION, expected);
        Force force = force(mission, EARTH);
        force.add(EPOCH, Arcs.escape(), Force.Order.VALUE, new Acceleration());
        Acceleration actual = new Acceleration();
        force.add(EPOCH, Arcs.escape(), Force.Order.VARIATION, actual);
        assertThat(actual.rate()).containsExactly(expected.rate());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e5, 1e6, 5e6})
    void theTimeOfAChangeOfCentreDoesNotMoveTheEnd(double change) {
        Flow near = new FastPropagator().open(Arcs.burn(EARTH, Arcs.ageing()), 1e-13);
        Flow far = new FastPropagator().open(Arcs.burn(SUN, Arcs.ageing()), 1e-13);
        double[] expected = Arcs.recentre(Arcs.fly(near, 0, 1e7, Arcs.escape()), system, EARTH, SUN, 1e7);
        double[] between = Arcs.recentre(Arcs.fly(near, 0, change, Arcs.escape()), system, EARTH, SUN, change);
        Arcs.assertClose(Arcs.fly(far, change, 1e7 - change, between), expected, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 3e5, 3e6})
    void aChangeOfCentreAllowsForTheUnlistedMoon(double change) {
        Ephemeris real = new BuiltinEphemeris();
        Mission mission = Arcs.mission(SUN, EARTH, MARS).build();
        Flow near = new FastPropagator().open(Arcs.coast(mission, real, EARTH), 1e-13);
        Flow far = new FastPropagator().open(Arcs.coast(mission, real, SUN), 1e-13);
        double t = 8.5e8;
        double[] expected = Arcs.recentre(Arcs.fly(near, t, 1e7, Arcs.escape()), real, EARTH, SUN, t + 1e7);
        double[] between = Arcs.recentre(Arcs.fly(near, t, change, Arcs.escape()), real, EARTH, SUN, t + change);
        Arcs.assertClose(Arcs.fly(far, t + change, 1e7 - change, between), expected, 1e-10);
    }

    private Force force(Mission mission, Body centre) {
        return Arcs.coast(mission, system, centre).forces().get(0);
    }

    private Vector3D position(Body body) {
        return system.state(body, SUN, Dates.ofTdbSeconds(EPOCH)).getPosition();
    }

    private static Vector3D pull(double mu, Vector3D toward) {
        return toward.scalarMultiply(mu / Math.pow(toward.getNorm(), 3));
    }
}
