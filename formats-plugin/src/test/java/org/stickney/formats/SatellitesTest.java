package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.ElementSet;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.time.Dates;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.mission.MissionDocument;

/** TLEs and OMMs in a mission file. */
class SatellitesTest {

    private static final String VANGUARD = """
            1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753
            2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667
            """;

    private static final String STATION = """
            ISS (ZARYA)
            1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927
            2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537
            """;

    private static final List<String> KEYS = List.of(
            "OBJECT_NAME",
            "EPOCH",
            "MEAN_MOTION",
            "ECCENTRICITY",
            "INCLINATION",
            "RA_OF_ASC_NODE",
            "ARG_OF_PERICENTER",
            "MEAN_ANOMALY",
            "NORAD_CAT_ID",
            "BSTAR");

    private static final List<String> VALUES = List.of(
            "VANGUARD 1",
            "2000-06-27T18:50:19.733568",
            "10.82419157",
            ".1859667",
            "34.2682",
            "348.7242",
            "331.7664",
            "19.3264",
            "5",
            ".28098E-4");

    @TempDir
    Path folder;

    private static String each(String form, String between) {
        return IntStream.range(0, KEYS.size())
                .mapToObj(i -> form.replace("KEY", KEYS.get(i)).replace("VALUE", VALUES.get(i)))
                .collect(Collectors.joining(between));
    }

    private static String keywords() {
        return "CCSDS_OMM_VERS = 2.0\nCREATION_DATE =\nORIGINATOR =\nREF_FRAME = TEME\nMEAN_ELEMENT_THEORY = SGP4\n"
                + each("KEY = VALUE", "\n").replace("34.2682", "34.2682 [deg]");
    }

    static List<String> vanguard() {
        return List.of(
                VANGUARD,
                STATION + "0 VANGUARD 1\r\n" + VANGUARD.replace("\n", "  \r\n"),
                keywords(),
                "<?xml version=\"1.0\"?><ndm><omm id=\"CCSDS_OMM_VERS\">" + each("<KEY>VALUE</KEY>", "\n")
                        + "</omm></ndm>",
                "[{" + each("\"KEY\": \"VALUE\"", ",") + "}]",
                String.join(",", KEYS) + "\n"
                        + String.join(",", VALUES)
                                .replace("VANGUARD 1", "\"A, B\"")
                                .replace(",5,", ",6,") + "\n" + String.join(",", VALUES));
    }

    private Mission mission(String text, String... overrides) throws IOException {
        Files.writeString(folder.resolve("sets.txt"), text);
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [earth]
                timeline: [depart: {around: earth, orbit: {altitude: 300 km}}, impulses, reach: {elapsed: 1 d}]
                """);
        return new YamlMissionReader().read(file, List.of(overrides)).mission();
    }

    @ParameterizedTest
    @MethodSource("vanguard")
    void everyFormGivesTheSameElements(String text) throws IOException {
        Mission mission = mission(text, "bodies={vanguard-1: {tle: sets.txt}}");
        ElementSet set = mission.settings(Body.of("vanguard-1")).tle().orElseThrow();

        assertThat(set.epoch().durationFrom(Dates.parse("2000-06-27T18:50:19.733568")))
                .isCloseTo(0, within(1e-6));
        assertThat(new double[] {
                    set.revolutionsPerDay(),
                    set.eccentricity(),
                    Math.toDegrees(set.inclination()),
                    Math.toDegrees(set.node()),
                    Math.toDegrees(set.argumentOfPeriapsis()),
                    Math.toDegrees(set.meanAnomaly()),
                    set.dragTerm()
                })
                .containsExactly(
                        new double[] {10.82419157, 0.1859667, 34.2682, 348.7242, 331.7664, 19.3264, 2.8098e-5},
                        within(1e-12));
        assertThat(MissionDocument.read(CanonicalMission.document(mission))
                        .mission()
                        .bodies())
                .isEqualTo(mission.bodies());
    }

    @ParameterizedTest
    @ValueSource(strings = {"iss", "zarya", "25544"})
    void aBodysNamePicksFromACatalogue(String name) throws IOException {
        Mission mission = mission(VANGUARD + STATION, "bodies={" + name + ": {tle: sets.txt}}");

        assertThat(mission.settings(Body.of(name)).tle().orElseThrow().revolutionsPerDay())
                .isEqualTo(15.72125391);
    }

    @Test
    void aStepDepartsFromATleAtItsEpoch() throws IOException {
        Mission mission = mission(STATION, "timeline.0={depart: {state-file: sets.txt}}");
        Step.Depart depart = (Step.Depart) mission.timeline().get(0);
        Body satellite = ((Place.AtBody) depart.place()).body();

        assertThat(mission.settings(satellite).tle().orElseThrow().eccentricity())
                .isEqualTo(0.0006703);
        assertThat(Dates.utcText(depart.timing().latest().orElseThrow())).isEqualTo("2008-09-20T12:25:40.104");
    }

    @Test
    void mistakesAreNamed() {
        Map.of(
                        STATION.replace("51.6416", "51.6417"),
                        "checksum",
                        STATION.replaceAll(" +", " "),
                        "its spaces count",
                        STATION.substring(0, 82),
                        "not followed by its second",
                        STATION + VANGUARD,
                        "it has 2 satellites",
                        STATION + STATION,
                        "2 element sets of one satellite",
                        keywords().replace("= SGP4", "= DSST"),
                        "only elements for SGP4",
                        keywords().replace("BSTAR", "BTERM"),
                        "has no BSTAR",
                        keywords().replace("10.82419157", "108.2"),
                        "revolutions a day",
                        "hello",
                        "neither a TLE")
                .forEach((text, cause) -> assertThatThrownBy(() -> mission(text, "bodies={sat: {tle: sets.txt}}"))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> mission(STATION, "bodies={sat: {orbit: sets.txt}}"))
                .hasMessageContaining("give it as the body's 'tle'");
    }
}
