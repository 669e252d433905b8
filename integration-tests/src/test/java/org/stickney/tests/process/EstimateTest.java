package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.EARTH_MARS;
import static org.stickney.tests.process.Host.JSON;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --until}, from the command line to the files. */
class EstimateTest {
    @TempDir
    Path folder;

    @Test
    void anEstimateIsMarkedEverywhereAndASolveGoesOnFromIt() throws Exception {
        Host.Run run = run(folder, "solve", EARTH_MARS, "--until", "direct", "--out", ".")
                .exits(0);

        assertThat(run.out()).contains("Status:      estimate (stopped at rung 'direct'; not certified");
        assertThat(run.err()).doesNotContain("arcs: 603", "extremal");
        assertThat(folder.resolve("report.html")).content().contains("This is an estimate");
        JsonNode saved = JSON.readTree(folder.resolve("solution.json").toFile());
        assertThat(saved.get("status").asText()).isEqualTo("estimate");
        assertThat(saved.get("certificate").isNull()).isTrue();
        // The published optimum, which the direct rung's mesh misses by a little.
        assertThat(saved.get("finalMassKg").asDouble()).isCloseTo(603.935, within(1.0));
        assertThat(run(folder, "verify", "solution.json").exits(3).err()).contains("it is an estimate");

        Host.Run resumed = run(folder, "solve", EARTH_MARS, "--guess", "solution.json", "--out", "on", "--json");
        assertThat(resumed.exits(0).json().get("status").asText()).isEqualTo("optimal");
        assertThat(resumed.err()).doesNotContain("conic arcs");
    }

    @Test
    void aSweepOfEstimatesSaysSoAndIsNotTakenForOneThatCertifies() throws Exception {
        Files.writeString(folder.resolve("study.yaml"), """
                format: 1
                mission: %s
                vary:
                  timeline.4.orbit.radius: [30000 km, 42164 km]
                """.formatted(Host.example("hohmann")));

        JsonNode summary = run(folder, "sweep", "study.yaml", "--until", "conic-arcs", "--out", ".", "--json")
                .exits(0)
                .json();

        assertThat(summary.get("certified").asInt()).isZero();
        assertThat(summary.get("estimated").asInt()).isEqualTo(2);
        assertThat(summary.at("/best/status").asText()).isEqualTo("estimate");
        List<String> rows = Files.readAllLines(folder.resolve("results.csv"));
        assertThat(rows.subList(1, rows.size())).hasSize(2).allSatisfy(row -> {
            String[] cells = row.split(",", -1);
            assertThat(cells[2]).isEqualTo("estimate");
            assertThat(Double.parseDouble(cells[4])).isCloseTo(hohmann(Double.parseDouble(cells[1])), within(1e-3));
        });
        assertThat(folder.resolve("report.html")).content().contains("estimated, and not certified");
        run(folder, "sweep", "study.yaml", "--out", ".").refuses("differs in --until");
    }

    /** In km/s, from the example's parking orbit to a circle of a radius in km. */
    private static double hohmann(double to) {
        double mu = 398600.44;
        double from = 7000;
        return Math.sqrt(mu / from) * (Math.sqrt(2 * to / (from + to)) - 1)
                + Math.sqrt(mu / to) * (1 - Math.sqrt(2 * from / (from + to)));
    }
}
