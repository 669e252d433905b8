package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.time.Dates;

/** An OPM or an OEM as a departure, a target or a body. */
class StateFileTest {
    private static final String HEADER = "CREATION_DATE = 2026-01-01T00:00:00\nORIGINATOR = TEST\n";
    private static final String METADATA = """
            OBJECT_NAME = PROBE
            OBJECT_ID = 2026-001A
            CENTER_NAME = EARTH
            REF_FRAME = GCRF
            TIME_SYSTEM = UTC
            """;

    private static final String OPM = "CCSDS_OPM_VERS = 2.0\n" + HEADER + METADATA + """
            EPOCH = 2004-04-06T07:51:28.386009
            X = 5102.508958 [km]
            Y = 6123.011401 [km]
            Z = 6378.136928 [km]
            X_DOT = -4.743220157 [km/s]
            Y_DOT = 0.790536497 [km/s]
            Z_DOT = 5.533755727 [km/s]
            """;
    private static final Vector3D POSITION = new Vector3D(5102508.958, 6123011.401, 6378136.928);

    private static final AbsoluteDate START = Dates.parse("2026-03-01");
    private static final double RADIUS = 7e6;
    private static final double RATE = 1e-3;

    @TempDir
    Path folder;

    @Test
    void anOpmGivesTheCentreTheStateAndTheDate() throws IOException {
        Step.Target depart = depart(OPM, "");
        assertThat(depart.timing()).isEqualTo(Timing.at(Dates.parse("2004-04-06T07:51:28.386009")));
        assertThat(state(depart).around()).isEqualTo(Body.EARTH);
        assertThat(state(depart).position().distance(POSITION)).isLessThan(1e-6);
        assertThat(state(depart).velocity().orElseThrow().getZ()).isCloseTo(5533.755727, within(1e-9));
        assertThat(state(depart(OPM, ", match: position")).velocity()).isEmpty();
    }

    /** Vallado's example of frame reductions. His frames of date have measured corrections of 0.05 arcsec, or 2.6 m. */
    @ParameterizedTest
    @CsvSource({
        "EME2000, 5102.5096, 6123.01152, 6378.1363, 1",
        "MOD, 5094.0283745, 6127.8708164, 6380.2485164, 2.6",
        "TOD, 5094.5162030, 6127.3652784, 6380.3445327, 2.6",
        "TEME, 5094.18016210, 6127.64465950, 6380.34453270, 2.6"
    })
    void framesAreTurnedToTheIcrf(String frame, String x, String y, String z, double metres) throws IOException {
        String message = OPM.replace("GCRF", frame)
                .replace("5102.508958", x)
                .replace("6123.011401", y)
                .replace("6378.136928", z);
        assertThat(state(depart(message, "")).position().distance(POSITION)).isLessThan(metres);
    }

