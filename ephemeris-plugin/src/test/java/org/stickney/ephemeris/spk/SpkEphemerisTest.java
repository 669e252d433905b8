package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;
import static org.stickney.ephemeris.spk.TestKernel.expected;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.ClassPath;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.ephemeris.EphemerisContract;

class SpkEphemerisTest extends EphemerisContract {

    private static final Ephemeris BUILTIN = new BuiltinEphemeris();

    @TempDir
    Path folder;

    private int files;

    @Override
    protected Ephemeris create() {
        return overBuiltin(
                new TestKernel().add(10, 0, 0, 3e5, 1e6).add(4, 0, 0, 3e5, 1e8),
                new TestKernel().add(401, 4, 3, 17, 0, 3e5, 3e3));
    }

    @Test
    void isFoundOnTheClassPath() {
        assertThat(ClassPath.all(KernelLoader.class))
                .extracting(KernelLoader::id)
                .containsExactly("spk", "jpl-de");
        assertThat(create().id()).isEqualTo("spk");
    }

    @ParameterizedTest
    @CsvSource({"2, false", "2, true", "3, false", "3, true"})
    void readsBothTypesInBothByteOrders(int type, boolean bigEndian) {
        byte[] bytes = new TestKernel()
                .add(401, 4, type, 1, -2e5, 4e5, 9e3)
                .bytes(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Path file = TestKernel.write(folder.resolve("moon.bsp"), bytes);
        Track track = new SpkLoader().load(List.of(file), Optional.empty()).track(Body.PHOBOS, Body.MARS);
        for (double t : new double[] {-2e5, -123.4, 0, 55999, 56000, 399999.5, 4e5}) {
            for (int order = 0; order <= Track.MAX_ORDER; order++) {
                assertClose(derivative(track, t, order), expected(9e3, t, order));
            }
        }
    }

    @Test
    void laterFilesAndLaterSegmentsWin() {
        Track track = alone(
                        new TestKernel().add(401, 4, 0, 9000, 1).add(401, 4, 2000, 7000, 2),
                        new TestKernel().add(401, 4, 4000, 5000, 3))
                .track(Body.PHOBOS, Body.MARS);
        double[][] winners = {{1999, 1}, {2000, 2}, {3999, 2}, {4000, 3}, {5000, 3}, {5001, 2}, {7001, 1}};
        for (double[] winner : winners) {
            assertClose(position(track, winner[0]), expected(winner[1], winner[0], 0));
        }
    }

    @Test
    void followsAnIndexOfSeveralRecords() {
        TestKernel kernel = new TestKernel();
        for (int i = 0; i < 60; i++) {
            kernel.add(401, 4, 2000.0 * i, 2000.0 * i + 1000, i + 1);
        }
        Track track = alone(kernel).track(Body.PHOBOS, Body.MARS);
        assertClose(position(track, 118500), expected(60, 118500, 0));
        assertThatThrownBy(() -> position(track, 1500)).hasMessageContaining("with 59 gaps");
    }

    @Test
    void aBodyMayChangeCentreBetweenSegments() {
        TestKernel kernel = new TestKernel().add(4, 10, 0, 9000, 1e5).add(-9, 10, 0, 4000, 7);
        Ephemeris ephemeris = alone(kernel.add(-9, 4, 4000, 9000, 2));
        Track track = ephemeris.track(Body.of("-9"), Body.SUN);
        assertThat(position(track, 1000).distance(expected(7, 1000, 0))).isLessThan(1e-6);
        assertClose(position(track, 5000), expected(1e5 + 2, 5000, 0));
    }

    @Test
    void turnsEclipticAxesToIcrf() {
        Ephemeris ephemeris = overBuiltin(new TestKernel().add(2000433, 10, 2, 17, 0, 1000, 1e8));
        Vector3D icrf = position(ephemeris.track(Body.of("2000433"), Body.SUN), 500);
        Vector3D north = ephemeris.pole(Body.SUN, Dates.ofTdbSeconds(0));
        Vector3D east = north.crossProduct(Vector3D.PLUS_I);
        assertClose(new Vector3D(icrf.getX(), icrf.dotProduct(east), icrf.dotProduct(north)), expected(1e8, 500, 0));
    }

    @Test
    void aKernelOfMoonsRidesOnTheFallbacksPlanet() {
        Ephemeris ephemeris = overBuiltin(new TestKernel().add(401, 4, 0, 1000, 9e3));
        Vector3D mars = position(BUILTIN.track(Body.MARS, Body.EARTH), 500);
        assertClose(position(ephemeris.track(Body.PHOBOS, Body.EARTH), 500), mars.add(expected(9e3, 500, 0)));
        for (Body other : List.of(Body.MARS, Body.DEIMOS, Body.MOON)) {
            assertThat(position(ephemeris.track(other, Body.SUN), 1e9))
                    .isEqualTo(position(BUILTIN.track(other, Body.SUN), 1e9));
        }
    }

    @Test
    void aKernelOfPlanetsCarriesTheFallbacksMoons() {
        Ephemeris ephemeris =
                overBuiltin(new TestKernel().add(10, 0, 0, 1000, 1e6).add(4, 0, 0, 1000, 1e8));
        Vector3D phobos = position(BUILTIN.track(Body.PHOBOS, Body.MARS), 500);
        assertClose(position(ephemeris.track(Body.PHOBOS, Body.SUN), 500), phobos.add(expected(99e6, 500, 0)));
        assertThat(position(ephemeris.track(Body.PHOBOS, Body.MARS), 1e9))
                .isEqualTo(position(BUILTIN.track(Body.PHOBOS, Body.MARS), 1e9));
    }

    @Test
    void theEarthIsNeverTakenForItsBarycentre() {
        TestKernel kernel = new TestKernel().add(3, 10, 0, 1000, 1e8);
        Vector3D offset = position(BUILTIN.track(Body.EARTH, Body.EARTH_MOON_BARYCENTRE), 500);
        assertClose(position(overBuiltin(kernel).track(Body.EARTH, Body.SUN), 500), offset.add(expected(1e8, 500, 0)));
        assertThat(alone(kernel).bodies()).doesNotContain(Body.EARTH);
    }

    @Test
    void aHeldBodyNeverFallsBackInAGapOrBeyondTheEnd() {
        Track track = overBuiltin(new TestKernel().add(401, 4, 0, 3600, 1).add(401, 4, 7200, 43200, 1))
                .track(Body.PHOBOS, Body.MARS);
        for (double t : new double[] {-1, 5000, 43201}) {
            assertThatThrownBy(() -> position(track, t))
                    .isInstanceOf(CoverageException.class)
                    .hasMessageContaining(".bsp covers phobos from 2000-01-01T12:00:00 TDB to 2000-01-01T13:00:00 TDB"
                            + " and from 2000-01-01T14:00:00 TDB to 2000-01-02 TDB");
        }
    }

    @Test
    void bodiesOnlyInKernelsHaveAPrimaryButNoMass() {
        Ephemeris ephemeris =
                overBuiltin(new TestKernel().add(505, 5, 0, 1000, 1).add(2000433, 0, 0, 1000, 1));
        assertThat(ephemeris.constants(Body.of("505"))).isEqualTo(new BodyConstants(0, 0, Optional.of(Body.JUPITER)));
        assertThat(ephemeris.constants(Body.of("2000433")).primary()).contains(Body.SUN);
        assertThat(ephemeris.constants(Body.JUPITER)).isEqualTo(BUILTIN.constants(Body.JUPITER));
    }

    @Test
    void whatIsNotSupportedIsRefusedOnlyForItsOwnBody() {
        Ephemeris ephemeris = alone(new TestKernel()
                .add(401, 4, 0, 1000, 1)
                .add(402, 4, 10, 1, 0, 1000, 1)
                .add(-9, 4, 2, 2, 0, 1000, 1));
        assertClose(position(ephemeris.track(Body.PHOBOS, Body.MARS), 1), expected(1, 1, 0));
        assertRefused(() -> ephemeris.track(Body.DEIMOS, Body.MARS), "holds deimos as SPK type 10");
        assertRefused(() -> ephemeris.track(Body.of("-9"), Body.MARS), "holds -9 in frame 2");
    }

    @Test
    void bodiesWithNoChainOrACircularOneAreRefused() {
        Ephemeris apart = alone(new TestKernel().add(401, 4, 0, 1000, 1).add(301, 3, 0, 1000, 1));
        assertRefused(() -> apart.track(Body.PHOBOS, Body.MOON), "do not connect phobos with moon");
        assertRefused(() -> alone(new TestKernel().add(-1, -2, 0, 1000, 1).add(-2, -1, 0, 1000, 1)), "depends on it");
        Ephemeris tangled = alone(
                new TestKernel().add(-2, -1, 0, 1000, 1).add(-1, -2, 0, 1000, 1).add(-1, 10, 1000, 2000, 1));
        assertRefused(() -> position(tangled.track(Body.of("-1"), Body.SUN), 500), "depends on it");
    }

    /** The asteroid is known only while the probe is near it, and the last centre not at all. */
    @Test
    void aSegmentNeedsNoCentreButItsOwn() {
        Ephemeris ephemeris = overBuiltin(new TestKernel()
                .add(2101955, 10, 4000, 6000, 1e5)
                .add(-64, 10, 0, 4000, 7)
                .add(-64, 2101955, 4000, 6000, 2)
                .add(-64, -77, 6000, 9000, 3));
        Body probe = Body.of("-64");
        Track track = ephemeris.track(probe, Body.SUN);
        assertClose(position(track, 1000), expected(7, 1000, 0));
        assertClose(position(track, 5000), expected(1e5 + 2, 5000, 0));
        assertClose(position(ephemeris.track(Body.SUN, probe), 1000), expected(-7, 1000, 0));
        assertClose(position(ephemeris.track(probe, Body.of("bennu")), 5000), expected(2, 5000, 0));
        assertClose(position(ephemeris.track(probe, Body.of("-77")), 7000), expected(3, 7000, 0));
        assertRefused(() -> position(track, 7000), "do not connect -77 with sun");
        assertThat(List.of(track.start(), track.end())).containsExactly(0.0, 6000.0);
    }

    @Test
    void aSegmentThatIsNotSupportedIsRefusedOnlyAtItsOwnDates() {
        Track track = alone(new TestKernel().add(-41, 10, 0, 9000, 7).add(-41, 10, 10, 1, 4000, 9000, 2))
                .track(Body.of("-41"), Body.SUN);
        assertClose(position(track, 1000), expected(7, 1000, 0));
        assertRefused(() -> position(track, 5000), "holds -41 as SPK type 10");
    }

    @ParameterizedTest
    @CsvSource({
        "20000004, vesta",
        "20000004, 2000004",
        "2000004, 20000004",
        "2000004, 4 VESTA",
        "20000433, Eros",
        "703, TITANIA",
        "905, styx"
    })
    void aHeldBodyHasAllItsNamesAndKeepsItsId(int id, String name) {
        Ephemeris ephemeris = overBuiltin(new TestKernel().add(id, 10, 0, 1000, 5));
        assertClose(position(ephemeris.track(Body.of(name), Body.SUN), 500), expected(5, 500, 0));
        assertThat(ephemeris.naifId(Body.of(name))).hasValue(id);
    }

    @Test
    void aPlanetHasItsOwnIdOnlyWhereAKernelHoldsIt() {
        Ephemeris ephemeris = overBuiltin(new TestKernel()
                .add(4, 10, 0, 1000, 1e8)
                .add(5, 10, 0, 1000, 7e8)
                .add(599, 5, 0, 1000, 100));
        assertThat(Stream.of(Body.MARS, Body.JUPITER, Body.SATURN, Body.EARTH)
                        .map(body -> ephemeris.naifId(body).orElseThrow()))
                .containsExactly(4, 599, 6, 399);
        assertClose(position(ephemeris.track(Body.JUPITER, Body.of("5")), 500), expected(100, 500, 0));
    }

    private Ephemeris overBuiltin(TestKernel... kernels) {
        return new SpkLoader().load(write(kernels), Optional.of(BUILTIN));
    }

    private Ephemeris alone(TestKernel... kernels) {
        return new SpkLoader().load(write(kernels), Optional.empty());
    }

    private List<Path> write(TestKernel... kernels) {
        List<Path> paths = new ArrayList<>();
        for (TestKernel kernel : kernels) {
            paths.add(kernel.write(folder.resolve(files++ + ".bsp")));
        }
        return paths;
    }

    private static void assertClose(Vector3D actual, Vector3D expected) {
        assertThat(actual.distance(expected)).isLessThan(1e-14 * expected.getNorm());
    }

    private static void assertRefused(Runnable call, String cause) {
        assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
