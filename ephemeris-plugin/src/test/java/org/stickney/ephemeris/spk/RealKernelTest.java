package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.metres;
import static org.stickney.ephemeris.Tracks.position;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.ephemeris.EphemerisContract;
import org.stickney.ephemeris.SharedData;
import org.stickney.ephemeris.Tracks;

/** Kernels that other programs wrote. */
class RealKernelTest extends EphemerisContract {

    @Override
    protected Ephemeris create() {
        return overBuiltin("de405_2010-2040.bsp");
    }

    @Test
    void everySegmentGivesItsReferenceState() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.file("spk_states.csv"));
        assertThat(rows).hasSizeGreaterThan(70);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Track track = overBuiltin(cells[0]).track(Body.of(cells[3]), Body.of(cells[4]));
            double t = Tracks.ofJulianDate(cells[2]);
            for (int order = 0; order <= 1; order++) {
                Vector3D truth = metres(cells, 5 + 3 * order);
                assertThat(derivative(track, t, order).distance(truth))
                        .as(row)
                        .isLessThanOrEqualTo(1e-14 * truth.getNorm());
            }
        }
    }

    @Test
    void aBigEndianKernelEqualsThePlanetsAndMoonsItWasCutFrom() {
        Track big = overBuiltin("big-endian-2027.bsp").track(Body.PHOBOS, Body.MOON);
        Track little =
                overBuiltin("de405_2010-2040.bsp", "mars-moons_2020-2035.bsp").track(Body.PHOBOS, Body.MOON);
        for (double t = big.start() + 1; t < big.end(); t += 10_000) {
            assertThat(position(big, t)).isEqualTo(position(little, t));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mars-moons_2020-2035.bsp, 2027-09-15, 5",
        "de405_2010-2040.bsp, 2027-09-15, 5",
        "de430-2015-03-02.bsp, 2015-03-02, 5",
        "de441-1969.bsp, 1969-07-30, 15",
        "mar097-mars-only-2006-2008.bsp, 2008-11-01, 5"
    })
    void aPartialKernelJoinsTheBuiltinEphemeris(String kernel, String day, double km) {
        double t = Tracks.tdb(day);
        Vector3D builtin = position(new BuiltinEphemeris().track(Body.PHOBOS, Body.EARTH), t);
        assertThat(position(overBuiltin(kernel).track(Body.PHOBOS, Body.EARTH), t)
                        .distance(builtin))
                .isStrictlyBetween(1.0, km * 1e3);
    }

    static Ephemeris overBuiltin(String... kernels) {
        return new SpkLoader()
                .load(Arrays.stream(kernels).map(SharedData::kernel).toList(), Optional.of(new BuiltinEphemeris()));
    }
}