    @Test
    void j2000IsTheIcrfAsInSpice() throws IOException {
        assertThat(depart(OPM.replace("GCRF", "J2000"), "")).isEqualTo(depart(OPM, ""));
        assertThat(depart(OPM.replace("GCRF", "EME2000"), "")).isNotEqualTo(depart(OPM, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MOD", "TOD", "TEME"})
    void aFrameOfDateIsRefusedAboutAnotherBody(String frame) {
        for (String message : List.of(OPM, oem(0, 5))) {
            assertThatThrownBy(() -> depart(message.replace("GCRF", frame).replace("EARTH", "MARS"), ""))
                    .hasMessageContaining("the frame " + frame + " about mars may mean the Earth's equator");
        }
    }

    @Test
    void squareBracketsInANameAreNoUnit() throws IOException {
        assertThat(depart(oem(0, 5).replace("PROBE", "TUG [B]").replace("TEST", "[X]"), ""))
                .isEqualTo(depart(oem(0, 5), ""));
    }

    @Test
    void theEclipticsPoleIsAtEighteenHours() throws IOException {
        String message =
                OPM.replace("GCRF", "ECLIPJ2000").replace("5102.508958", "0").replace("6123.011401", "0");
        Vector3D pole = state(depart(message, "")).position();
        assertThat(Math.toDegrees(pole.getAlpha())).isCloseTo(-90, within(1e-9));
        assertThat(Math.toDegrees(pole.getDelta())).isCloseTo(66.5607089, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"TAI, -32", "GPS, -13", "TT, -64.184", "TDB, -64.1856"})
    void timeSystemsAreConverted(String system, double seconds) throws IOException {
        AbsoluteDate date =
                depart(OPM.replace("UTC", system), "").timing().earliest().orElseThrow();
        assertThat(date.durationFrom(Dates.parse("2004-04-06T07:51:28.386009"))).isCloseTo(seconds, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "Moon, moon",
        "MARS BARYCENTER, mars-barycentre",
        "SSB, solar-system-barycentre",
        "EARTH_MOON, earth-moon-barycentre",
        "499, mars"
    })
    void centresAreNamed(String written, String body) throws IOException {
        assertThat(state(depart(OPM.replace("EARTH", written), "")).around()).isEqualTo(Body.of(body));
    }

    @Test
    void aMessageIsReadAsPeopleSaveIt() throws IOException {
        String xml = """

                <opm id="CCSDS_OPM_VERS" version="2.0">
                <header><CREATION_DATE>2026-01-01T00:00:00</CREATION_DATE><ORIGINATOR>TEST</ORIGINATOR></header>
                <body><segment><metadata><OBJECT_NAME>PROBE</OBJECT_NAME><OBJECT_ID>1</OBJECT_ID>
                <CENTER_NAME> Earth </CENTER_NAME><REF_FRAME>ICRF</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM></metadata>
                <data><stateVector><EPOCH>2004-097T07:51:28.386009Z</EPOCH>
                <X units="km">5102.508958</X><Y>6123.011401</Y><Z>6378.136928</Z>
                <X_DOT>-4.743220157</X_DOT><Y_DOT>0.790536497</Y_DOT><Z_DOT>5.533755727</Z_DOT>
                </stateVector></data></segment></body></opm>
                """;
        Step.Target expected = depart(OPM, "");
        for (String variant : List.of(
                xml,
                "<?xml version=\"1.0\" encoding=\"UTF-16\"?>" + xml,
                "<ndm>\n<COMMENT>one</COMMENT><!-- <opm> -->" + xml + "</ndm>",
                xml.replaceAll("<(/?)", "<$1n:").replace(" id=", " xmlns:n=\"urn:ccsds:schema:ndmxml\" id="),
                OPM.replace(METADATA, "META_START\n" + METADATA + "META_STOP\n"),
                "\uFEFF" + OPM.replace("\n", "\r\n\r\n"),
                OPM.toLowerCase(Locale.ROOT),
                OPM.replace(" = ", "\t=").replace(" [km]", "[KM]"),
                OPM.replace("5102.508958 [km]", "5.102508958D+03"),
                OPM.replace("Y =", "COMMENT typed here\nY ="))) {
            assertThat(depart(variant, "")).as(variant).isEqualTo(expected);
        }
        assertThat(state(depart(OPM.replace("5102.508958 [km]", "5102508.958 [m]"), ""))
                        .position()
                        .distance(POSITION))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GCRF           | ITRF2014       | probe.txt:7:1: the frame 'ITRF2014' is not supported
            UTC            | UT1            | probe.txt:8:1: the time system 'UT1' is not supported
            5102.508958    | 5102,508958    | probe.txt:10:1
            5102.508958    | 1e999          | not finite
            Z_DOT          | COMMENT        | Z_DOT
            CCSDS_OPM_VERS | CCSDS_OCM_VERS | only an OPM, an OEM or an OMM
            CCSDS_OPM_VERS | VERSION        | not a CCSDS message
            CCSDS_OPM_VERS | <!DOCTYPE a>   | no DOCTYPE
            """)
    void aBadMessageIsNamed(String right, String wrong, String cause) {
        assertThatThrownBy(() -> depart(OPM.replace(right, wrong), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date: 2026-02-01         | no segment of the OEM covers it
            date: {min: 2026-03-01}  | make an OEM a body
            around: mars             | does not go with 'state-file'
            """)
    void keysThatDoNotFitAreNamed(String keys, String cause) {
        assertThatThrownBy(() -> depart(oem(0, 40), ", " + keys))
                .hasMessageContaining("m.yaml:5:")
                .hasMessageContaining(cause);
    }

    @Test
    void remarksMayBeInALegacyCodePage() throws IOException {
        Mission expected = read(OPM, "", "{state-file: probe.txt}");
        Files.writeString(folder.resolve("probe.txt"), OPM.replace("PROBE", "S\u00d6NDE"), StandardCharsets.ISO_8859_1);
        assertThat(new YamlMissionReader()
                        .read(folder.resolve("m.yaml"), List.of())
                        .mission())
                .isEqualTo(expected);
    }

    @Test
    void aBadMessageDoesNotHideOtherMistakes() {
        assertThatThrownBy(() -> read("nothing", "mass: 3", "{state-file: probe.txt}"))
                .hasMessageContaining("not a CCSDS message")
                .hasMessageContaining("needs a unit");
    }

    @Test
    void anOemIsInterpolatedAtTheDateOrLeftAtItsEnd() throws IOException {
        assertThat(state(depart(oem(0, 40), ", date: 2026-03-01T00:20:34.5"))
                        .position()
                        .distance(circle(1234.5).getPosition()))
                .isLessThan(0.01);
        Step.Target last = depart(oem(0, 40), "");
        assertThat(last.timing()).isEqualTo(Timing.at(START.shiftedBy(4000)));
        assertThat(state(last).position().distance(circle(4000).getPosition())).isLessThan(1e-3);
    }

    @Test
    void anOemThatIsCutShortIsCalledTruncated() {
        String whole = oem(0, 40);
        assertThatThrownBy(() -> depart(whole.substring(0, whole.lastIndexOf("2026-03-01T")), ""))
                .hasMessageContaining("truncated");
    }

    @Test
    void aBodyFollowsItsOemAndKeepsAManeuverSharp() throws IOException {
        String reversed = segment(
                20,
                40,
                time -> new PVCoordinates(
                        circle(4000 - time).getPosition(),
                        circle(4000 - time).getVelocity().negate()));
        Mission mission = read(oem(0, 20) + reversed, "bodies: {tug: {states: probe.txt}}", "{body: tug}");
        Track track = mission.settings(Body.of("tug")).states().orElseThrow().track(Body.of("tug"));
        double[] out = new double[12];
        for (double time : new double[] {0, 33, 1234, 1999, 2001, 3999}) {
            track.evaluate(Dates.tdbSeconds(START.shiftedBy(time)), 3, out);
            PVCoordinates truth = circle(time < 2000 ? time : 4000 - time);
            Vector3D velocity = truth.getVelocity().scalarMultiply(time < 2000 ? 1 : -1);
            List<Vector3D> motion = List.of(
                    truth.getPosition(),
                    velocity,
                    truth.getPosition().scalarMultiply(-RATE * RATE),
                    velocity.scalarMultiply(-RATE * RATE));
            for (int k = 0; k < 4; k++) {
                assertThat(new Vector3D(Arrays.copyOfRange(out, 3 * k, 3 * k + 3)).distance(motion.get(k)))
                        .as("derivative %d at %s s", k, time)
                        .isLessThan(0.01 / Math.pow(20, k));
            }
        }
        assertThatThrownBy(() -> track.evaluate(track.end() + 1, 0, out)).isInstanceOf(CoverageException.class);
        assertThatThrownBy(() -> read(
                        oem(0, 20) + segment(21, 40, StateFileTest::circle),
                        "bodies: {tug: {states: probe.txt}}",
                        "{body: tug}"))
                .hasMessageContaining("do not meet");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDamagedMessageIsReadOrRefusedInWords(boolean ephemeris) throws IOException {
        String whole = ephemeris ? oem(0, 5) : OPM;
        Random random = new Random(1);
        String letters = "\n =-.:[]<>019eETX";
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            int at = random.nextInt(whole.length());
            int to = Math.min(whole.length(), at + (trial % 3 == 0 ? random.nextInt(300) : trial % 2));
            try {
                depart(
                        whole.substring(0, at) + letters.charAt(random.nextInt(letters.length())) + whole.substring(to),
                        "");
            } catch (InputException e) {
                assertThat(e.getMessage()).containsAnyOf("probe.txt", "m.yaml").doesNotContain("Exception", "null");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 149);
    }

    private static PVCoordinates circle(double time) {
        double angle = RATE * time;
        return new PVCoordinates(
                new Vector3D(RADIUS, new Vector3D(angle, 0)),
                new Vector3D(RADIUS * RATE, new Vector3D(angle + Math.PI / 2, 0)));
    }

    private static String oem(int first, int last) {
        return "CCSDS_OEM_VERS = 2.0\n" + HEADER + segment(first, last, StateFileTest::circle);
    }

    /** With a state every 100 s. */
    private static String segment(int first, int last, DoubleFunction<PVCoordinates> path) {
        StringBuilder text = new StringBuilder("META_START\n" + METADATA + "START_TIME = " + utc(first)
                + "\nSTOP_TIME = " + utc(last) + "\nMETA_STOP\n");
        for (int i = first; i <= last; i++) {
            PVCoordinates state = path.apply(100.0 * i);
            text.append(utc(i));
            Stream.of(state.getPosition(), state.getVelocity())
                    .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                    .forEach(value -> text.append(' ').append(value / 1000));
            text.append('\n');
        }
        return text.toString();
    }

    private static String utc(int index) {
        return Dates.utcText(START.shiftedBy(100.0 * index));
    }

    private static Place.AtState state(Step.Target target) {
        return (Place.AtState) target.place();
    }

    private Step.Target depart(String message, String keys) throws IOException {
        return (Step.Target) read(message, "", "{state-file: probe.txt" + keys + "}")
                .timeline()
                .get(0);
    }

    private Mission read(String message, String line, String depart) throws IOException {
        Files.writeString(folder.resolve("probe.txt"), message);
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [earth]
                timeline:
                  - depart: %s
                  - impulses: {}
                  - reach: {around: earth, orbit: {radius: 42164 km}}
                %s
                """.formatted(depart, line));
        return new YamlMissionReader().read(file, List.of()).mission();
    }
}
