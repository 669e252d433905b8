package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Missions on each kind of ephemeris and on a tabulated engine, solved and then verified from the solution alone. */
class ModelsTest {
    @TempDir
    Path folder;

    @Test
    void anAsteroidGivenByItsElementsIsReached() throws Exception {
        assertThat(certified(Host.example("earth-asteroid-combined"))
                        .get("finalMassKg")
                        .asDouble())
                .isGreaterThan(1200);
    }

    @Test
    void aTabulatedEngineFliesAndItsSolutionCarriesTheTable() throws Exception {
        JsonNode solution = certified(Host.example("earth-mars-table-thruster"));
        assertThat(solution.at("/mission/engines/hall/table/thrust/5").asText()).isEqualTo("260 mN");
        double meanIsp = solution.get("totalDeltaVKmS").asDouble()
                * 1e3
                / 9.80665
                / Math.log(700 / solution.get("finalMassKg").asDouble());
        assertThat(meanIsp).isStrictlyBetween(1250.0, 1890.0);
    }

    /** The figure is the least of a fine grid of Lambert arcs between the documented circles, computed apart. */
    @Test
    void theCircularPlanetsGiveTheBestLambertTransfer() throws Exception {
        JsonNode solution = certified(twoImpulses("mars", "2011-06-01", "2012-03-01", 320), "--ephemeris", "circular");
        assertThat(solution.get("totalDeltaVKmS").asDouble()).isCloseTo(6.19795, within(1e-5));
    }

    @Test
    void aDeBinaryIsKnownByItsContentAndAgreesWithTheBuiltinEphemeris() throws Exception {
        String mission = twoImpulses("mars", "2003-04-01", "2003-06-25", 215);
        JsonNode solution = certified(mission, "--kernel", shared("jpl-binary/unxp0003.405"));
        assertThat(solution.get("services").toString()).contains("jpl-de");
        assertThat(solution.get("totalDeltaVKmS").asDouble())
                .isCloseTo(certified(mission).get("totalDeltaVKmS").asDouble(), within(1e-5));
    }

    @Test
    void anAsteroidFromHorizonsIsReachedByName() throws Exception {
        certified(
                twoImpulses("Didymos", "2024-08-01", "2024-12-31", 600),
                "--kernel",
                shared("spk/didymos_hor_200101_300101_v01.bsp"));
    }

    private String twoImpulses(String target, String earliest, String latest, int days) throws IOException {
        return Files.writeString(folder.resolve("mission.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [sun]
                timeline:
                  - depart: {body: earth, date: {min: %s, max: %s}}
                  - impulse
                  - coast: {duration: {max: %s d}}
                  - impulse
                  - reach: {body: %s}
                """.formatted(earliest, latest, days, target))
                .toString();
    }

    private JsonNode certified(String... arguments) throws IOException, InterruptedException {
        String[] command = Stream.concat(Stream.of("solve", "--json", "--out", "."), Stream.of(arguments))
                .toArray(String[]::new);
        JsonNode solution = run(folder, command).exits(0).json();
        assertThat(solution.get("status").asText()).isEqualTo("optimal");
        run(folder, "verify", "solution.json").exits(0);
        return solution;
    }

    private static String shared(String name) {
        Path file = Path.of(System.getProperty("stickney.shared", "../../shared"), "ephemeris", name);
        assumeTrue(Files.exists(file), () -> "the reference file " + file + " is absent");
        return file.toAbsolutePath().toString();
    }
}
