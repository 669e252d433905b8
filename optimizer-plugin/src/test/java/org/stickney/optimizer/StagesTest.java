package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.event;
import static org.stickney.optimizer.Installed.finalMass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.formats.YamlMissionReader;

/** Stages on other missions than those of the examples, against closed forms. */
class StagesTest {
    private static final double MU = 4e13;
    private static final double EXHAUST = 3000;
    private static final String HOHMANN = """
            timeline:
              - depart: {around: mars, orbit: {radius: 4000 km}}
              - impulse: {engine: main}
              - coast
              - impulse: {engine: main}
              - reach: {around: mars, orbit: {radius: 20000 km}}
            """;
    private static final double FIRST = speed(4e6, 2e7) - speed(4e6, 4e6);
    private static final double SECOND = speed(2e7, 2e7) - speed(2e7, 4e6);

    @TempDir
    Path folder;

    private static double speed(double apsis, double opposite) {
        return Math.sqrt(MU * (2 / apsis - 2 / (apsis + opposite)));
    }

    private Mission mission(String rest, String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("mission.yaml"), """
                format: 1
                objective: max-mass
                gravity: [mars]
                bodies: {mars: {mu: 40000 km3/s2, radius: 3400 km}}
                mass: 1000 kg
                engines:
                  main: {thrust: 2 kN, exhaust-velocity: 3 km/s}
                  ion: {thrust: 0.5 N, isp: 2000 s}
                """ + rest);
        return new YamlMissionReader().read(file, List.of(overrides)).mission();
    }

    private Solution certified(String rest, String... overrides) throws IOException {
        return Examples.certified(mission(rest, overrides), SolveOptions.defaults());
    }

    @Test
    void fourEqualStagesShareTheDeltaVEqually() throws IOException {
        String stage = "  - impulse: {engine: main}\n  - jettison: {stage: %s}\n";
        Solution solution = certified("""
                stages:
                  a: &same {dry-per-propellant: 0.2}
                  b: *same
                  c: *same
                  d: *same
                timeline:
                  - depart: {around: mars, orbit: {radius: 4000 km}}
                """
                + Stream.of("d", "a", "c", "b").map(stage::formatted).collect(Collectors.joining())
                + "  - reach: {around: mars, orbit: {c3: 16 km2/s2}}\n");

        double each = (Math.sqrt(16e6 + 2 * MU / 4e6) - speed(4e6, 4e6)) / 4;
        assertThat(finalMass(solution))
                .isCloseTo(1000 * Math.pow(1 + 1.2 * Math.expm1(-each / EXHAUST), 4), within(1e-6));
    }

    /** The rounding of the eccentricity about a circle is worth 0.7 mm/s here, or 0.02 g. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    periapsis-altitude: {max: 0 km}                         | 3400  | 20000
                    periapsis-radius: {max: 25000 km}                       | 20000 | 20000
                    periapsis-radius: 21000 km, apoapsis-radius: 21000 km   | 21000 | 21000
                    """)
    void aStageBurnsOnlyWhatItsOwnDisposalNeeds(String orbit, double first, double second) throws IOException {
        Solution solution = certified("stages: {only: {dry-mass: 80 kg}}\n" + HOHMANN
                + "  - jettison: {stage: only, engine: main, around: mars, orbit: {" + orbit + "}}\n");

        double own = Math.abs(speed(2e7, first * 1e3) - speed(2e7, 2e7))
                + Math.abs(speed(first * 1e3, second * 1e3) - speed(first * 1e3, 2e7));
        assertThat(finalMass(solution))
                .isCloseTo(1000 * Math.exp(-(FIRST + SECOND) / EXHAUST) - 80 * Math.exp(own / EXHAUST), within(5e-5));
    }

    @Test
    void theReleasedPayloadLeavesTheStageWhatItsLastBurnNeeds() throws IOException {
        Solution solution = certified("stages: {only: {dry-mass: 80 kg}}\n" + HOHMANN + """
                  - release
                  - impulse: {engine: main}
                  - reach: {around: mars, orbit: {periapsis-radius: 3400 km}}
                """);

        double braking = speed(2e7, 2e7) - speed(2e7, 3.4e6);
        assertThat(finalMass(solution))
                .isCloseTo(
                        1000 * Math.exp(-(FIRST + SECOND) / EXHAUST) - 80 * Math.exp(braking / EXHAUST), within(1e-6));
    }

    @Test
    void eachEngineDrawsOnItsOwnTankBetweenThePlanets() throws IOException {
        Solution solution = certified("""
                stages:
                  xenon: {engines: ion, propellant: {max: 150 kg}, dry-per-propellant: 0.1}
                  chemical: {engines: main, dry-per-propellant: 0.15}
                timeline:
                  - depart: {body: earth, date: 2026-10-20}
                  - impulse: {engine: main}
                  - cruise: {engine: ion}
                  - reach: {body: mars, elapsed: 380 d}
                  - release
                """, "gravity=[sun]");

        double kicked = event(solution, 1).mass();
        assertThat(kicked - event(solution, 3).mass()).isCloseTo(150, within(1e-6));
        assertThat(finalMass(solution)).isCloseTo(1000 - 1.15 * (1000 - kicked) - 1.1 * 150, within(1e-6));
    }

    @Test
    void theFastestTransferEmptiesEveryTank() throws IOException {
        Solution solution = certified("""
                stages:
                  a: {dry-mass: 50 kg, propellant: {max: 300 kg}}
                  b: {dry-mass: 50 kg, propellant: {max: 200 kg}}
                timeline:
                  - depart: {around: mars, orbit: {radius: 4000 km}}
                  - burn: {engine: main}
                  - jettison: {stage: a}
                  - cruise: {engine: main}
                  - reach: {around: mars, orbit: {radius: 7000 km}}
                """, "objective=min-time");

        assertThat(event(solution, 2).mass()).isCloseTo(650, within(1e-6));
        assertThat(finalMass(solution)).isCloseTo(450, within(1e-6));
    }

    @Test
    void anOrbitReachedByOneImpulseCanLieOnTheWay() throws IOException {
        String reach = "- reach: {around: mars, orbit: {apoapsis-radius: 20000 km}}";
        Solution solution = certified(HOHMANN.replace("- coast", reach + "\n  - coast"));

        assertThat(Examples.deltaV(solution)).isCloseTo(FIRST + SECOND, within(1e-6));
    }

    @Test
    void aTankThatIsTooSmallFailsTheSolve() throws IOException {
        Solution solution = Examples.solve(mission("""
                        stages: {only: {propellant: {max: 100 kg}}}
                        timeline:
                          - depart: {around: mars, orbit: {radius: 4000 km}}
                          - impulse: {engine: main}
                          - reach: {around: mars, orbit: {periapsis-radius: {min: 3900 km}}}
                          - reach: {around: mars, orbit: {c3: 0 km2/s2}}
                        """), SolveOptions.defaults());

        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.failure().orElseThrow().reason()).contains("is missed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    stages.only.dry-mass=1200 kg                                 | weigh at least 1200.00 kg
                    stages.spare={propellant: 10 kg}                             | stages.spare.propellant: no step burns it
                    timeline.5.around=earth                                      | earth must attract here
                    timeline.5.orbit={periapsis-altitude: -3500 km}              | under the centre of mars
                    timeline.5.orbit.apoapsis-altitude=10 km                     | the apoapsis is under the periapsis
                    """)
    void mistakesThatNeedTheBodiesAreNamed(String override, String cause) throws IOException {
        Mission mission = mission(
                "stages: {only: {}}\n" + HOHMANN
                        + "  - jettison: {stage: only, engine: main, around: mars, orbit: {periapsis-altitude: 50 km}}",
                override);

        assertThatThrownBy(() -> Examples.solve(mission, SolveOptions.defaults()))
                .isInstanceOf(MissionException.class)
                .hasMessageContaining(cause);
    }
}
