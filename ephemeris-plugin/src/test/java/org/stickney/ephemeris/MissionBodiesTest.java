package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;

import java.util.Map;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Place.Plane;
import org.stickney.api.time.Dates;

/** Bodies that a mission gives by their elements, laid over the built-in ephemeris. */
class MissionBodiesTest extends EphemerisContract {

    private static final double AU = 149_597_870_700.0;
    private static final AbsoluteDate EPOCH = Dates.parse("JD 2455526.5 TDB");
    private static final Body ROCK = Body.of("rock");
    private static final Body PEBBLE = Body.of("pebble");

    private final Ephemeris builtin = new BuiltinEphemeris();

    @Override
    protected Ephemeris create() {
        return over(Map.of(
                ROCK,
                on(Body.SUN, 1.2 * AU, 0.3).withMu(1e6),
                PEBBLE,
                on(ROCK, 1e6, 0.1),
                Body.of("visitor"),
                on(Body.SUN, -1.3 * AU, 1.2),
                Body.PHOBOS,
                on(Body.MARS, 2e7, 0.01)));
    }

    /** The coordinates are those that Horizons prints beside these elements of Didymos. */
    @Test
    void elementsGiveThePublishedState() {
        double e = 0.3837945802291065;
        double a = 1.013362310404186 * AU / (1 - e);
        double mean =
                Math.sqrt(builtin.constants(Body.SUN).mu() / (a * a * a)) * (2455526.5 - 2455252.777918213) * 86400;
        BodyOrbit orbit = new BodyOrbit(
                Body.SUN,
                EPOCH,
                Plane.ECLIPTIC,
                a,
                e,
                Math.toRadians(3.407762476062693),
                Math.toRadians(73.24249726815071),
                Math.toRadians(319.2129262850561),
                mean);
        PVCoordinates state =
                over(Map.of(ROCK, BodySettings.DEFAULT.withOrbit(orbit))).state(ROCK, Body.SUN, EPOCH);
        Vector3D r = new Vector3D(-2.122892363983675, -0.2622108135782923, 0.01384899632627101).scalarMultiply(AU);
        Vector3D v = new Vector3D(-1.404855971824138e-3, -8.896320751697316e-3, -3.951874224325376e-3)
                .scalarMultiply(AU / 86400);
        // The Sun's GM here and in Horizons differ by 2 parts in 1e10.
        assertThat(state.getPosition().distance(r)).isLessThan(2e-10 * r.getNorm());
        assertThat(state.getVelocity().distance(v)).isLessThan(2e-10 * v.getNorm());
    }

    @Test
    void ellipsesAndHyperbolasFollowOrekit() {
        Random random = new Random(5);
        double mu = builtin.constants(Body.EARTH).mu();
        for (int trial = 0; trial < 300; trial++) {
            double e = new double[] {0, 0.3, 0.999, 1.001, 4}[trial % 5];
            double a = 7e6 / (1 - e);
            double[] angles = random.doubles(4, 0, Math.PI).toArray();
            BodyOrbit orbit =
                    new BodyOrbit(Body.EARTH, EPOCH, Plane.EQUATOR, a, e, angles[0], angles[1], angles[2], angles[3]);
            Track track =
                    over(Map.of(ROCK, BodySettings.DEFAULT.withOrbit(orbit))).track(ROCK, Body.EARTH);
            double elapsed = random.nextInt(-100_000, 100_000);
            PVCoordinates expected = new KeplerianOrbit(
                            a,
                            e,
                            angles[0],
                            angles[2],
                            angles[1],
                            angles[3],
                            PositionAngleType.MEAN,
                            Frame.getRoot(),
                            EPOCH,
                            mu)
                    .shiftedBy(elapsed)
                    .getPVCoordinates();
            double t = Dates.tdbSeconds(EPOCH) + elapsed;
            assertThat(position(track, t).distance(expected.getPosition()))
                    .isLessThan(1e-11 * expected.getPosition().getNorm());
            assertThat(derivative(track, t, 1).distance(expected.getVelocity()))
                    .isLessThan(1e-11 * expected.getVelocity().getNorm());
        }
    }

    @Test
    void moonsRideOnAPlanetThatIsGivenAnOrbit() {
        Ephemeris moved = over(Map.of(Body.MARS, on(Body.SUN, 3 * AU, 0)));
        Vector3D fromMars = position(builtin.track(Body.PHOBOS, Body.MARS), 0);
        assertThat(position(moved.track(Body.PHOBOS, Body.MARS), 0)).isEqualTo(fromMars);
        Vector3D mars = position(moved.track(Body.PHOBOS, Body.SUN), 0).subtract(fromMars);
        assertThat(mars.getNorm()).isBetween(3 * AU - 1e-3, 3 * AU + 1e-3);
        assertThat(moved.constants(Body.MARS)).isEqualTo(builtin.constants(Body.MARS));
    }

    @Test
    void layingTwiceChangesNothing() {
        Mission mission = mission(Map.of(ROCK, on(Body.SUN, AU, 0)));
        Ephemeris once = mission.ephemeris(builtin);
        assertThat(mission.ephemeris(once)).isSameAs(once);
        assertThat(once.id()).isEqualTo("builtin");
        assertThat(mission.constants(ROCK, builtin).primary()).contains(Body.SUN);
        assertThat(mission(Map.of()).ephemeris(builtin)).isSameAs(builtin);
    }

    @Test
    void anOrbitThatCannotBeFlownIsNamed() {
        assertThatThrownBy(() -> over(Map.of(ROCK, on(Body.of("snu"), AU, 0))))
                .hasMessageContainingAll("bodies.rock.orbit.around", "did you mean 'sun'");
        assertThatThrownBy(() -> over(Map.of(Body.EARTH, on(Body.MOON, 4e8, 0))))
                .hasMessageContaining("orbit itself");
        assertThatThrownBy(() -> over(Map.of(ROCK, on(Body.SUN, AU, 0), PEBBLE, on(ROCK, 1e3, 0))))
                .hasMessageContaining("rock has no mass");
        assertThatThrownBy(() -> over(Map.of(ROCK, on(Body.SUN, AU, 1.5)))).hasMessageContaining("semi-major-axis");
        assertThatThrownBy(() -> over(Map.of(ROCK, on(Body.SUN, AU, 1)))).hasMessageContaining("parabola");
    }

    private static BodySettings on(Body centre, double semiMajorAxis, double eccentricity) {
        return BodySettings.DEFAULT.withOrbit(
                new BodyOrbit(centre, EPOCH, Plane.ECLIPTIC, semiMajorAxis, eccentricity, 0.2, 1, 2, 3));
    }

    private static Ephemeris over(Map<Body, BodySettings> bodies) {
        return mission(bodies).ephemeris(new BuiltinEphemeris());
    }

    private static Mission mission(Map<Body, BodySettings> bodies) {
        MissionBuilder builder = Mission.builder("test").gravity(Body.SUN).mass(1);
        bodies.forEach(builder::body);
        return builder.depart(Place.body(Body.EARTH))
                .coast()
                .reach(Place.body(Body.MARS))
                .build();
    }
}
