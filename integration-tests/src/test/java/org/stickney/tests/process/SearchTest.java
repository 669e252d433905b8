package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.tests.process.Host.JSON;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search's effort, coverage and limits, from the command line to the files. */
class SearchTest {
    /** Nothing bounds the coast, so the search has to. */
    private static final String MISSION = """
            format: 1
            name: Earth to Mars
            objective: min-delta-v
            gravity: [sun]
            timeline:
              - depart: {body: earth, date: {min: 2026-09-01, max: 2026-12-31}}
              - impulse: {}
              - coast: {}
              - impulse: {}
              - reach: {body: mars}
            """;

    @TempDir
    static Path shared;

    private static Host.Run solved;

    @TempDir
    Path folder;

    @BeforeAll
    static void solve() throws Exception {
        Files.writeString(shared.resolve("mars.yaml"), MISSION);
        solved =
                run(shared, "solve", "mars.yaml", "--effort", "2", "--out", ".").exits(0);
    }

    private static JsonNode saved() throws Exception {
        return JSON.readTree(shared.resolve("solution.json").toFile());
    }

    @Test
    void theEffortAndTheCoverageAreSaved() throws Exception {
        JsonNode solution = saved();
        assertThat(solution.at("/search/effort").asInt()).isEqualTo(2);
        assertThat(solution.at("/search/legs")).hasSize(1);
        JsonNode leg = solution.at("/search/legs/0");
        assertThat(leg.get("toStep").asInt()).isEqualTo(4);
        assertThat(leg.get("transfers").asLong()).isPositive();
        assertThat(solution.get("durationDays").asDouble())
                .isBetween(
                        leg.get("minDurationDays").asDouble(),
                        leg.get("maxDurationDays").asDouble());
    }

    @Test
    void eachLimitIsInTheProgressTheTableAndTheReport() throws Exception {
        assertThat(saved().at("/search/limits")).isNotEmpty().allSatisfy(limit -> {
            assertThat(solved.err()).contains("search limit: " + limit.asText());
            assertThat(solved.out()).contains("Search limit: " + limit.asText());
        });
        assertThat(shared.resolve("report.html")).content().contains("Transfers sampled", "Search limit: ");
    }

    @Test
    void markupInALimitOrAModelStaysText() throws Exception {
        JsonNode solution = saved();
        ((ArrayNode) solution.at("/search/limits")).add("<i>cut</i>");
        ((ArrayNode) solution.at("/search/legs/0/models")).add("<i>model</i>");
        JSON.writeValue(folder.resolve("solution.json").toFile(), solution);
        run(folder, "report", "solution.json").exits(0);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("&lt;i&gt;cut", "&lt;i&gt;model")
                .doesNotContain("<i>cut", "<i>model");
    }

    @Test
    void aSolveFromAGuessHasNoSearch() throws Exception {
        Host.Run run = run(shared, "solve", "mars.yaml", "--guess", "solution.json", "--out", "again", "--json");
        assertThat(run.exits(0).json().get("search").isNull()).isTrue();
    }
}
