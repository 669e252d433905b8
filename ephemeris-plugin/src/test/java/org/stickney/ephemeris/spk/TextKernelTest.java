package org.stickney.ephemeris.spk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.ephemeris.SharedData;
import org.stickney.ephemeris.Tracks;

class TextKernelTest {

    private static final Ephemeris BUILTIN = new BuiltinEphemeris();

    private static final String CONSTANTS = """
            KPL/PCK
            BODY501_GM = ( 1 ) is a remark here.
            \\begindata
            BODY501_GM    = ( 5.959915466180539D+03 )
            BODY501_RADII = ( 1829.4, 1819.4
                              1815.7 )
            BODY399_GM=398600.435507
            NAIF_BODY_NAME += ( 'O''NEILL ONE' )
            NAIF_BODY_CODE += ( -41 )
            \\begintext
            BODY399_GM = 2
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aMetaKernelLoadsItsFilesInOrder(String encoding) throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        new TestKernel().add(-41, 10, 0, 1000, 1).add(501, 5, 0, 1000, 4e5).write(data.resolve("first.bsp"));
        new TestKernel().add(-41, 10, 0, 1000, 2).write(data.resolve("second.bsp"));
        Files.writeString(data.resolve("gm.tpc"), CONSTANTS);
        Files.writeString(data.resolve("leap.tls"), "KPL/LSK\n\\begindata\nDELTET/DELTA_AT = ( 10, @1972-JAN-1 )\n");
        Files.writeString(data.resolve("attitude.bc"), "DAF/CK  ");
        Path meta = Files.writeString(folder.resolve("all.tm"), """
                \\begindata
                PATH_VALUES  = ( 'nowhere', 'data' )
                PATH_SYMBOLS = ( 'K', 'KERNELS' )
                KERNELS_TO_LOAD  = ( '$KERNELS/leap.tls' '$KERNELS/first.bsp'
                                     '$KERNELS/attitude.bc', '$KERNELS/gm.tpc' )
                KERNELS_TO_LOAD += ( '$KERNELS/sec+' 'ond.bsp' )
                """.replace("\n", "\r\n"), Charset.forName(encoding));
        Ephemeris ephemeris = load(meta);
        assertThat(Tracks.position(ephemeris.track(Body.of("O'Neill One"), Body.SUN), 500)
                        .distance(TestKernel.expected(2, 500, 0)))
                .isLessThan(1e-9);
        assertThat(ephemeris.constants(Body.of("io")).mu()).isCloseTo(5.959915466180539e12, within(1e-2));
        assertThat(ephemeris.constants(Body.of("io")).radius()).isCloseTo(1829.4e3, within(1e-6));
    }

    @Test
    void constantsAloneLieOverTheFallback() throws IOException {
        Ephemeris ephemeris = load(Files.writeString(folder.resolve("gm.tpc"), CONSTANTS));
        assertThat(ephemeris.constants(Body.EARTH).mu()).isCloseTo(3.98600435507e14, within(1.0));
        assertThat(ephemeris.constants(Body.MARS)).isEqualTo(BUILTIN.constants(Body.MARS));
        assertThat(Tracks.position(ephemeris.track(Body.MOON, Body.MARS), 0))
                .isEqualTo(Tracks.position(BUILTIN.track(Body.MOON, Body.MARS), 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BODY399_GM = ( 398600.4        | line 3: the assignment to BODY399_GM lacks
            BODY399_GM = ( 398600,4 )      | line 3: BODY399_GM has 2 values, and needs 1
            BODY399_GM = -4                | cannot be '-4'
            BODY399_GM 4                   | expected = after BODY399_GM
            KERNELS_TO_LOAD = ( 'a.bsp )   | lacks a value, a closing bracket or a quote
            KERNELS_TO_LOAD = ( 'a.bsp' )  | lists a.bsp, which is neither beside it
            KERNELS_TO_LOAD = ( 'bad.tm' ) | is a meta-kernel that another lists
            NAIF_BODY_NAME = 'A'           | as many of NAIF_BODY_CODE
            DELTET/K = 1.657D-3            | gives no SPK file, GM, radius or name
            """)
    void aMistakeIsNamed(String data, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.tm"), "KPL/MK\n\\begindata\n" + data + "\n");
        assertThatThrownBy(() -> load(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bad.tm", cause);
    }

    /** SPICE wrote these, of a circle of 150 million km flown at 30 km/s. The second half of -41 is of type 9. */
    @ParameterizedTest
    @CsvSource({"spk-centres/probe.bsp, -64", "spk-types/mixed.bsp, -41", "spk-types/meta.tm, -41"})
    void kernelsThatSpiceWroteAreRead(String name, String body) {
        Ephemeris ephemeris = load(SharedData.file("../inputs/" + name));
        Track track = ephemeris.track(Body.of(body), Body.SUN);
        assertThat(Tracks.position(track, Tracks.tdb("2027-01-31")).distance(new Vector3D(4.3134e10, 1.43664e11, 0)))
                .isLessThan(1e6);
        if (body.equals("-41")) {
            assertThat(Tracks.position(track, Tracks.tdb("2027-04-23")).getNorm())
                    .isCloseTo(1.5e11, within(1e3));
        }
    }

    private static Ephemeris load(Path file) {
        return new SpkLoader().load(List.of(file), Optional.of(BUILTIN));
    }
}
