package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;
import static org.stickney.ephemeris.spk.RealKernelTest.overBuiltin;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.ephemeris.EphemerisContract;
import org.stickney.ephemeris.SharedData;
import org.stickney.ephemeris.Tracks;

/** Segments of types 1, 13 and 21 that Horizons and GMAT wrote. */
class HorizonsKernelTest extends EphemerisContract {

    private static final String DIDYMOS = "didymos_hor_200101_300101_v01.bsp";
    private static final String COMET = "C_G_1000012_2012_2017.bsp";
    private static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;

    @Override
    protected Ephemeris create() {
        return overBuiltin(DIDYMOS);
    }

    /** A record is anchored at its own end, so it meets the one before only if all its differences are read rightly. */
    @ParameterizedTest
    @CsvSource({COMET + ", 15, 1", DIDYMOS + ", 20, 2"})
    void eachRecordMeetsTheOneBefore(String kernel, int terms, int trailer) {
        Daf daf = Daf.open(KernelFile.of(SharedData.kernel(kernel)));
        int joins = 0;
        double[] worst = new double[2];
        for (Summary summary : daf.summaries()) {
            SegmentData data = new SegmentData(daf, summary);
            int count = data.trailing(1, 1, 10_000);
            double[] ends = data.epochs(count, 4 * terms + 11, count / 100 + trailer);
            Track track = Segment.open(daf, summary).track();
            for (int i = 0; i + 1 < count; i++, joins++) {
                double after = Math.nextUp(ends[i]);
                for (int k = 0; k < 2; k++) {
                    Vector3D carried =
                            derivative(track, ends[i], k).add(after - ends[i], derivative(track, ends[i], k + 1));
                    worst[k] = Math.max(worst[k], derivative(track, after, k).distance(carried));
                }
            }
        }
        System.out.printf("%s: %d joins, steps up to %.2g m and %.2g m/s%n", kernel, joins, worst[0], worst[1]);
        assertThat(joins).isGreaterThan(100);
        // The kernels' own steps, left by the integrator's corrector, reach 1.5 cm.
        assertThat(worst[0]).isLessThan(0.02);
        assertThat(worst[1]).isLessThan(5e-7);
    }

    /** The flight leaves out the large asteroids, which Horizons includes. */
    @Test
    void didymosFollowsAFlightFromItsPublishedStateOf2010() {
        Vector3D r = new Vector3D(-2.122892363983675, -0.2622108135782923, 0.01384899632627101).scalarMultiply(AU);
        Vector3D v = new Vector3D(-1.404855971824138e-3, -8.896320751697316e-3, -3.951874224325376e-3)
                .scalarMultiply(AU / Tracks.DAY);
        double end = Tracks.tdb("2020-06-01");
        double miss = fly(r, v, Tracks.ofJulianDate("2455526.5"), end)
                .distance(position(create().track(Body.of("Didymos"), Body.SUN), end));
        System.out.printf("Didymos, 9.5 years from its published state: %.1f km%n", miss / 1e3);
        assertThat(miss).isLessThan(10e3);
    }

    /** The elements are those from which Horizons began the integration. */
    @Test
    void theCometHasItsPublishedElementsAtTheirEpoch() {
        Ephemeris ephemeris = overBuiltin(COMET);
        Track track = ephemeris.track(Body.of("67P"), Body.SUN);
        double t = Tracks.ofJulianDate("2456981.5");
        Vector3D r = position(track, t);
        Vector3D v = derivative(track, t, 1);
        Vector3D h = r.crossProduct(v);
        double mu = 2.959122082855911e-4 * AU * AU * AU / (Tracks.DAY * Tracks.DAY);
        double e = new Vector3D(1 / mu, v.crossProduct(h), -1, r.normalize()).getNorm();
        assertThat(e - 0.6409739314162571).isBetween(-1e-10, 1e-10);
        assertThat(h.getNormSq() / mu / (1 + e) / AU - 1.243241682517044).isBetween(-1e-10, 1e-10);
        double inclination = Vector3D.angle(h, ephemeris.pole(Body.SUN, Dates.ofTdbSeconds(t)));
        assertThat(Math.toDegrees(inclination) - 7.040200902346087).isBetween(-1e-8, 1e-8);
    }

    /** The Earth's oblateness is all that should be left, and it is below 0.3% of the pull. */
    @Test
    void aHermiteSatelliteObeysGravityInBothByteOrders() {
        Body satellite = Body.ofNaifId(-10000001);
        Track little = overBuiltin("gmat-hermite.bsp").track(satellite, Body.EARTH);
        Track big = overBuiltin("gmat-hermite-big-endian.bsp").track(satellite, Body.EARTH);
        for (double t = little.start(); t < little.end(); t += 37) {
            Vector3D r = position(little, t);
            assertThat(position(big, t)).isEqualTo(r);
            Vector3D pull = pull(Constants.EGM96_EARTH_MU, r);
            assertThat(derivative(little, t, 2).distance(pull)).isLessThan(3e-3 * pull.getNorm());
        }
    }

    @Test
    void targetsGoByTheNamesInTheComments() {
        Ephemeris ephemeris = overBuiltin(COMET, DIDYMOS);
        assertThat(ephemeris.bodies())
                .containsAll(Stream.of(
                                "Didymos",
                                "65803 Didymos",
                                "1996 GT",
                                "67P",
                                "67P/Churyumov-Gerasimenko",
                                "Churyumov-Gerasimenko")
                        .map(Body::of)
                        .toList());
        assertThat(ephemeris.constants(Body.of("didymos")).primary()).contains(Body.SUN);
    }

    private static Vector3D fly(Vector3D r0, Vector3D v0, double start, double end) {
        Ephemeris builtin = new BuiltinEphemeris();
        double mu = builtin.constants(Body.SUN).mu();
        // From Jupiter outwards, the barycentres, which have the mass of the moons too.
        Map<Body, Track> planets = Stream.of("mercury", "venus", "earth", "moon", "mars", "5", "6", "7", "8")
                .map(Body::of)
                .collect(Collectors.toMap(body -> body, body -> builtin.track(body, Body.SUN)));
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 6;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                Vector3D r = new Vector3D(y[0], y[1], y[2]);
                Vector3D v = new Vector3D(y[3], y[4], y[5]);
                double relativity = mu / (Math.pow(Constants.SPEED_OF_LIGHT, 2) * Math.pow(r.getNorm(), 3));
                Vector3D a = new Vector3D(
                        1,
                        pull(mu, r),
                        relativity * (4 * mu / r.getNorm() - v.getNormSq()),
                        r,
                        relativity * 4 * r.dotProduct(v),
                        v);
                for (Map.Entry<Body, Track> planet : planets.entrySet()) {
                    double planetMu = builtin.constants(planet.getKey()).mu();
                    Vector3D at = position(planet.getValue(), t);
                    a = a.add(pull(planetMu, r.subtract(at))).add(pull(planetMu, at));
                }
                return state(v, a);
            }
        };
        double[] y = new DormandPrince853Integrator(1, 1e6, 1e-9, 1e-13)
                .integrate(motion, new ODEState(start, state(r0, v0)), end)
                .getPrimaryState();
        return new Vector3D(y[0], y[1], y[2]);
    }

    private static double[] state(Vector3D r, Vector3D v) {
        return new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
    }

    private static Vector3D pull(double mu, Vector3D r) {
        return r.scalarMultiply(-mu / Math.pow(r.getNorm(), 3));
    }
}
