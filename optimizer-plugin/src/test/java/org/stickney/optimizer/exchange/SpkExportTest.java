package org.stickney.optimizer.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ClassPath;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.formats.YamlMissionReader;

/** Debian's jplephem reads the kernel back. */
class SpkExportTest {
    /** Prints, for seeded times in each segment: the centre, the time, and the state in km and km/s. */
    private static final String SAMPLE = """
            import random, sys
            from jplephem.spk import SPK
            random.seed(1)
            kernel = SPK.open(sys.argv[1])
            for segment in kernel.segments:
                assert (segment.target, segment.frame, segment.data_type) == (-999, 1, 3)
                print('segment', segment.center, repr(segment.start_second), repr(segment.end_second))
                for _ in range(3 + 300 // len(kernel.segments)):
                    time = random.uniform(segment.start_second, segment.end_second)
                    days, seconds = divmod(time, 86400)
                    state = segment.compute(2451545.0 + days, seconds / 86400)
                    print('state', segment.center, repr(time), *(repr(float(x)) for x in state))
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hohmann", "hyperbolas", "spiral"})
    void aKernelCoversTheFlightWithinTheStatedError(String name) throws Exception {
        Solution solution = Flights.named(name);
        Flights.Truth truth = new Flights.Truth(solution);
        double covered = Dates.tdbSeconds(solution.events().get(0).date());
        for (String line : jplephem(Flights.export(solution, "spk", folder))) {
            double[] numbers = Stream.of(line.split(" "))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (line.startsWith("segment")) {
                assertThat(numbers[1]).isCloseTo(covered, within(1e-6));
                assertThat((int) numbers[0]).as("a body that DE440 holds").isIn(399, 10, 4);
                covered = numbers[2];
            } else {
                truth.check(
                        Body.ofNaifId((int) numbers[0]),
                        Dates.ofTdbSeconds(numbers[1]),
                        new PVCoordinates(
                                Flights.vector(numbers, 2).scalarMultiply(1e3),
                                Flights.vector(numbers, 5).scalarMultiply(1e3)));
            }
        }
        Event last = solution.events().get(solution.events().size() - 1);
        assertThat(covered).isCloseTo(Dates.tdbSeconds(last.date()), within(1e-6));
    }

    @Test
    void aStayIsAtItsBody() throws IOException {
        Path mission = Files.writeString(folder.resolve("stay.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [sun]
                timeline:
                  - depart: {body: earth, date: 2026-11-01}
                  - impulse: {}
                  - coast: {duration: 300 d}
                  - impulse: {}
                  - reach: {body: mars}
                  - stay: {duration: 30 d}
                """);
        Solution solution =
                Flights.solve(new YamlMissionReader().read(mission, List.of()).mission());
        Ephemeris kernel = ClassPath.named(KernelLoader.class, "spk")
                .load(List.of(Flights.export(solution, "spk", folder)), Optional.of(Flights.TOOLKIT.ephemeris()));
        Body craft = Body.ofNaifId(-999);
        assertThat(kernel.state(craft, Body.MARS, Dates.parse("2027-09-20"))
                        .getPosition()
                        .getNorm())
                .isLessThan(1e-3);
        AbsoluteDate cruising = Dates.parse("2027-03-01");
        new Flights.Truth(solution).check(Body.SUN, cruising, kernel.state(craft, Body.SUN, cruising));
    }

    private static List<String> jplephem(Path kernel) throws IOException, InterruptedException {
        Path python = Path.of("/usr/bin/python3");
        assumeTrue(
                Files.isExecutable(python)
                        && new ProcessBuilder(python.toString(), "-c", "import jplephem")
                                        .start()
                                        .waitFor()
                                == 0,
                "Debian's python3-jplephem is not installed");
        Process process = new ProcessBuilder(python.toString(), "-c", SAMPLE, kernel.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed.lines().toList();
    }
}
