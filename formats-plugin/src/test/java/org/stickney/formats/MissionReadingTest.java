package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stickney.formats.Samples.SHORT_MISSION;
import static org.stickney.formats.Samples.withoutSource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;

class MissionReadingTest {

    @TempDir
    Path folder;

    private final YamlMissionReader reader = new YamlMissionReader();

    private Mission read(String name, String text, String... overrides) {
        return reader.read(Samples.save(folder.resolve(name), text), List.of(overrides))
                .mission();
    }

    private void assertMeansTheShortMission(String text) {
        assertThat(withoutSource(read("variant.yaml", text))).isEqualTo(withoutSource(read("m.yaml", SHORT_MISSION)));
    }

    @Test
    void formatOneKeepsItsMeaning() {
        assertThat(withoutSource(read("m.yaml", Samples.resource("mission-format-1.yaml"))))
                .isEqualTo(Samples.everyKey());
    }

    @Test
    void theSourceIsTheDocumentInJsonAfterOverrides() {
        assertThat(read("m.yaml", SHORT_MISSION, "mass=1.2 t", "timeline.1.throttle=0.50")
                        .source())
                .contains("{'format':1,'name':'Short','objective':'max-mass','gravity':['sun'],'mass':'1.2 t',"
                        .concat("'engines':{'ion':{'thrust':'0.5 N','isp':'2000 s'}},'timeline':[")
                        .concat("{'depart':{'body':'earth','date':'2026-10-23'}},")
                        .concat("{'cruise':{'engine':'ion','duration':'300 d','throttle':0.50}},")
                        .concat("{'coast':{}},{'reach':{'body':'mars'}}]}")
                        .replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.json", "M.JSON", "m.yaml"})
    void jsonIndentedWithTabsReadsTheSame(String name) {
        Mission mission = read("first.yaml", Samples.resource("mission-format-1.yaml"));
        assertThat(read(name, mission.source().orElseThrow().replace("{", "{\n\t")))
                .isEqualTo(mission);
    }

    @Test
    void everyAcceptanceMissionReadsAndItsSourceReadsTheSame() throws IOException {
        Path missions = Path.of(System.getProperty("stickney.shared", "../shared"), "missions");
        assumeTrue(Files.isDirectory(missions), "the shared missions are not at " + missions);
        try (Stream<Path> files = Files.list(missions)) {
            assertThat(files.filter(Files::isRegularFile).filter(reader::accepts))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        Mission mission = reader.read(file, List.of()).mission();
                        assertThat(read("source.json", mission.source().orElseThrow()))
                                .isEqualTo(mission);
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingReadsWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String text = mark + SHORT_MISSION.replace("Short", "Фобос 🚀").replace("\n", lineEnd);
                Path file = Files.write(folder.resolve("m.yaml"), text.getBytes(Charset.forName(encoding)));
                Mission mission = reader.read(file, List.of()).mission();
                assertThat(mission.name()).isEqualTo("Фобос 🚀");
                assertThat(mission.timeline()).hasSize(4);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    - coast: {}   | - coast
                    - coast: {}   | - coast:
                    - coast: {}   | - Coast: ~
                    objective     | OBJECTIVE
                    max-mass      | Max_Mass
                    [sun]         | Sun
                    [sun]         | [10]
                    body: mars    | ｂｏｄｙ: ｍａｒｓ
                    engine: ion   | Engine: ION
                    thrust: 0.5 N | Thrust: 500mN
                    0.5 N         | 0,5 N
                    0.5 N         | "0.5 N"
                    1000 kg       | 1 000,0 KG
                    1000 kg       | !!str 1 t
                    300 d         | {min: 7200 h, max: 300 days}
                    format: 1     | format: 1.0
                    """)
    void otherSpellingsMeanTheSame(String usual, String other) {
        assertThat(SHORT_MISSION).contains(usual);
        assertMeansTheShortMission(SHORT_MISSION.replace(usual, other));
    }

    @Test
    void documentMarkersTabsAndPastedSpacesAreHarmless() {
        assertMeansTheShortMission("---\n" + SHORT_MISSION + "---\n");
        assertMeansTheShortMission(SHORT_MISSION.replace(": ", ":\t").replace("\n", "\t\n\t\n"));
        assertMeansTheShortMission(SHORT_MISSION.replace(' ', '\u00A0'));
    }

    @Test
    void commentsMayBeInALegacyEncoding() throws IOException {
        String text = "# Фобос\n" + SHORT_MISSION.replace("[sun]", "[sun] # Солнце");
        Path file = Files.write(folder.resolve("legacy.yaml"), text.getBytes(Charset.forName("windows-1251")));
        assertThat(reader.read(file, List.of()).mission()).isEqualTo(read("m.yaml", SHORT_MISSION));
    }

    @Test
    void anOverrideChangesOnlyOneUseOfAnAnchor() {
        String text = SHORT_MISSION.replace(
                "ion: {thrust: 0.5 N, isp: 2000 s}",
                "ion: &a {thrust: 0.5 N, isp: 2000 s}\n  twin: *a\n  big: {<<: *a, thrust: 2 N}");
        assertThat(read("m.yaml", text, "engines.ion.isp=3000 s").engines())
                .containsEntry("ion", Engine.constant(0.5, 3000))
                .containsEntry("twin", Engine.constant(0.5, 2000))
                .containsEntry("big", Engine.constant(2, 2000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    timeline.1.cruise.duration=9 d          | 300 d             | 9 d
                    timeline[1].cruise.duration=9 d         | 300 d             | 9 d
                    Timeline[1].Duration = 9 d              | 300 d             | 9 d
                    timeline.1.duration={max: 9 d}          | 300 d             | {max: 9 d}
                    timeline.1.duration=null                | , duration: 300 d | ''
                    timeline.2.duration.min=1 d             | coast: {}         | coast: {duration: {min: 1 d}}
                    timeline.2=null                         | - coast: {}       | ''
                    timeline.2={burn: {engine: ion}}        | coast: {}         | burn: {engine: ion}
                    timeline.3.reach={body: venus}          | mars              | venus
                    gravity=[sun, mars]                     | [sun]             | [sun, mars]
                    gravity.0=jupiter                       | [sun]             | [jupiter]
                    engines.ion={thrust: 0,7 N, isp: 2000s} | 0.5 N             | 0.7 N
                    name=a=b                                | Short             | a=b
                    bodies.sun.radius=7 km                  | mass: 1000 kg     | mass: 1 t\\nbodies: {sun: {radius: 7 km}}
                    """)
    void anOverrideActsAsAnEditOfTheFile(String override, String before, String after) {
        assertThat(SHORT_MISSION).contains(before);
        Mission edited = read("edited.yaml", SHORT_MISSION.replace(before, after.replace("\\n", "\n")));
        assertThat(withoutSource(read("m.yaml", SHORT_MISSION, override))).isEqualTo(withoutSource(edited));
    }

    @Test
    void overridesApplyInOrderAndReachIntoBareSteps() {
        String bare = SHORT_MISSION.replace("coast: {}", "coast");
        assertThat(withoutSource(read("m.yaml", bare, "timeline.1=null", "timeline.1.duration=1 d")))
                .isEqualTo(withoutSource(
                        read("m.yaml", SHORT_MISSION, "timeline.2.coast.duration=24 h", "timeline.1=null")));
    }
}
