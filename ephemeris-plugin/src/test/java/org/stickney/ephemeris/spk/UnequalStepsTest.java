package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.ephemeris.Tracks.derivative;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;

/** Types 1, 13 and 21, in kernels written here. */
class UnequalStepsTest {

    private static final double END = 1e8;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 10", "21, 10", "13, 10", "13, 399"})
    void aCubicIsReproducedWithAllItsDerivatives(int type, int centre) {
        Track track =
                load(new TestKernel().add(77, centre, type, 1, 0, END, 1e3).bytes(ByteOrder.BIG_ENDIAN), centre);
        for (double t = 0; t <= END; t += END / 500) {
            for (int order = 0; order <= Track.MAX_ORDER; order++) {
                Vector3D expected = TestKernel.expected(1e3, t, order);
                assertThat(derivative(track, t, order).distance(expected))
                        .isLessThan(1e-14 * Math.pow(1e3, order) * expected.getNorm());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 13, 21})
    void randomDamageGivesFiniteValuesOrBadInput(int type) {
        byte[] sound = new TestKernel().add(77, 10, type, 1, 0, END, 1e3).bytes(ByteOrder.LITTLE_ENDIAN);
        double[] hostile = {Double.NaN, Double.POSITIVE_INFINITY, 0, -1, 1e-300, 1e300, 7, 2e9};
        int[][] words = {
            {131, 136}, {384, 480}, {sound.length / 8 - 125, sound.length / 8}, {sound.length / 8 - 2, sound.length / 8}
        };
        Random random = new Random(type);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            ByteBuffer bytes = ByteBuffer.wrap(sound.clone()).order(ByteOrder.LITTLE_ENDIAN);
            int[] field = words[random.nextInt(words.length)];
            bytes.putDouble(8 * random.nextInt(field[0], field[1]), hostile[random.nextInt(hostile.length)]);
            try {
                Track track = load(bytes.array(), 10);
                for (int order = 0; order <= Track.MAX_ORDER; order++) {
                    assertThat(derivative(track, track.start(), order).getNorm())
                            .isFinite();
                    assertThat(derivative(track, track.end(), order).getNorm()).isFinite();
                }
            } catch (InputException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 590);
    }

    @Test
    void aNameThatTwoTargetsShareBelongsToNeither() {
        HorizonsNames names = new HorizonsNames();
        names.read("""
                Target body     : NEOWISE (C/2020 F3)   {source: x}
                Target SPK ID   :  1003667
                Target body     : NEOWISE (C/2016 U1)   {source: x}
                Target SPK ID   :  1003487
                Target body     : (2000 SG344)          {source: x}
                Target SPK ID   :  3054374
                """);
        assertThat(names.aliases())
                .isEqualTo(Map.of(
                        Body.of("C/2020 F3"),
                        Body.of("1003667"),
                        Body.of("C/2016 U1"),
                        Body.of("1003487"),
                        Body.of("2000 SG344"),
                        Body.of("3054374")));
    }

    private Track load(byte[] bytes, int centre) {
        Path file = TestKernel.write(folder.resolve("steps.bsp"), bytes);
        return new SpkLoader().load(List.of(file), Optional.empty()).track(Body.ofNaifId(77), Body.ofNaifId(centre));
    }
}
