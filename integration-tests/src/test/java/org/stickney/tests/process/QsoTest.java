package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.process.Host.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QsoTest {
    @TempDir
    Path folder;

    @Test
    void printedStepIsTheTargetOfACertifiedMission() throws Exception {
        String printed = run(folder, "qso", "phobos", "--altitude", "50km", "--longitude", "90", "--at", "2027-09-15")
                .exits(0)
                .out();
        String example = Files.readString(Path.of(Host.example("phobos-quasi-satellite")));
        String mission =
                example.substring(0, example.indexOf("  - reach:")) + printed.substring(printed.indexOf("  - reach:"));
        Files.writeString(folder.resolve("pasted.yaml"), mission);
        JsonNode solution =
                run(folder, "solve", "pasted.yaml", "--json").exits(0).json();
        assertThat(solution.get("status").asText()).isEqualTo("optimal");

        // The mission ends at the first state of the OEM, and the example holds that state too.
        JsonNode end = solution.get("events").get(solution.get("events").size() - 1);
        List<String> oem = Files.readAllLines(folder.resolve("out/qso/orbit.oem"));
        assertThat(oem).anyMatch(line -> line.matches("CENTER_NAME *= MARS"));
        double[] first = numbers(oem.stream()
                .filter(line -> line.startsWith("2027-"))
                .findFirst()
                .orElseThrow()
                .split(" ", 2)[1]);
        double[] inExample = numbers(example.substring(example.indexOf("position-km")));
        for (int i = 0; i < 3; i++) {
            assertThat(end.get("positionKm").get(i).asDouble()).isCloseTo(first[i], within(1e-3));
            assertThat(end.get("velocityKmS").get(i).asDouble()).isCloseTo(first[3 + i], within(1e-6));
            assertThat(inExample[i]).isCloseTo(first[i], within(1e-3));
            assertThat(inExample[3 + i]).isCloseTo(first[3 + i], within(1e-5));
        }
        assertThat(Files.readString(folder.resolve("out/qso/orbit.html")))
                .contains("A quasi-synchronous orbit of phobos");
    }

    @Test
    void orbitThatHitsTheMoonExitsWithThreeAndSavesNothing() throws Exception {
        String line = "qso phobos --altitude 1km --longitude 90 --at 2027-09-15 --revolutions 5 --duration 24h --json";
        JsonNode result = run(folder, line.split(" ", -1)).exits(3).json();
        assertThat(result.get("status").asText()).isEqualTo("failed");
        assertThat(result.get("reason").asText()).contains("go farther out");
        assertThat(folder.resolve("out/qso/orbit.oem")).doesNotExist();
    }

    private static double[] numbers(String text) {
        return Pattern.compile("-?\\d+\\.\\d+([eE][-+]?\\d+)?")
                .matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
