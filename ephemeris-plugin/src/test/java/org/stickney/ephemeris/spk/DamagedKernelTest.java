package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;

class DamagedKernelTest {

    /** The index is at byte 1024, two records of 14 doubles at 3072, and the trailer at 3296. */
    private final byte[] sound = new TestKernel().add(401, 4, 0, 2000, 9e3).bytes(ByteOrder.LITTLE_ENDIAN);

    @TempDir
    Path folder;

    @Test
    void aFileCutAnywhereIsTruncated() {
        for (int length = 1; length < sound.length; length += 7) {
            assertRefused(Arrays.copyOf(sound, length), "is truncated");
        }
        assertRefused(new byte[0], "is empty");
    }

    @ParameterizedTest
    @CsvSource({
        "8, 1, does not describe SPK segments",
        "1024, 2, links of its index are broken",
        "1024, -1, links of its index are broken",
        "1040, 26, claims 26.0 segments",
        "1048, 3000, index entry for phobos is not valid",
        "1056, NaN, index entry for phobos is not valid",
        "1056, 2500, do not span the time",
        "3072, 900, have wrong times",
        "3080, 0, have wrong times",
        "3088, NaN, impossible coefficient",
        "3304, 0, do not span the time",
        "3312, 15, do not fill their segment",
        "3320, 1e9, do not fill their segment"
    })
    void aWrongNumberIsCorruption(int offset, double value, String cause) {
        ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN).putDouble(offset, value);
        assertRefused(sound, "is corrupt", cause);
    }

    @Test
    void aTransferInTextModeIsNamed() {
        String text = new String(sound, StandardCharsets.ISO_8859_1);
        assertRefused(text.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1), "as text");
    }

    @ParameterizedTest
    @CsvSource({
        "<!DOCTYPE html>, does not begin with DAF/SPK",
        "KPL/LSK, another kind of SPICE kernel",
        "DAF/PCK, another kind of SPICE kernel",
        "DAFETF NAIF DAF ENCODED TRANSFER FILE, transfer format",
        "version https://git-lfs, Git LFS pointer"
    })
    void otherKindsOfFileAreNamed(String content, String cause) {
        assertRefused(content.getBytes(StandardCharsets.US_ASCII), "is not an SPK file", cause);
    }

    @Test
    void aMissingFileOrAFolderIsNamed() {
        assertThatThrownBy(() -> load(folder.resolve("absent.bsp")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.bsp does not exist");
        assertThatThrownBy(() -> load(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a file");
    }

    @Test
    void aFileReplacedAfterLoadingIsNotMisread() {
        Path file = TestKernel.write(folder.resolve("moon.bsp"), sound);
        Track track = load(file).track(Body.PHOBOS, Body.MARS);
        new TestKernel().add(402, 4, 0, 5000, 2e4).write(file);
        assertThatThrownBy(() -> position(track, 0)).hasMessageContaining("has changed since it was loaded");
    }

    @Test
    void randomDamageGivesFiniteValuesOrBadInput() {
        Random random = new Random(7);
        int[][] fields = {{0, 96}, {1024, 1088}, {3072, sound.length}};
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] bytes = sound.clone();
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                int[] field = fields[random.nextInt(fields.length)];
                bytes[random.nextInt(field[0], field[1])] = (byte) random.nextInt();
            }
            try {
                useAll(bytes);
            } catch (InputException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 2500);
    }

    private void assertRefused(byte[] bytes, String... causes) {
        assertThatThrownBy(() -> useAll(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged.bsp")
                .hasMessageContainingAll(causes);
    }

    private void useAll(byte[] bytes) {
        Ephemeris ephemeris = load(TestKernel.write(folder.resolve("damaged.bsp"), bytes));
        Track track =
                ephemeris.track(ephemeris.bodies().get(0), ephemeris.bodies().get(1));
        for (int order = 0; order <= Track.MAX_ORDER; order++) {
            assertThat(derivative(track, track.start(), order).getNorm()).isFinite();
            assertThat(derivative(track, track.end(), order).getNorm()).isFinite();
        }
    }

    private static Ephemeris load(Path file) {
        return new SpkLoader().load(List.of(file), Optional.empty());
    }
}
