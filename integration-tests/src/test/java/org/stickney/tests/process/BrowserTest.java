package org.stickney.tests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens pages in headless Chromium, where probe.js uses them as a reader would and tells what it saw. */
class BrowserTest {
    @TempDir
    Path folder;

    @Test
    void everyPlotOfTheReportIsDrawnAndAnswersTheReader() throws Exception {
        JsonNode seen = open(Manual.followed().folder().resolve("out/phobos/report.html"));
        assertThat(seen.get("figures")).hasSize(10).allSatisfy(figure -> {
            assertThat(figure.get("colouredPixels").asInt()).as("%s", figure).isGreaterThan(200);
            // ECharts rounds the window to a pixel, of some hundreds.
            assertThat(figure.get("zoomedBy").asDouble()).as("%s", figure).isCloseTo(2, within(0.01));
            assertThat(figure.get("resets").asBoolean()).as("%s", figure).isTrue();
            assertThat(figure.get("legendHides").asBoolean()).as("%s", figure).isTrue();
            switch (figure.get("kind").asText()) {
                case "plane" -> assertThat(figure.get("aspect").asDouble()).isCloseTo(1, within(1e-6));
                case "space" -> assertThat(figure.get("turns").asBoolean()).isTrue();
                default -> assertThat(figure.get("tip").asText()).startsWith("time from ");
            }
        });
    }

    @Test
    void thePorkchopTellsTheCellUnderThePointer() throws Exception {
        Path scan = Manual.followed().folder().resolve("out/mars");
        JsonNode map = open(scan.resolve("porkchop.html")).at("/figures/0");
        assertThat(map.get("colouredPixels").asInt()).isGreaterThan(50_000);
        assertThat(map.get("layersDiffer").asBoolean()).isTrue();
        List<String> tip = map.get("tip")
                .asText()
                .lines()
                .map(line -> line.replaceFirst(".*?: ", ""))
                .toList();
        assertThat(tip).hasSize(8);
        String[] arc = Files.readAllLines(scan.resolve("porkchop-1.csv")).stream()
                .map(row -> row.split(",", -1))
                .filter(row -> row[0].equals(tip.get(0)) && row[2].equals(tip.get(1)) && row[3].equals(tip.get(5)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the CSV has no arc for " + tip));
        assertThat(Double.parseDouble(tip.get(2))).isCloseTo(Double.parseDouble(arc[7]), within(1e-4));
        assertThat(Double.parseDouble(tip.get(3))).isCloseTo(Double.parseDouble(arc[5]), within(1e-3));
        assertThat(Double.parseDouble(tip.get(4))).isCloseTo(Double.parseDouble(arc[6]), within(1e-4));
    }

    @Test
    void namesThatLookLikeMarkupStayText() throws Exception {
        String name = "</script><!-- <img src=x onerror=alert(1)> &amp; \"\u0424\u043e\u0431\u043e\u0441\" \\";
        String engine = "<img src=x></script>{a}{b|c}";
        String solution = Files.readString(Manual.followed().folder().resolve("out/ion/solution.json"))
                .replace("\"Earth to Mars, least propellant\"", Host.JSON.writeValueAsString(name))
                .replace("\"ion\"", Host.JSON.writeValueAsString(engine));
        Files.writeString(folder.resolve("odd.json"), solution);
        assertThat(Host.run(folder, "report", "odd.json").exits(0).out().strip())
                .isEqualTo("odd.html");

        JsonNode seen = open(folder.resolve("odd.html"));
        assertThat(seen.get("title").asText()).isEqualTo(name);
        assertThat(seen.get("heading").asText()).isEqualTo(name);
        assertThat(seen.get("images").asInt()).isZero();
        assertThat(seen.at("/figures/0/legend").toString()).contains("burn " + engine);
        assertThat(seen.at("/figures/2/tip").asText()).contains("burn " + engine);
    }

    private JsonNode open(Path page) throws Exception {
        String chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(bin -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(bin, name)))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElse("");
        assumeTrue(!chromium.isEmpty(), "Chromium is not on the path");
        Path probed = folder.resolve("probed.html");
        try (InputStream probe = BrowserTest.class.getResourceAsStream("probe.js")) {
            String script = new String(probe.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(
                    probed, Files.readString(page).replace("</head>", "<script>" + script + "</script></head>"));
        }
        List<String> command = new ArrayList<>(List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--disable-3d-apis",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(Manual.followed().folder(), "profile"),
                "--window-size=1280,900",
                "--virtual-time-budget=20000",
                "--dump-dom",
                probed.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Host.Run run = Host.execute(new ProcessBuilder(command), folder);
        Matcher found = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(run.out());
        assertThat(found.find())
                .as("the probe ran; Chromium said %s", run.err())
                .isTrue();
        JsonNode seen = Host.JSON.readTree(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8));
        assertThat(seen.get("faults")).isEmpty();
        return seen;
    }
}
