package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.mission.Mission;
import org.stickney.formats.document.JsonText;
import org.stickney.formats.document.JsonTree;
import org.stickney.formats.document.Node;
import org.stickney.formats.mission.CanonicalMission;

/** The published schema, against the reader's own vocabulary and under Debian's python3-jsonschema. */
class SchemaTest {
    private static final Path SCHEMA = Path.of("..", "docs", "mission.schema.json");
    private static final String PYTHON = "/usr/bin/python3";

    /** Prints a verdict for each file. Dates stay text, as they do in YAML 1.2 and so in editors. */
    private static final String VALIDATE = """
            import json, sys, jsonschema, yaml
            yaml.SafeLoader.add_constructor('tag:yaml.org,2002:timestamp', lambda loader, node: node.value)
            schema = json.load(open(sys.argv[1]))
            jsonschema.Draft7Validator.check_schema(schema)
            for name in sys.argv[2:]:
                errors = list(jsonschema.Draft7Validator(schema).iter_errors(yaml.safe_load(open(name, 'rb'))))
                print('invalid ' + name + ' ' + ascii(errors[0].message) if errors else 'valid')
            """;

    private static final String BASE = """
            format: 1
            objective: max-mass
            gravity: [sun]
            mass: 1000 kg
            engines: {ion: {thrust: 0.5 N, isp: 2000 s}}
            timeline:
              - depart: {body: earth, date: {min: 2026-01-01}}
              - cruise: {engine: ion, duration: 300 d}
              - reach: {around: sun, position-km: [1, 2, 3]}
            """;

    @TempDir
    Path folder;

    /** The reader answers a word that is like none of its own with all of them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                      | zzzzzz=1
            settings  | bodies={sun: {zzzzzz: 1}}
            harmonics | bodies={sun: {harmonics: {zzzzzz: 1}}}
            elements  | bodies={sun: {orbit: {zzzzzz: 1}}}
            states    | bodies={sun: {states: {zzzzzz: 1}}}
            tle       | bodies={sun: {tle: {zzzzzz: 1}}}
            drag      | drag={zzzzzz: 1}
            pressure  | solar-pressure={zzzzzz: 1}
            stage     | stages={one: {zzzzzz: 1}}
            steps     | timeline.1={zzzzzz: 1}
            target    | timeline.1={reach: {zzzzzz: 1}}
            orbit     | timeline.1={reach: {around: sun, orbit: {zzzzzz: 1}}}
            coast     | timeline.1={coast: {zzzzzz: 1}}
            coast     | timeline.1={stay: {zzzzzz: 1}}
            burn      | timeline.1={burn: {zzzzzz: 1}}
            cruise    | timeline.1={cruise: {zzzzzz: 1}}
            impulse   | timeline.1={impulse: {zzzzzz: 1}}
            impulses  | timeline.1={impulses: {zzzzzz: 1}}
            drop      | timeline.1={drop: {zzzzzz: 1}}
            flyby     | timeline.1={flyby: {zzzzzz: 1}}
            jettison  | timeline.1={jettison: {zzzzzz: 1}}
            """)
    void hasJustTheKeysThatTheReaderHas(@Nullable String definition, String override) throws IOException {
        Node schema = JsonTree.parse(Files.readString(SCHEMA), "schema");
        Node part = definition == null ? schema : child(child(schema, "definitions"), definition);
        Path file = Files.writeString(folder.resolve("m.yaml"), BASE);
        assertThatThrownBy(() -> new YamlMissionReader().read(file, List.of(override)))
                .satisfies(refusal -> assertThat(String.valueOf(refusal.getMessage())
                                .replaceFirst("(?s).*'zzzzzz'; choose from ([^\n]*).*", "$1")
                                .split(", "))
                        .containsExactlyInAnyOrderElementsOf(((Node.Mapping) child(part, "properties")).keys()));
    }

    @Test
    void acceptsEveryExampleAsWrittenAndAsTheProgramWritesIt() throws Exception {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(Path.of("..", "examples"), 2)) {
            for (Path file :
                    all.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                if (Files.readString(file).contains("\ntimeline:")) {
                    Mission read = new YamlMissionReader().read(file, List.of()).mission();
                    Mission built = new Mission(
                            read.name(),
                            read.objective(),
                            read.gravity(),
                            read.indirectTerms(),
                            read.bodies(),
                            read.mass(),
                            read.engines(),
                            read.timeline(),
                            Optional.empty(),
                            read.stages(),
                            read.drag(),
                            read.solarPressure(),
                            read.launcher());
                    files.add(file);
                    files.add(save(JsonText.indented(CanonicalMission.document(built))));
                }
            }
        }
        files.add(save(BASE));
        files.add(save(BASE.replace("around: sun, position-km: [1, 2, 3]", "state-file: a.opm")
                + "bodies: {tug: {states: a.oem}}"));
        assertThat(validate(files)).hasSizeGreaterThan(60).containsOnly("valid");
    }

    @Test
    void refusesMistakes() throws Exception {
        List<Path> files = new ArrayList<>();
        for (String edit : List.of(
                "format: 1 > format: 2",
                "max-mass > most-mass",
                "gravity: [sun] > ",
                "[sun] > []",
                "1000 kg > 1000",
                "1000 kg > '1e3'",
                "mass: 1 > weight: 1",
                "isp: > lsp:",
                "0.5 N > 0.5",
                "2026-01-01 > 1 January",
                "min: > from:",
                "cruise > criuse",
                "engine: ion, > ",
                "duration: 300 d > max-distance: 1 au",
                "duration: 300 d > revolutions: 1.5",
                "[1, 2, 3] > [1, 2]",
                "around: sun, > ",
                "around: sun, > body: mars, around: sun,",
                "- reach: > - depart:",
                "- cruise: >   cruise:")) {
            String[] sides = edit.split(" > ", -1);
            assertThat(BASE).contains(sides[0]);
            files.add(save(BASE.replace(sides[0], sides[1])));
        }
        assertThat(validate(files)).hasSameSizeAs(files).allMatch(verdict -> verdict.startsWith("invalid"));
    }

    private static Node child(Node mapping, String key) {
        return ((Node.Mapping) mapping).find(key).orElseThrow().value();
    }

    private Path save(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "mission", ".yaml"), text);
    }

    private static List<String> validate(List<Path> files) throws IOException, InterruptedException {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", "import jsonschema, yaml")
                                        .start()
                                        .waitFor()
                                == 0,
                "Debian's python3-jsonschema and python3-yaml are not installed");
        List<String> command = new ArrayList<>(List.of(PYTHON, "-c", VALIDATE, SCHEMA.toString()));
        files.forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed.lines().toList();
    }
}
