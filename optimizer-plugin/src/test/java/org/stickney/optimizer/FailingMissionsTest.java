package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.formats.YamlMissionReader;

/** Missions that cannot be flown, and mistakes that only the providers can show. */
class FailingMissionsTest {
    private static Solution solve(String example, String... overrides) {
        return Examples.solve(Installed.example(example, overrides), SolveOptions.defaults());
    }

    @Test
    void namesTheTargetThatTooLittleThrustMisses() {
        Solution solution = solve("earth-mars-low-thrust", "engines.ion.thrust=0.05 N");
        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.failure().orElseThrow().rung()).isEqualTo("direct");
        assertThat(solution.failure().orElseThrow().reason()).contains("step 2 (reach) is missed", "km/s short");
        assertThat(solution.arcs()).isNotEmpty();
        assertThat(solution.totals()).as("of a path that does not join up").isEmpty();
    }

    @Test
    void endsWhenNothingCanChangeTheOrbit() {
        Mission mission = Mission.builder("adrift")
                .objective(Objective.MIN_TIME)
                .gravity(Body.EARTH)
                .depart(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 7000e3))
                .coast()
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 9000e3))
                .build();
        Solution solution = Examples.solve(mission, SolveOptions.defaults());
        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.failure().orElseThrow().reason()).contains("is missed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "phobos-outbound | timeline.7.reach.elapsed.max=100 d | timeline.7.reach | cannot be met",
                "phobos-outbound | timeline.1.burn.duration=2000 s | timeline.1.burn | the burns and drops so far need",
                "phobos-outbound | timeline.7.reach.body=mars | timeline.7.reach.body | while it attracts",
                "phobos-outbound | gravity=[sun, vulcan] | gravity | vulcan",
                "phobos-lunar-flyby | gravity=[sun, earth, mars] | timeline.3.flyby.body | add it to gravity"
            })
    void refusesAMistakeAtItsPlace(String example, String override, String path, String cause) {
        assertThatThrownBy(() -> solve(example, override)).isInstanceOfSatisfying(MissionException.class, mistake -> {
            assertThat(mistake.path()).isEqualTo(path);
            assertThat(mistake.reason()).contains(cause);
        });
    }

    @Test
    void refusesADateOutsideTheEphemeris() {
        assertThatThrownBy(() -> solve("phobos-outbound", "timeline.0.depart.date.max=2150-01-01"))
                .isInstanceOf(CoverageException.class)
                .hasMessageContaining("2150");
    }

    @Test
    void refusesAGuessForAnotherTimeline() {
        SolveOptions options = SolveOptions.defaults().withGuess(Examples.certified("hohmann"));
        assertThatThrownBy(() -> Examples.solve(Installed.example("bi-elliptic"), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another timeline");
    }

    @Test
    void aStopDuringTheCertificateHandsInTheExtremal() {
        List<String> climbed = Collections.synchronizedList(new ArrayList<>());
        Solution stopped = Examples.solve(
                Installed.example("earth-mars-low-thrust"),
                SolveOptions.defaults()
                        .withProgress(rung -> climbed.add(rung.name()))
                        .withCancellation(() -> climbed.contains("extremal")));
        assertThat(stopped.failure().orElseThrow()).isEqualTo(new Failure("certificate", "the solve was cancelled"));
        assertThat(Installed.finalMass(stopped)).isBetween(603.93, 603.95);
    }

    /** The tour costs 5.33 km/s with a trim between its flybys of the Earth. The next that flies with none costs 17.4. */
    @Test
    void aTourThatLacksATrimFailsInPlaceOfCertifyingAFarDearerOne(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tour.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [sun, earth, venus, saturn]
                timeline:
                  - depart: {date: {min: 2029-07-12, max: 2029-07-27}, around: earth, orbit: {altitude: 250 km, inclination: 44 deg}}
                  - impulse
                  - coast
                  - flyby: {date: {min: 2030-06-13, max: 2030-07-20}, body: venus, min-altitude: 300 km}
                  - coast
                  - flyby: {date: {min: 2031-08-12, max: 2031-09-07}, body: earth, min-altitude: 300 km}
                  - coast
                  - flyby: {date: {min: 2033-08-06, max: 2033-09-13}, body: earth, min-altitude: 300 km}
                  - coast
                  - impulse
                  - coast
                  - impulse
                  - reach:
                      date: {min: 2039-03-18, max: 2039-04-10}
                      around: saturn
                      orbit: {periapsis-altitude: 73200 km, apoapsis-altitude: 7680000 km}
                """);
        Solution solution =
                Examples.solve(new YamlMissionReader().read(file, List.of()).mission(), SolveOptions.defaults());
        assertThat(solution.failure().orElseThrow().reason()).contains("step 6 (coast)", "write impulses");
    }

    @Test
    void runningOutOfMemoryHandsInTheRungBelow() {
        Solution stopped = Examples.solve(
                Installed.example("earth-mars-low-thrust"),
                SolveOptions.defaults().withProgress(rung -> {
                    if (rung.name().equals("extremal")) {
                        throw new OutOfMemoryError("Java heap space");
                    }
                }));
        assertThat(stopped.failure().orElseThrow().reason()).contains("ran out of memory", "-Xmx");
        assertThat(Installed.finalMass(stopped)).isBetween(603.0, 605.0);
    }

    @Test
    void resumesFromTheRungAtWhichItWasStopped() {
        Mission mission = Installed.example("earth-mars-low-thrust");
        List<String> climbed = Collections.synchronizedList(new ArrayList<>());
        Solution stopped = Examples.solve(
                mission,
                SolveOptions.defaults()
                        .withProgress(rung -> climbed.add(rung.name()))
                        .withCancellation(() -> climbed.contains("direct")));
        assertThat(stopped.failure().orElseThrow()).isEqualTo(new Failure("arcs", "the solve was cancelled"));
        Solution resumed = Examples.certified(mission, SolveOptions.defaults().withGuess(stopped));
        assertThat(resumed.ladder()).extracting(Rung::name).doesNotContain("conic arcs");
        assertThat(Installed.finalMass(resumed)).isBetween(603.93, 603.95);
    }
}
