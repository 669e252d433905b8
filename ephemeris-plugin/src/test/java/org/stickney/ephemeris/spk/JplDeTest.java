package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.metres;
import static org.stickney.ephemeris.Tracks.position;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.ephemeris.EphemerisContract;
import org.stickney.ephemeris.SharedData;
import org.stickney.ephemeris.Tracks;

class JplDeTest extends EphemerisContract {

    /** By their numbers in JPL's test points, from 1. */
    private static final int[] NAIF_IDS = {1, 2, 399, 4, 5, 6, 7, 8, 9, 301, 10, 0, 3};

    @TempDir
    Path folder;

    @Override
    protected Ephemeris create() {
        return load(binary("unxp0003.405"));
    }

    @Test
    void everyFileGivesItsReferenceStates() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.file("jpl_binary_states.csv"));
        assertThat(rows).hasSizeGreaterThan(100);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Track track = load(binary(cells[0])).track(Body.of(cells[2]), Body.SOLAR_SYSTEM_BARYCENTRE);
            double t = Tracks.ofJulianDate(cells[1]);
            assertThat(position(track, t).distance(metres(cells, 4)))
                    .as(row)
                    .isLessThan(1e-3 + 1e-14 * metres(cells, 4).getNorm());
            assertThat(derivative(track, t, 1).distance(metres(cells, 7)))
                    .as(row)
                    .isLessThan(1e-6);
        }
    }

    @Test
    void jplsOwnTestPointsAreMetToItsOwnTolerance() throws IOException {
        Ephemeris de440 = load(binary("unxp0007.440"));
        int met = 0;
        for (String row : Files.readAllLines(binary("testpo.440"))) {
            String[] cells = row.strip().split(" +", -1);
            int target = Integer.parseInt(cells[3]);
            if (target <= NAIF_IDS.length) {
                Track track = de440.track(
                        Body.ofNaifId(NAIF_IDS[target - 1]), Body.ofNaifId(NAIF_IDS[Integer.parseInt(cells[4]) - 1]));
                double[] state = new double[6];
                track.evaluate(Tracks.ofJulianDate(cells[2]), 1, state);
                int coordinate = Integer.parseInt(cells[5]) - 1;
                assertThat(state[coordinate] / 149_597_870_700.0 * (coordinate < 3 ? 1 : Tracks.DAY))
                        .as(row)
                        .isCloseTo(Double.parseDouble(cells[6]), within(1e-13));
                met++;
            }
        }
        assertThat(met).isEqualTo(11);
    }

    @Test
    void eitherLoaderKnowsAFileByItsContent() {
        List<Path> files = List.of(binary("lnxp2023.430"), SharedData.kernel("didymos_hor_200101_300101_v01.bsp"));
        Ephemeris ephemeris = new SpkLoader().load(files, Optional.empty());
        assertThat(ephemeris.id()).isEqualTo("jpl-de");
        double t = Tracks.tdb("2023-02-01");
        assertThat(position(ephemeris.track(Body.of("didymos"), Body.MARS), t))
                .isEqualTo(position(
                        new JplDeLoader().load(files, Optional.empty()).track(Body.of("2065803"), Body.MARS), t));
    }

    @Test
    void aFileCutWithinARecordIsTruncated() throws IOException {
        byte[] sound = Files.readAllBytes(binary("unxp0003.405"));
        for (int length : new int[] {100, 3000, 20_000, 40_000, sound.length - 1}) {
            Path cut = TestKernel.write(folder.resolve("cut.405"), Arrays.copyOf(sound, length));
            assertThatThrownBy(() -> load(cut)).hasMessageContaining("cut.405 is truncated");
        }
    }

    @Test
    void randomDamageGivesFiniteValuesOrBadInput() throws IOException {
        byte[] sound = Files.readAllBytes(binary("lnxp2016.430"));
        Random random = new Random(11);
        int[][] fields = {{2652, 2856}, {16288, 16304}, {8144, sound.length}};
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = sound.clone();
            int[] field = fields[random.nextInt(fields.length)];
            bytes[random.nextInt(field[0], field[1])] = (byte) random.nextInt();
            try {
                Track track = load(TestKernel.write(folder.resolve("damaged.430"), bytes))
                        .track(Body.MARS, Body.SUN);
                assertThat(derivative(track, track.start(), Track.MAX_ORDER).getNorm())
                        .isFinite();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("damaged.430");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 150);
    }

    private static Path binary(String name) {
        return SharedData.file("jpl-binary/" + name);
    }

    private static Ephemeris load(Path file) {
        return new JplDeLoader().load(List.of(file), Optional.of(new BuiltinEphemeris()));
    }
}
