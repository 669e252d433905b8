package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanTest {
    private static final String ROUND_TRIP = Host.example("mars-round-trip-lambert");

    @Test
    void roundTripIsScannedAndSaved(@TempDir Path folder) throws Exception {
        JsonNode scan = run(
                        folder,
                        "scan",
                        ROUND_TRIP,
                        "--out",
                        "o",
                        "--json",
                        "--step",
                        "20",
                        "--minima",
                        "5",
                        "--loss",
                        "100m/s")
                .exits(0)
                .json();

        JsonNode best = scan.get("minima").get(0);
        assertThat(best.get("totalDeltaVKmS").asDouble()).isCloseTo(8.09232, within(0.0002));
        assertThat(best.at("/legs/0/departureUtc").asText()).startsWith("2026-10-31");
        assertThat(scan.get("lossKmS").asDouble()).isEqualTo(0.1);
        Path out = folder.resolve("o");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "scan.json",
                        "minima.csv",
                        "porkchop.html",
                        "porkchop-1.csv",
                        "porkchop-2.csv",
                        "porkchop-1.svg",
                        "porkchop-2.svg");
        assertThat(Host.JSON.readTree(out.resolve("scan.json").toFile())).isEqualTo(scan);
        assertThat(Files.readAllLines(out.resolve("minima.csv"))).hasSize(6);
        assertThat(Files.readAllLines(out.resolve("porkchop-2.csv")))
                .hasSize(1 + scan.at("/porkchops/1/arcs").asInt());
    }

    @Test
    void missionFromAParkingOrbitGetsItsPlanetsTable(@TempDir Path folder) throws Exception {
        assertThat(run(folder, "scan", Host.example("phobos-outbound"), "--step", "10d")
                        .exits(0)
                        .out())
                .contains("not a conic mission", "earth to mars", "5.61278");
    }

    @Test
    void otherMissionsAndHugeGridsAreRefusedWithNothingWritten(@TempDir Path folder) throws Exception {
        run(folder, "scan", Host.example("earth-mars-low-thrust"))
                .refuses("earth-mars-low-thrust.yaml:", "finite thrust");
        run(folder, "scan", ROUND_TRIP, "--step", "1h").refuses("the limit is 2000000");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
