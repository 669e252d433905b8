package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.stickney.formats.Samples.SHORT_MISSION;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.MissionException;

class MissionMistakesTest {

    @TempDir
    Path folder;

    private final YamlMissionReader reader = new YamlMissionReader();

    private String refusal(Path file, String... overrides) {
        return assertThrows(InputException.class, () -> reader.read(file, List.of(overrides)))
                .getMessage()
                .replace(folder + File.separator, "");
    }

    private String refusal(String text, String... overrides) {
        return refusal(Samples.save(folder.resolve("m.yaml"), text), overrides);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    format: 1    | format: 2\\nnew: key       | 1:9   | 2 is not supported
                    format: 1    | "# none"                   | 2:1   | 'format' is missing
                    objective    | objectve                   | 3:1   | did you mean 'objective'?
                    max-mass     | max-mas                    | 3:12  | did you mean 'max-mass'?
                    name: Short  | Mass: 2 kg                 | 5:1   | duplicate key 'mass'; it is also on line 2
                    name: Short  | bodies: {sunn: {}}         | 2:10  | did you mean 'sun'?
                    name: Short  | bodies: {10: {}, Sun: {}}  | 2:18  | duplicate key 'Sun'
                    name: Short  | bodies: {10: {mu: 0 m3/s2}} | 2:19 | greater than zero
                    name: Short  | indirect-terms: maybe      | 2:17  | true or false
                    1000 kg      | 1000                       | 5:7   | needs a unit, as in '1000 kg'
                    1000 kg      | 1000 km                    | 5:7   | expected a mass
                    1000 kg      | 1000 kgs                   | 5:7   | did you mean 'kg'?
                    1000 kg      | 1,500 kg                   | 5:7   | ambiguous: write 1500
                    1000 kg      | .nan                       | 5:7   | not a finite number
                    1000 kg      | 1e999 kg                   | 5:7   | out of range
                    1000 kg      | -1 kg                      | 5:7   | mass: must be greater than zero
                    1000 kg      | {min: 1 kg}                | 5:7   | expected a single value
                    1000 kg      | *heavy                     | 5:7   | names no anchor
                    engines      | engins                     | 6:1   | did you mean 'engines'?
                    "  ion"      | "\tion"                    | 7:1   | indented with a tab
                    2000 s       | 2,000 s                    | 7:29  | ambiguous
                    0.5 N        | .inf N                     | 7:17  | not a finite number
                    0.5 N        | 500 mn                     | 7:17  | mN (milli) or MN (mega)
                    2026-10-23   | 2026-02-30                 | 9:33  | no such day
                    2026-10-23   | {min: 2027-01-01, max: 2026-01-01} | 9:33 | min exceeds max
                    cruise       | criuse                     | 10:5  | unknown step 'criuse'; did you mean 'cruise'?
                    engine: ion, | ""                         | 10:13 | 'engine' is missing
                    engine: ion  | engine: iom                | 10:22 | did you mean 'ion'?
                    engine: ion  | engine:ion                 | 10:14 | needs a space after the colon
                    duration: 300 d | throttle: 50            | 10:37 | at most 1
                    duration: 300 d | revolutions: 1.5        | 10:40 | whole number
                    300 d        | {min: 2 d, max: 1 d}       | 10:37 | min exceeds max
                    300 d        | [1 d, 2 d]                 | 10:37 | {min: ..., max: ...}
                    300 d        | ~                          | 10:37 | found nothing
                    coast: {}    | coast: {engine: ion}       | 11:13 | unknown key 'engine'; choose from duration
                    coast: {}    | coast: {max-distance: 1 km} | 11:27 | needs 'around'
                    coast: {}    | coast:\\n    duration: 1 d | 12:5  | indent it under 'coast'
                    coast: {}    | coast: {                   | 12:3  | not valid YAML
                    body: mars   | body: mars, around: sun    | 12:33 | does not go with 'body'
                    body: mars   | body: mars, orbit: {}      | 12:32 | name the centre with 'around'
                    body: mars   | around: mars               | 12:21 | needs 'orbit' or 'position-km'
                    body: mars   | body: mars.                | 12:19 | ends in punctuation
                    body: mars   | match: position            | 12:20 | needs 'body'
                    body: mars   | orbit: {}                  | 12:20 | needs 'around'
                    body: mars   | around: sun, velocity-km-s: [1, 2, 3]         | 12:41 | needs 'position-km'
                    body: mars   | around: sun, position-km: [1,5, 2,5, 3,5]     | 12:39 | write decimals with a point
                    body: mars   | around: sun, position-km: [1, 2 km, 3]        | 12:43 | a number with no unit
                    body: mars   | around: io, orbit: {inclination: 200 deg}     | 12:46 | between 0 and 180 deg
                    body: mars   | around: io, orbit: {altitude: 1 m, radius: 2 m} | 12:56 | say the same thing
                    """)
    void oneMistakeGetsOneLineWithItsPlaceAndCause(String right, String wrong, String place, String cause) {
        assertThat(SHORT_MISSION).contains(right);
        assertThat(refusal(SHORT_MISSION.replace(right, wrong.replace("\\n", "\n"))))
                .startsWith("m.yaml:" + place + ": ")
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void allMistakesAreReportedInTheOrderOfTheFile() {
        String text = SHORT_MISSION.replace("1000 kg", "1000").replace("300 d", "3 km") + "colour: red\n";
        assertThat(refusal(text.replace("coast", "cost")).lines().map(line -> line.split(": ", -1)[0]))
                .containsExactly("m.yaml:5:7", "m.yaml:10:37", "m.yaml:11:5", "m.yaml:13:1");
    }

    @Test
    void allBrokenRulesAreReported() {
        String text = SHORT_MISSION.replace("[sun]", "[sun, sun]").replace("300 d", "-1 d");
        assertThat(refusal(text.replace("coast", "stay")).lines().map(line -> line.split(": ", -1)[0]))
                .containsExactly("m.yaml:4:1", "m.yaml:10:37", "m.yaml:11:5");
    }

    @ParameterizedTest
    @CsvSource({
        "engines.ion.isp, :7:29",
        "engines.ion.exponent, :7:3",
        "timeline.1.cruise.duration, :10:37",
        "timeline.1.duration.max, :10:37",
        "timeline.3, :12:5",
        "timeline.30, :8:1",
        "nowhere, ''"
    })
    void aLaterMistakeIsPlacedByTheLongestKnownPrefix(String path, String place) {
        Path file = Samples.save(folder.resolve("m.yaml"), SHORT_MISSION);
        MissionFile read = reader.read(file, List.of());
        assertThat(read.locate(new MissionException(path, "why"))).hasMessage(file + place + ": " + path + ": why");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    mass                        | expected PATH=VALUE
                    mass=                       | expected PATH=VALUE
                    a..b=1                      | keys joined by dots
                    mas=1 kg                    | did you mean 'mass'?
                    mass=1                      | needs a unit
                    mass=-1 kg                  | greater than zero
                    mass=[1                     | not valid YAML
                    mass.min=1 kg               | single value
                    timeline.4.duration=1 d     | no item '4'
                    timeline.cruise.duration=1 d | no item 'cruise'
                    timeline.1.burn.duration=1 d | is 'cruise', not 'burn'
                    timeline.1.duraton=1 d      | did you mean 'duration'?
                    timeline.1.throttle=null    | nothing to remove
                    engines.iom.isp=1 s         | did you mean 'ion'?
                    bodies.marz.radius=1 km     | did you mean 'mars'?
                    """)
    void aWrongOverrideIsNamed(String override, String cause) {
        assertThat(refusal(SHORT_MISSION, override))
                .startsWith("--set " + override + ": ")
                .contains(cause);
    }

    @Test
    void whatIsNoMissionIsNamed() throws IOException {
        assertThat(refusal(folder.resolve("absent.yaml"))).isEqualTo("absent.yaml: no such file");
        assertThat(refusal(folder)).endsWith("is a folder, not a file");
        assertThat(refusal(" \n")).isEqualTo("m.yaml: the file is empty");
        assertThat(refusal("- 1\n")).contains("not a mission");
        assertThat(refusal("DAF/SPK \0\0\1")).contains("not text");
        assertThat(refusal(SHORT_MISSION + "---\n" + SHORT_MISSION)).contains(":14:1: a second YAML document");
        assertThat(refusal(Samples.resource("solution-format-1.json"))).contains("this is a solution");
        byte[] legacy = SHORT_MISSION.replace("Short", "Départ").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(refusal(Files.write(folder.resolve("m.yaml"), legacy)))
                .startsWith("m.yaml:2:8: ")
                .endsWith("save it as UTF-8");
    }

    @Test
    void limitsAreNamed() {
        assertThat(refusal(SHORT_MISSION + "#".repeat(1 << 20))).contains("limit of 1 MiB");
        assertThat(refusal("a: " + "[".repeat(10_000))).contains("limit of 32 levels");
        assertThat(refusal(Samples.save(folder.resolve("m.json"), "[".repeat(10_000))))
                .contains("limit of 32 levels");
        assertThat(refusal(SHORT_MISSION + "  - coast\n".repeat(997))).contains("1001 steps");
        assertThat(refusal("k".repeat(101) + ": 1")).contains("limit of 100 characters");
        String engines =
                IntStream.range(0, 100).mapToObj(i -> "\n  e" + i + ":").collect(Collectors.joining());
        assertThat(refusal(SHORT_MISSION.replace("engines:", "engines:" + engines)))
                .contains("limit of 100");
        assertThat(refusal(SHORT_MISSION + "  - cost\n".repeat(60)))
                .hasLineCount(51)
                .endsWith("and 10 more mistakes");
        assertThat(refusal("a: &a [*a]")).contains("names no anchor");
        StringBuilder wide = new StringBuilder("k0: &k0 x\n");
        StringBuilder deep = new StringBuilder(wide);
        for (int i = 1; i < 40; i++) {
            wide.append("k%d: &k%d [*k%d, *k%d]\n".formatted(i, i, i - 1, i - 1));
            deep.append("k%d: &k%d [*k%d]\n".formatted(i, i, i - 1));
        }
        assertThat(refusal(wide.toString())).contains("counting each use of an alias");
        assertThat(refusal(deep.toString())).contains("limit of 32 levels");
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithItsName() {
        String whole = Samples.resource("mission-format-1.yaml");
        String marks = "{}[]:,-&*!|>'\"\\%?#~ \n\t019e.";
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("fuzz", 600); i++) {
            StringBuilder text = new StringBuilder(whole);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(6), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            Path file = Samples.save(folder.resolve("m.yaml"), text.toString());
            Throwable thrown = catchThrowable(() -> reader.read(file, List.of()));
            if (thrown != null) {
                assertThat(thrown)
                        .as("%s", text)
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(file + ":");
            }
        }
    }
}
