package org.stickney.optimizer.ocp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;

class InputChecksTest {
    private static final Toolkit TOOLKIT = Installed.toolkit();

    private static InputChecks slips(String example, String overrides) {
        String[] each = overrides.isEmpty() ? new String[0] : overrides.split(" *; *");
        return InputChecks.in(Problems.of(Installed.example(example, each), TOOLKIT));
    }

    @Test
    void noExampleHasAny() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
            List<Path> missions =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(missions).hasSizeGreaterThan(20);
            for (Path file : missions) {
                if (Files.readString(file).contains("\ntimeline:")) {
                    assertThat(slips(file.getFileName().toString().replace(".yaml", ""), ""))
                            .as("%s", file)
                            .isEqualTo(new InputChecks(List.of(), Optional.empty()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            earth-mars-low-thrust | engines.ion.thrust=0.05 N
            earth-mars-low-thrust | timeline.1.duration=40 d
            earth-mars-low-thrust | timeline.0.depart={body: earth}; timeline.2.reach={body: mars}; mass=10 t
            gto-geo-10N           | timeline.2.elapsed={max: 10 h}
            """)
    void tooLittleThrustIsProved(String example, String overrides) {
        assertThat(slips(example, overrides).impossible().orElseThrow()).startsWith("too little thrust");
    }

    /** The least time of the first is 84.62 h. The others have a force or an engine that the proof does not cover. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gto-geo-10N           | timeline.2.elapsed={max: 84.7 h}
            gto-geo-10N           | timeline.2.elapsed={max: 10 h}; bodies.earth.j2=true
            earth-mars-low-thrust | engines.ion.thrust=0.05 N; gravity=[sun, venus]
            earth-mars-low-thrust | engines.ion.thrust=0.05 N; engines.ion.model=solar
            """)
    void whatMayBeFeasibleIsLeftAlone(String example, String overrides) {
        assertThat(slips(example, overrides).impossible()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gto-geo-10N | timeline.0.position-km=[-46500000, 0, 0] | position-km: 46500000 km is very far from earth
            gto-geo-10N | timeline.0.velocity-km-s=[0, 900, 0]     | the speed is 900 km/s
            gto-geo-10N | engines.ion.thrust=500 MN                | is MN (mega) given for mN?
            hohmann     | timeline.0.orbit.radius=7000000 km       | orbit.radius: 7000000 km is very far
            hohmann     | timeline.0.orbit={altitude: 200 m}       | is only 0.2 km above earth
            hohmann     | bodies={earth: {mu: 3.986e14 km3/s2}}    | mu: is 1.00e+09 times the known value
            """)
    void aLikelyWrongUnitIsDoubted(String example, String overrides, String doubt) {
        assertThat(slips(example, overrides).doubts())
                .singleElement()
                .asString()
                .contains(doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gto-geo-10N           | timeline.0.velocity-km-s=[0, 1453, 0]  | are metres given as kilometres?
            earth-mars-low-thrust | timeline.0.position-km=[-1.4e11, 0, 0] | are metres given as kilometres?
            gto-geo-10N           | timeline.0.position-km=[46.5, 0, 0]    | inside earth
            hohmann               | timeline.0.orbit.radius=7000 m         | inside earth
            phobos-outbound       | timeline.1.duration=1088 min           | the burns and drops so far need
            """)
    void whatCannotBeIsRefused(String example, String overrides, String cause) {
        assertThatThrownBy(() -> slips(example, overrides))
                .isInstanceOf(MissionException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void mistakesInEnginesBodiesAndTargetsComeTogether() {
        assertThatThrownBy(() -> slips(
                        "gto-geo-10N",
                        "engines.ion.thrust=1 kg; gravity=[earth, mon]; timeline.0.position-km=[1, 0, 0]"))
                .hasMessageContaining("engines.ion.thrust")
                .satisfies(first -> assertThat(first.getSuppressed()).hasSize(2))
                .hasStackTraceContaining("did you mean 'moon'")
                .hasStackTraceContaining("inside earth");
    }

    @Test
    void theProofIsToldBeforeTheFirstRungAndWithTheFailure() {
        Solution stopped = new PontryaginOptimizer()
                .solve(
                        Installed.example("earth-mars-low-thrust", "engines.ion.thrust=0.05 N"),
                        TOOLKIT,
                        SolveOptions.defaults().withCancellation(() -> true));
        assertThat(stopped.ladder().get(0).name()).isEqualTo("warning");
        assertThat(stopped.failure().orElseThrow().reason()).contains("too little thrust", "at most 1.568 km/s");
    }
}
