package org.stickney.benchmarks.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Solution;
import org.stickney.benchmarks.Installed;
import org.stickney.benchmarks.families.Family;
import org.stickney.benchmarks.families.Problem;

class ConvergenceTest {
    /** Three seeds have a fixed, a bounded and a free duration. */
    @ParameterizedTest
    @EnumSource(names = {"RENDEZVOUS", "PLANETS", "ORBITS", "IMPULSIVE"})
    void theFirstSeedsAllMeetTheirWitnesses(Family family) {
        assertThat(run(0, "--families", family.name(), "--count", "3", "--time-limit", "600"))
                .contains("| 0 to 2 | 3 of 3 | 3 of 3 |");
    }

    @ParameterizedTest
    @CsvSource({"0.5, ok", "1.009, ok", "1.011, worse"})
    void aCertifiedAnswerCountsOnlyWithinOnePercent(double ratio, String status) {
        Problem problem = Family.ORBITS.problem(Installed.TOOLKIT, 0);
        Trial trial = new Trial(
                problem, new Answer(OptionalDouble.of(ratio * problem.witness().cost()), 1, Optional.empty()));
        assertThat(trial.counts()).isEqualTo(status.equals("ok"));
        assertThat(trial.line()).containsPattern("orbits 0 +" + status + " +ours .* kg +witness .* kg");
    }

    @Test
    void aDropIsNotPropellant() {
        Mission mission = Installed.example("phobos-outbound");
        assertThat(Cost.of(mission, new Solution.Totals(OptionalDouble.of(1000), 0, 0)))
                .isEqualTo(mission.mass().orElseThrow() - 735 - 350 - 180 - 1000);
    }

    @Test
    void aFailureIsNamedWithItsReasonAndRecorded(@TempDir Path folder) throws IOException {
        Path page =
                Files.writeString(folder.resolve("page.md"), "<!-- table: convergence --><!-- end: convergence -->");
        String row = "| orbits | 7 to 7 | 0 of 1 | 0 of 1 |";
        assertThat(run(0, "--families=orbits", "--first=7", "--count=1", "--time-limit=1e-9", "--page=" + page))
                .containsPattern("orbits 7 +failed .*: the time limit ran out")
                .contains(row);
        assertThat(Files.readString(page)).contains(row);
    }

    @ParameterizedTest
    @EnumSource
    void aWrittenMissionReadsBackWithItsExpectation(Family family, @TempDir Path folder) throws IOException {
        run(0, "--families=" + family, "--count=1", "--write-missions=" + folder);
        Path file = folder.resolve(family + "-0.yaml");
        Problem drawn = family.problem(Installed.TOOLKIT, 0);
        assertThat(ClassPath.named(MissionReader.class, "yaml")
                        .read(file, List.of())
                        .mission())
                .usingRecursiveComparison()
                .ignoringFields("source")
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-14 * Math.abs(a), Double.class)
                .isEqualTo(drawn.mission());
        assertThat(Files.readString(file))
                .contains("# expect: "
                        + Cost.expectation(
                                drawn.mission(), 1.01 * drawn.witness().cost()) + "\n");
    }

    @Test
    void anExpectationIsInTheUnitsOfTheSolutionFile() {
        assertThat(Cost.expectation(Installed.example("hohmann"), 3900)).isEqualTo("totalDeltaVKmS <= 3.900000");
        assertThat(Cost.expectation(Family.ORBITS.problem(Installed.TOOLKIT, 0).mission(), 250))
                .isEqualTo("finalMassKg >= 750.0000");
        assertThat(Cost.expectation(Family.ORBITS.problem(Installed.TOOLKIT, 2).mission(), 43_200))
                .isEqualTo("durationDays <= 0.5000000");
    }

    @Test
    void anEmptyRangeIsRefused() {
        assertThat(run(2, "--count", "0")).contains("must be positive");
    }

    private static String run(int exitCode, String... arguments) {
        return Run.printed(Convergence.commandLine(), exitCode, arguments);
    }
}
