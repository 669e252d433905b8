package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.stickney.formats.Samples.withoutSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

class SolutionFileTest {

    /** Released versions must always read this file as they do now: never edit it. */
    private static final String FORMAT_1 = Samples.resource("solution-format-1.json");

    @TempDir
    Path folder;

    private static String write(Solution solution) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JsonSolutionWriter().write(solution, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private Solution read(String text) {
        Solution s = new JsonSolutionReader().read(Samples.save(folder.resolve("solution.json"), text));
        return withSearch(s, s.search());
    }

    /** Also drops the mission's source, which a sample lacks. */
    private static Solution withSearch(Solution s, Optional<SearchCoverage> search) {
        return new Solution(
                s.status(),
                withoutSource(s.mission()),
                s.totals(),
                s.events(),
                s.arcs(),
                s.certificate(),
                s.ladder(),
                s.failure(),
                s.services(),
                s.optima(),
                s.sensitivities(),
                search);
    }

    private static Solution searched(AbsoluteDate earliest, Bounds durations) {
        SearchCoverage.Leg leg = new SearchCoverage.Leg(
                0, 4, earliest, Dates.ofTdbSeconds(86400), durations, 3, List.of("lambert", "shape"), 5_000_000_000L);
        return withSearch(
                Samples.solution(Objective.MAX_MASS),
                Optional.of(new SearchCoverage(2, List.of(leg), List.of("only \"some\" dates"))));
    }

    private static Solution searched() {
        return searched(Dates.ofTdbSeconds(0), new Bounds(43200, 172800));
    }

    private String refusal(String text) {
        return assertThrows(InputException.class, () -> read(text)).getMessage();
    }

    private static Solution bare(
            Mission mission, Optional<Solution.Totals> totals, List<Event> events, List<Arc> arcs) {
        return new Solution(
                Status.FAILED, mission, totals, events, arcs, Optional.empty(), List.of(), Optional.empty(), List.of());
    }

    private static Solution bare(Mission mission) {
        return bare(mission, Optional.empty(), List.of(), List.of());
    }

    /** Padded with a key of a later version, they hold more values in all than one tree may. */
    @Test
    void manyArcsTakeALineEachAndAreReadOneAtATime() throws IOException {
        Solution sample = Samples.solution(Objective.MAX_MASS);
        Arc first = sample.arcs().get(0);
        List<Arc> arcs = IntStream.range(0, 200)
                .mapToObj(i -> new Arc(
                        first.step(),
                        first.centre(),
                        first.engine(),
                        Samples.point(i * 1e3, 900 - i / 70.0),
                        Samples.point((i + 1) * 1e3, 900 - (i + 1) / 70.0)))
                .toList();

        String text = write(bare(sample.mission(), sample.totals(), sample.events(), arcs));

        assertThat(text.lines().filter(line -> line.startsWith("{\"step\":"))).hasSize(200);
        String padded = text.replace("{\"step\":", "{\"later\":[" + "0,".repeat(6000) + "0],\"step\":");
        assertThat(read(padded).arcs()).isEqualTo(arcs);
    }

    @Test
    void flybysSurviveTheFile() throws IOException {
        Optional<Step.Impulse> powered = Optional.of(new Step.Impulse(Optional.of("kick")));
        Mission mission = Mission.builder("tour")
                .gravity(Body.SUN, Body.VENUS)
                .mass(100)
                .engine("kick", Engine.constant(10, 300))
                .depart(Place.body(Body.EARTH))
                .flyby(Body.VENUS, 300e3)
                .step(new Step.Flyby(Body.VENUS, 0, powered, Timing.elapsed(Bounds.atMost(86400))))
                .reach(Place.body(Body.MARS))
                .build();
        assertThat(read(write(bare(mission))).mission().timeline()).isEqualTo(mission.timeline());
    }

    @Test
    void formatOneKeepsItsMeaning() {
        assertThat(read(FORMAT_1)).isEqualTo(Samples.solution(Objective.MAX_MASS));
    }

    @Test
    void formatOneIsWhatIsWritten() throws IOException {
        assertThat(write(Samples.solution(Objective.MAX_MASS)))
                .isEqualToNormalizingNewlines(FORMAT_1.replace("  \"ladder\":", "  \"search\": null,\n  \"ladder\":"));
    }

    @Test
    void theSearchIsWrittenInTheUnitsOfItsKeys() throws IOException {
        assertThat(write(searched())).containsIgnoringWhitespaces("""
                "search": {
                  "effort": 2,
                  "legs": [{
                    "fromStep": 0, "toStep": 4,
                    "earliestDepartureUtc": "2000-01-01T11:58:55.816", "earliestDepartureTdbSeconds": 0,
                    "latestDepartureUtc": "2000-01-02T11:58:55.816", "latestDepartureTdbSeconds": 86400,
                    "minDurationDays": 0.5, "maxDurationDays": 2,
                    "maxRevolutions": 3, "models": ["lambert", "shape"], "transfers": 5000000000
                  }],
                  "limits": ["only \\"some\\" dates"]
                }
                """);
    }

    @Test
    void theSearchReadsBackExactly() throws IOException {
        Random random = new Random(4);
        for (int i = 0; i < 20; i++) {
            Solution solution = searched(
                    Dates.ofTdbSeconds(-random.nextDouble(1e9)),
                    new Bounds(random.nextDouble(1e4), random.nextDouble(1e4, 1e9)));
            assertThat(read(write(solution))).isEqualTo(solution);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
                    "toStep": 4          | "toStep": 5          | search.legs.0.toStep: the mission's timeline has no step 5
                    2000-01-02T          | 2000-01-03T          | search.legs.0.latestDepartureUtc: '2000-01-03
                    "maxDurationDays": 2 | "maxDurationDays": 0 | search.legs.0.maxDurationDays: is less than
                    5000000000           | 0.5                  | search.legs.0.transfers: expected a whole number
                    "limits"             | "limit"              | search: 'limits' is missing
                    """)
    void aSearchThatIsWrongIsRefused(String right, String wrong, String cause) throws IOException {
        assertThat(refusal(write(searched()).replace(right, wrong))).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    MAX_MASS    | [0.000001, -0.000002, 0] | [30, 40, -5]         | 0.75
                    MIN_TIME    | [0.000001, -0.000002, 0] | [30, 40, -5]         | 0.75
                    MIN_DELTA_V | [1E-9, -2E-9, 0]         | [0.03, 0.04, -0.005] | 0.00075
                    """)
    void costatesAreForKilometresAndThePayoffsUnit(Objective objective, String position, String velocity, String mass)
            throws IOException {
        assertThat(write(Samples.solution(objective)))
                .contains("\"positionCostate\": " + position, "\"velocityCostate\": " + velocity)
                .contains("\"massCostate\": " + mass + "\n");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void everyDoubleReadsBackExactly(Objective objective) throws IOException {
        Random random = new Random(objective.name().hashCode());
        List<Arc> arcs = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            arcs.add(new Arc(3, Body.SUN, Optional.empty(), point(random), point(random)));
            events.add(Samples.event(1, Event.Kind.IMPULSE, point(random), Optional.of(vector(random))));
        }
        Solution.Totals totals = new Solution.Totals(OptionalDouble.of(number(random)), number(random), number(random));
        Solution solution = bare(Samples.solution(objective).mission(), Optional.of(totals), events, arcs);
        assertThat(read(write(solution))).isEqualTo(solution);
    }

    private static Point point(Random random) {
        return new Point(
                Dates.ofTdbSeconds(random.nextDouble(-1.3e9, 3.2e9)),
                vector(random),
                vector(random),
                number(random),
                vector(random),
                vector(random),
                number(random));
    }

    private static Vector3D vector(Random random) {
        return new Vector3D(number(random), number(random), number(random));
    }

    private static double number(Random random) {
        return Math.scalb(random.nextGaussian(), random.nextInt(-80, 80));
    }

    @Test
    void aMissionBuiltInJavaReadsBackEqual() throws IOException {
        assertThat(read(write(bare(Samples.everyKey())))).isEqualTo(bare(Samples.everyKey()));
        Random random = new Random(2);
        for (int i = 0; i < 30; i++) {
            Solution solution = bare(Mission.builder("null")
                    .objective(Objective.MIN_DELTA_V)
                    .gravity(Body.SUN)
                    .depart(
                            new Place.AtState(Body.SUN, vector(random), Optional.empty()),
                            Timing.at(point(random).date()))
                    .impulses(Span.lasting(Math.abs(number(random))))
                    .reach(Place.body(Body.of("2000433")))
                    .build());
            assertThat(read(write(solution))).isEqualTo(solution);
        }
    }

    @Test
    void aMissionFromAFileIsKeptAsReadUnlessItHasBeenChanged() throws IOException {
        Path file = Samples.save(folder.resolve("m.yaml"), Samples.SHORT_MISSION);
        Mission mission =
                new YamlMissionReader().read(file, List.of("mass=1.2 t")).mission();
        String text = write(bare(mission));
        assertThat(text).contains("\"mass\": \"1.2 t\"");
        assertThat(new JsonSolutionReader().read(Samples.save(file, text)).mission())
                .isEqualTo(mission);

        Mission changed = Samples.withSource(Samples.everyKey(), mission.source());
        assertThat(read(write(bare(changed))).mission()).isEqualTo(Samples.everyKey());
    }

    @Test
    void whatIsAbsentIsNull() throws IOException {
        Mission massless = Mission.builder("Massless")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN)
                .depart(Place.body(Body.EARTH))
                .coast()
                .reach(Place.body(Body.MARS))
                .build();
        assertThat(write(bare(massless)))
                .contains("\"totalDeltaVKmS\": null", "\"durationDays\": null", "\"certificate\": null");
        Solution solution = bare(
                massless,
                Optional.of(new Solution.Totals(OptionalDouble.empty(), 1, 2)),
                List.of(Samples.event(0, Event.Kind.DEPART, Samples.point(0, 1), Optional.empty())),
                List.of(new Arc(1, Body.SUN, Optional.empty(), Samples.point(0, 1), Samples.point(2, 1))));
        String text = write(solution);
        assertThat(text).contains("\"finalMassKg\": null", "\"massKg\": null").doesNotContain("\"massKg\": 1");
        // J2000 is 11:58:55.816 UTC.
        assertThat(text).contains("\"utc\": \"2000-01-01T11:58:55.816\"");
        assertThat(read(text)).isEqualTo(solution);
        assertThat(refusal(text.replace("\"massKg\": null", "\"massKg\": 5"))).contains("the mission has no mass");
    }

    @Test
    void whatIsNotFiniteIsNull() throws IOException {
        Point broken = Samples.point(Double.NaN, Double.POSITIVE_INFINITY);
        Event event = Samples.event(1, Event.Kind.IMPULSE, broken, Optional.of(Vector3D.NaN));
        assertThat(write(bare(Samples.everyKey(), Optional.empty(), List.of(event), List.of())))
                .contains("[null, null, null]", "\"massKg\": null", "\"tdbSeconds\": null")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void keysThatALaterVersionAddsAreIgnored() {
        assertThat(read(FORMAT_1.replace("\"step\":", "\"later\": [1], \"step\":")))
                .isEqualTo(read(FORMAT_1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
                    "format": 1,         | "format": 2,          | format: 2 is not supported
                    "status": "feasible" | "status": "best"      | status: unknown value 'best'
                    "utc": "2026-10-23   | "utc": "2026-10-24    | events.0.utc: '2026-10-24
                    846000000,           | 846000000.002,        | disagrees with tdbSeconds
                    846086400.25         | 1e300                 | arcs.0.end.tdbSeconds: lies more than
                    "massKg": 900        | "massKg": NaN         | events.0.massKg: 'NaN' is not a finite number
                    "massKg": 900        | "massKg": null        | events.0.massKg: expected a number
                    "massKg": 900        | "massKg": 9x0         | corrupt
                    "massCostate"        | "massCostat"          | arcs.0.start: 'massCostate' is missing
                    "step": 4            | "step": 5             | events.3.step: the mission's timeline has no step 5
                    "step": 4            | "step": 4, "step": 4  | duplicate key 'step'
                    "ladder"             | "arcs": [], "ladder"  | duplicate key 'arcs'
                    "kind": "impulse"    | "kind": "drop"        | events.1.deltaVKmS: only an impulse
                    [30, 40, -5]         | [30, 40]              | arcs.0.start.velocityCostate: expected 3 numbers
                    "value": 0.01        | "value": 0            | certificate.checks.1.passed: disagrees
                    "durationDays": 2    | "durationDays": null  | durationDays: expected a number
                    "1000 kg"            | "1000"                | mass: '1000' needs a unit
                    """)
    void aFileThatIsWrongOrContradictsItselfIsRefused(String right, String wrong, String cause) {
        assertThat(FORMAT_1).contains(right);
        assertThat(refusal(FORMAT_1.replace(right, wrong)))
                .containsPattern("solution\\.json:\\d+:\\d+: ")
                .contains(cause);
    }

    @Test
    void aVerdictThatTheChecksDoNotBearOutIsRefused() {
        assertThat(refusal(FORMAT_1.replaceFirst("\"passed\": false", "\"passed\": true")))
                .contains("certificate.passed: disagrees with the checks");
    }

    @Test
    void aFileCutAnywhereIsCalledTruncated() {
        for (int length = 1; length < FORMAT_1.strip().length(); length += 3) {
            assertThat(refusal(FORMAT_1.substring(0, length)))
                    .as("cut at %d", length)
                    .contains("truncated");
        }
    }

    @Test
    void whatIsNoSolutionIsNamed() {
        assertThat(refusal(FORMAT_1 + "{}")).contains("more follows the end");
        assertThat(refusal(FORMAT_1.substring(0, 100) + "\0".repeat(100))).contains("corrupt");
        assertThat(refusal(Samples.SHORT_MISSION)).contains("not JSON");
        assertThat(refusal("{\"format\": 1}")).contains("not a solution");
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithItsName() {
        String marks = "{}[]:,-\" 019e.";
        Random random = new Random(3);
        for (int i = 0; i < Integer.getInteger("fuzz", 400); i++) {
            int at = random.nextInt(FORMAT_1.length());
            String text = new StringBuilder(FORMAT_1)
                    .replace(at, at + random.nextInt(4), String.valueOf(marks.charAt(random.nextInt(marks.length()))))
                    .toString();
            Throwable thrown = catchThrowable(() -> read(text));
            if (thrown != null) {
                assertThat(thrown)
                        .as("%s", text)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("solution.json:");
            }
        }
    }
}
