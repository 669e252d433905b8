package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;

/** Types 5, 8, 9, 12, 18 and 19, laid out as NAIF's writers do, against Orekit's conics and Lagrange's formula. */
class StateSegmentsTest {

    private static final double MU = 3.986004418e14;
    private static final double STEP = 20;
    /** Enough to need a directory. */
    private static final int COUNT = 121;

    private static final double END = STEP * (COUNT - 1);
    private static final double[] EQUAL =
            IntStream.range(0, COUNT).mapToDouble(i -> STEP * i).toArray();
    private static final double[] UNEQUAL =
            Arrays.stream(EQUAL).map(t -> t * (t + END) / (2 * END)).toArray();
    private static final Orbit ELLIPSE = orbit(9e6, 0.2);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"8, 7", "8, 8", "12, 3", "12, 4", "9, 7", "9, 8"})
    void statesAreInterpolated(int type, int windowLessOne) {
        double[] doubles = type == 9
                ? join(packets(ELLIPSE, UNEQUAL, false), withDirectory(UNEQUAL), new double[] {windowLessOne, COUNT})
                : join(packets(ELLIPSE, EQUAL, false), new double[] {0, STEP, windowLessOne, COUNT});
        assertFollows(load(type, doubles), ELLIPSE, 0, END);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void packetsAreInterpolated(int subtype) {
        assertFollows(load(18, miniSegment(ELLIPSE, UNEQUAL, subtype, 8)), ELLIPSE, 50, END - 100);
    }

    /** A window of four has three states in the first interval of type 18, and its usual four in type 9. */
    @Test
    void theWindowOfType18ShrinksAtTheEnds() {
        Vector3D[] at = IntStream.range(0, 4)
                .mapToObj(i -> state(ELLIPSE, EQUAL[i]).getPosition())
                .toArray(Vector3D[]::new);
        Track shrinking = load(18, miniSegment(ELLIPSE, EQUAL, 1, 4));
        assertThat(position(shrinking, STEP / 2).distance(new Vector3D(3. / 8, at[0], 6. / 8, at[1], -1. / 8, at[2])))
                .isLessThan(1e-7);
        Track fixed = load(9, join(packets(ELLIPSE, EQUAL, false), withDirectory(EQUAL), new double[] {3, COUNT}));
        assertThat(position(fixed, STEP / 2)
                        .distance(new Vector3D(5. / 16, at[0], 15. / 16, at[1], -5. / 16, at[2], 1. / 16, at[3])))
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "-1, false"})
    void eachMiniSegmentServesItsInterval(int flag, boolean laterWins) {
        Orbit other = orbit(1.2e7, 0.1);
        double[] first = miniSegment(ELLIPSE, EQUAL, 2, 4);
        double[] second = miniSegment(other, UNEQUAL, 1, 8);
        double[] trailer = {0, 1000, END, 1, 1 + first.length, 1 + first.length + second.length, flag, 2};
        Track track = load(19, join(first, second, trailer));
        assertFollows(track, ELLIPSE, 50, 999);
        assertFollows(track, other, 1001, END - 100);
        assertFollows(track, laterWins ? other : ELLIPSE, 1000, 1000);
    }

    @ParameterizedTest
    @CsvSource({"7e6, 0", "9e6, 0.2", "7e8, 0.99", "-7e6, 2", "-1e5, 71"})
    void type5FliesItsStatesOnTheirConic(double axis, double eccentricity) {
        Orbit orbit = orbit(axis, eccentricity);
        double[] epochs = {1000, 9000, 60_000};
        Track track = load(5, 1e5, join(packets(orbit, epochs, false), epochs, new double[] {MU / 1e9, 3}));
        assertFollows(track, orbit, 0, 1e5);
    }

    @Test
    void type5WeighsTwoConicsByACosine() {
        Orbit other = orbit(9.1e6, 0.21);
        Track track = load(
                5,
                join(
                        packets(ELLIPSE, new double[] {0}, false),
                        packets(other, new double[] {END}, false),
                        new double[] {0, END, MU / 1e9, 2}));
        double t = END / 3;
        assertThat(position(track, t)
                        .distance(new Vector3D(
                                0.75,
                                state(ELLIPSE, t).getPosition(),
                                0.25,
                                state(other, t).getPosition())))
                .isLessThan(1e-6);
        for (int order = 1; order <= Track.MAX_ORDER; order++) {
            Vector3D difference =
                    derivative(track, t + 0.05, order - 1).subtract(derivative(track, t - 0.05, order - 1));
            assertThat(derivative(track, t, order).distance(difference.scalarMultiply(10)))
                    .isLessThan(1e-6 * difference.getNorm());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 8, 9, 12, 18, 19})
    void damageToTheTrailerGivesFiniteValuesOrBadInput(int type) {
        double[] states = packets(ELLIPSE, EQUAL, false);
        double[] mini = miniSegment(ELLIPSE, EQUAL, 1, 8);
        double[] sound = switch (type) {
            case 5 -> join(states, withDirectory(EQUAL), new double[] {MU / 1e9, COUNT});
            case 9 -> join(states, withDirectory(EQUAL), new double[] {3, COUNT});
            case 18 -> mini;
            case 19 -> join(mini, new double[] {0, END, 1, 1 + mini.length, 1, 1});
            default -> join(states, new double[] {0, STEP, 3, COUNT});
        };
        int refused = 0;
        for (int place = 1; place <= 10; place++) {
            for (double hostile : new double[] {Double.NaN, 0, -1, 1e-300, 1e300, 7, 2e9}) {
                double[] damaged = sound.clone();
                damaged[damaged.length - place] = hostile;
                try {
                    assertThat(derivative(load(type, damaged), END - 1, 3).getNorm())
                            .isFinite();
                } catch (InputException expected) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(20);
    }

    private static void assertFollows(Track track, Orbit orbit, double from, double to) {
        for (int i = 0; i <= 97; i++) {
            double t = from + (to - from) * i / 97;
            PVCoordinates truth = state(orbit, t);
            double size = truth.getPosition().getNorm();
            Vector3D pull = truth.getPosition().scalarMultiply(-MU / Math.pow(size, 3));
            assertThat(position(track, t).distance(truth.getPosition())).isLessThan(1e-9 * size);
            assertThat(derivative(track, t, 1).distance(truth.getVelocity())).isLessThan(1e-5);
            assertThat(derivative(track, t, 2).distance(pull)).isLessThan(1e-6);
        }
    }

    private static Orbit orbit(double axis, double eccentricity) {
        return new KeplerianOrbit(
                axis,
                eccentricity,
                0.5,
                1,
                2,
                0.3,
                PositionAngleType.TRUE,
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                MU);
    }

    private static PVCoordinates state(Orbit orbit, double t) {
        return orbit.shiftedBy(t).getPVCoordinates();
    }

    private static double[] packets(Orbit orbit, double[] epochs, boolean withRates) {
        return Arrays.stream(epochs)
                .mapToObj(t -> state(orbit, t))
                .flatMap(at -> withRates
                        ? Stream.of(at.getPosition(), at.getVelocity(), at.getVelocity(), at.getAcceleration())
                        : Stream.of(at.getPosition(), at.getVelocity()))
                .flatMapToDouble(
                        vector -> Arrays.stream(vector.scalarMultiply(1e-3).toArray()))
                .toArray();
    }

    private static double[] miniSegment(Orbit orbit, double[] epochs, int subtype, int window) {
        return join(packets(orbit, epochs, subtype == 0), withDirectory(epochs), new double[] {subtype, window, COUNT});
    }

    private static double[] withDirectory(double[] epochs) {
        return join(epochs, new double[] {epochs[99]});
    }

    private static double[] join(double[]... parts) {
        return Stream.of(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    private Track load(int type, double[] doubles) {
        return load(type, END, doubles);
    }

    private Track load(int type, double end, double[] doubles) {
        Path file = new TestKernel().add(-7, 399, type, 0, end, doubles).write(folder.resolve(type + ".bsp"));
        return new SpkLoader().load(List.of(file), Optional.empty()).track(Body.of("-7"), Body.EARTH);
    }
}
