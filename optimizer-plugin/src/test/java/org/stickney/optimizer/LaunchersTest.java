package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.scan.Loss;
import org.stickney.api.scan.ScanOptions;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Figures;
import org.stickney.api.solution.Solution;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.formats.YamlMissionReader;
import org.stickney.optimizer.ocp.Problems;

/** Launchers, and limits on an engine's propellant. */
class LaunchersTest {

    private static final double EXHAUST = 320 * 9.80665;

    @TempDir
    Path folder;

    private Mission mission(String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: max-mass
                gravity: [sun]
                launcher: {polynomial: [6000 kg, -150 kg, 1 kg], max-c3: 60 km2/s2}
                engines: {main: {thrust: 890 N, isp: 320 s}}
                timeline:
                  - depart: {date: {min: 2026-09-01, max: 2027-01-01}, body: earth}
                  - coast
                  - impulse: {engine: main}
                  - reach: {body: mars, elapsed: {min: 280 d, max: 340 d}}
                """);
        return new YamlMissionReader().read(file, List.of(overrides)).mission();
    }

    private static Figures.Asymptote launch(Solution solution) {
        return solution.events().get(0).figures().orElseThrow().outgoing().orElseThrow();
    }

    /** Each Lambert arc of a porkchop is priced by the polynomial and the rocket equation. */
    private double bestOfGrid(double maxDeclination) throws IOException {
        Mission conic = mission("launcher=null", "objective=min-delta-v", "mass=1 t", "timeline.0.match=position");
        return new ConicScanner()
                        .scan(
                                conic,
                                Examples.TOOLKIT.ephemeris(),
                                Examples.TOOLKIT.conics(),
                                new ScanOptions(OptionalDouble.of(86400 / 2.0), 0, 1, new Loss(0.05, 0), 1))
                        .porkchops()
                        .get(0)
                        .transfers()
                        .stream()
                        .filter(arc -> arc.c3() < 60e6 && Math.abs(Math.toDegrees(arc.declination())) <= maxDeclination)
                        .mapToDouble(arc -> (6000 - 150 * arc.c3() / 1e6 + Math.pow(arc.c3() / 1e6, 2))
                                * Math.exp(-arc.arrivalSpeed() / EXHAUST))
                        .max()
                        .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"90, 0.05", "20, 3"})
    void theLaunchIsTradedAgainstTheCaptureAsOnAPorkchop(double maxDeclination, double gain) throws IOException {
        Solution solution = Examples.certified(
                mission("launcher.max-declination=" + maxDeclination + " deg"), SolveOptions.defaults());
        double grid = bestOfGrid(maxDeclination);

        assertThat(Installed.finalMass(solution)).isBetween(grid, grid + gain);
        assertThat(Math.abs(Math.toDegrees(launch(solution).declination()))).isLessThan(maxDeclination + 1e-6);
    }

    @Test
    void theExampleLeavesWithWhatItsCurveGivesAndItsFileIsVerified() throws IOException {
        Solution solution = Examples.certified("mars-launcher");
        double c3 = launch(solution).c3() / 1e6;
        Path file = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            new JsonSolutionWriter().write(solution, out);
        }
        Solution read = new JsonSolutionReader().read(file);

        assertThat(solution.events().get(0).mass())
                .isCloseTo(0.9 * (6628.79 - 154.919 * c3 + 0.840859 * c3 * c3), within(1e-5));
        assertThat(new StandardCertifier().certify(read, Examples.TOOLKIT).passed())
                .isTrue();

        // A weaker launcher could not have flown it, and a stronger one would have been left idle.
        String text = Files.readString(file);
        Certificate weaker = new StandardCertifier()
                .certify(
                        new JsonSolutionReader().read(Files.writeString(file, text.replace("10 %", "11 %"))),
                        Examples.TOOLKIT);
        Certificate stronger = new StandardCertifier()
                .certify(
                        new JsonSolutionReader().read(Files.writeString(file, text.replace("10 %", "9 %"))),
                        Examples.TOOLKIT);
        assertThat(weaker.feasible()).isFalse();
        assertThat(stronger.feasible()).isTrue();
        assertThat(stronger.passed()).isFalse();
    }

    /** 6000 - 150 x + x^2 = 4000 at x = 75 - sqrt(3625). */
    @Test
    void aGivenMassLimitsTheC3() throws IOException {
        Solution solution = Examples.certified(
                mission(
                        "objective=min-time",
                        "mass=4 t",
                        "timeline.3.reach={body: mars, match: position}",
                        "timeline.2=null",
                        "timeline.0.date.max=2027-03-01"),
                SolveOptions.defaults());

        assertThat(launch(solution).c3() / 1e6).isCloseTo(75 - Math.sqrt(3625), within(1e-6));
    }

    /** The better engine gives what it may, and the other the rest of the impulse. */
    @Test
    void anEngineBurnsNoMoreThanItsLimit() throws IOException {
        Path file = Files.writeString(folder.resolve("two.yaml"), """
                format: 1
                objective: max-mass
                gravity: [earth]
                mass: 1000 kg
                engines:
                  good: {thrust: 1 kN, isp: 450 s, propellant: {max: 100 kg}}
                  poor: {thrust: 1 kN, isp: 300 s}
                timeline:
                  - depart: {around: earth, orbit: {radius: 7000 km}}
                  - impulse: {engine: good}
                  - impulse: {engine: poor}
                  - reach: {around: earth, orbit: {apoapsis-radius: 21000 km}}
                """);
        Solution solution =
                Examples.certified(new YamlMissionReader().read(file, List.of()).mission(), SolveOptions.defaults());
        double needed =
                Math.sqrt(Examples.TOOLKIT.ephemeris().constants(Body.EARTH).mu() / 7e6) * (Math.sqrt(1.5) - 1);
        double left = 900 * Math.exp(-(needed - 450 * 9.80665 * Math.log(1000.0 / 900)) / (300 * 9.80665));

        assertThat(Installed.finalMass(solution)).isCloseTo(left, within(1e-6));
        assertThat(solution.sensitivities())
                .filteredOn(price -> price.path().equals("engines.good.propellant.max"))
                .singleElement()
                .satisfies(price -> assertThat(price.rate()).isCloseTo(left / 900 * 0.5, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            launcher=saturn-v                                               | must be one of atlas-v-401
            launcher={model: sling}                                         | no launcher model 'sling'
            launcher={polynomial: [6 t]}                                    | needs max-c3
            launcher={table: curve.csv}                                     | must be columns
            mass=7 t                                                        | less than the mass
            objective=min-time                                              | needs a mass too
            timeline.0.depart={around: earth, orbit: {altitude: 200 km}}    | is where the launcher leaves
            timeline.0.depart={around: sun, position-km: [1e8, 0, 0]}       | needs depart to be from a body
            engines.main.propellant={max: 0 kg}                             | must be greater than zero
            """)
    void mistakesAreNamed(String override, String cause) {
        assertThatThrownBy(() -> Problems.of(mission(override), Examples.TOOLKIT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
