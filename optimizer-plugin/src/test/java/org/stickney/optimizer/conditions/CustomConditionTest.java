package org.stickney.optimizer.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.formats.YamlMissionReader;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;

class CustomConditionTest {
    private static final Toolkit TOOLKIT = Installed.toolkit().withCondition(new PeriodCondition());
    private static final String TARGET = "  - reach: {around: earth, condition: {id: period, period: 12 h}}";

    @TempDir
    Path folder;

    private Solution solve(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("mission.yaml"), "format: 1\nobjective: min-delta-v\n" + text);
        Solution solution = new PontryaginOptimizer()
                .solve(new YamlMissionReader().read(file, List.of()).mission(), TOOLKIT, SolveOptions.defaults());
        assertThat(solution.status()).as("%s", solution.ladder()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    private static double deltaV(Solution solution) {
        return solution.totals().orElseThrow().deltaV();
    }

    @Test
    void anIntegratorsConditionIsSolvedFromAColdStartAndPriced() throws IOException {
        Solution solution = solve("""
                gravity: [earth]
                bodies: {earth: {mu: 400000 km3/s2}}
                timeline:
                  - depart: {around: earth, orbit: {radius: 7000 km}}
                  - impulse: {}
                """ + TARGET);

        DoubleUnaryOperator kick = period ->
                Math.sqrt(8e14 / 7e6 - Math.cbrt(Math.pow(8e14 * Math.PI / period, 2))) - Math.sqrt(4e14 / 7e6);
        assertThat(deltaV(solution)).isCloseTo(kick.applyAsDouble(43_200), within(1e-6));
        assertThat(solution.sensitivities())
                .filteredOn(found -> found.path().equals("timeline.2.reach.condition.period"))
                .singleElement()
                .satisfies(found -> assertThat(found.rate())
                        .isCloseTo(kick.applyAsDouble(43_200.5) - kick.applyAsDouble(43_199.5), within(1e-7)));
    }

    @Test
    void itServesAtAnotherPlanetAsTheSameOrbitWould() throws IOException {
        String transfer = """
                gravity: [sun, mars]
                bodies: {mars: {mu: 42828 km3/s2, min-altitude: 300 km}}
                timeline:
                  - depart: {body: earth, date: 2026-10-31}
                  - impulse: {}
                  - coast: {duration: 310 d}
                  - impulse: {}
                  - reach: {around: mars, %s}
                """;
        double axis = Math.cbrt(42_828 * Math.pow(86_400 / (2 * Math.PI), 2));

        assertThat(deltaV(solve(transfer.formatted("condition: {id: period, period: 1 d}"))))
                .isCloseTo(
                        deltaV(solve(transfer.formatted("orbit: {semi-major-axis: " + axis + " km}"))), within(1e-4));
    }

    @Test
    void theGuideShowsThisCode() throws IOException {
        String guide = Files.readString(Path.of("../docs/plug-ins.md"));
        String section = guide.substring(guide.indexOf("## A condition"));
        String code =
                section.substring(section.indexOf("```java") + 7, section.indexOf("```\n", section.indexOf("```java")));
        String source =
                Files.readString(Path.of("src/test/java/org/stickney/optimizer/conditions/PeriodCondition.java"));

        assertThat(source).containsIgnoringWhitespaces(code);
        assertThat(section).contains(TARGET);
    }

    @Test
    void theFinishFromTheGreatestDistanceCostsTheComputedFigure() {
        Mission mission = Installed.example("stages-left-in-orbit");
        Constraints rows = TOOLKIT.constraints(mission, 4).orElseThrow();
        double mu = 398_600.4418e9;
        double perigee = 6_578_137;
        double speed = Math.sqrt(2 * mu * (1 / perigee - 1 / (perigee + 280_000e3)));
        PVCoordinates state = new PVCoordinates(
                new Vector3D(perigee, 0, 0), new Vector3D(0, speed * Math.cos(0.9), speed * Math.sin(0.9)));

        DerivativeStructure[] values = new Probe(rows).evaluate(0, state, 0);

        assertThat(1500 + values[0].getValue() * Math.sqrt(mu / 42_164e3)).isCloseTo(1472.99, within(0.005));
        assertThat(values[1].getValue()).isCloseTo(0, within(1e-12));
        assertThat(values[2].getValue()).isCloseTo(0, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    id=finish            | unknown condition 'finish'; installed: body, finish-budget
                    id=orbit             | no installed condition handles
                    budget=null          | needs 'budget', in a unit of speed
                    budget=1500 km       | needs 'budget', in a unit of speed
                    bugdet=1 km/s        | has no parameter 'bugdet'; it takes radius, budget, max-distance
                    budget=0.9 km/s      | alone takes 0.9791 km/s
                    radius=42164 m       | the radius is inside earth
                    max-distance=9000 km | max-distance is less than the radius
                    """)
    void mistakesAreNamedWithTheirPlace(String override, String cause) {
        Mission mission = Installed.example("stages-left-in-orbit", "timeline.4.condition." + override);

        assertThatThrownBy(() -> TOOLKIT.constraints(mission, 4))
                .isInstanceOf(MissionException.class)
                .hasMessageContaining("timeline.4.reach.condition")
                .hasMessageContaining(cause);
    }
}
