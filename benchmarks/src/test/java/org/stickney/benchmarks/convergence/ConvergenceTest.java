package org.stickney.benchmarks.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConvergenceTest {
    @ParameterizedTest
    @EnumSource
    void theFirstSeedsAreAllCertified(Family family) {
        assertThat(run(0, "--families", family.name(), "--count", "5", "--time-limit", "600"))
                .contains("| 0 to 4 | 5 of 5 |");
    }

    @Test
    void aFailureIsCountedAndNamedWithItsReason() {
        assertThat(run(0, "--families", "orbits", "--first", "7", "--count", "1", "--time-limit", "1e-9"))
                .containsPattern("- orbits 7, after .*: the time limit ran out")
                .contains("| orbits | 7 to 7 | 0 of 1 |");
    }

    @Test
    void anEmptyRangeIsRefused() {
        assertThat(run(2, "--count", "0")).contains("must be positive");
    }

    private static String run(int exitCode, String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        int code = Convergence.commandLine().setOut(writer).setErr(writer).execute(arguments);
        assertThat(code).as(printed::toString).isEqualTo(exitCode);
        return printed.toString();
    }
}
