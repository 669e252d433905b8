package org.stickney.optimizer.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.solution.Steering;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.OptimizerContract;
import org.stickney.optimizer.PontryaginOptimizer;
import org.stickney.optimizer.certificate.OrekitCertifier;

class DirectOptimizerTest extends OptimizerContract {
    DirectOptimizerTest() {
        super(new DirectOptimizer(), Status.FEASIBLE);
    }

    @Test
    void comesAfterTheDefaultOnAClassPath() {
        assertThat(ServiceLoader.load(Optimizer.class))
                .extracting(Optimizer::id)
                .containsExactly("pontryagin", "direct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"earth-mars-low-thrust", "phobos-outbound"})
    void comesWithinTenGramsOfTheExtremalThatItLeadsTo(String example) {
        Mission mission = Installed.example(example);
        Solution direct = solve(mission, SolveOptions.defaults());
        assertSucceeded(direct);
        assertThat(direct.certificate().orElseThrow().passed()).isFalse();
        assertThat(direct.arcs())
                .allMatch(arc -> arc.steering().isPresent() == arc.engine().isPresent());

        Solution extremal = new PontryaginOptimizer()
                .solve(mission, Installed.toolkit(), SolveOptions.defaults().withGuess(direct));
        assertThat(extremal.status()).isEqualTo(Status.OPTIMAL);
        assertThat(extremal.ladder()).extracting(Rung::name).doesNotContain("conic arcs");
        // A restart may meet a moon one revolution later, so either can be the heavier.
        assertThat(Installed.finalMass(extremal)).isCloseTo(Installed.finalMass(direct), within(0.01));
    }

    @Test
    void steersAnEngineThatWeakensWithDistance() {
        assertSucceeded(solve(
                Installed.example("earth-mars-low-thrust", "engines.ion.model=solar", "engines.ion.thrust=0.9 N"),
                SolveOptions.defaults()));
    }

    @Test
    void theSteeringSurvivesTheSolutionFile(@TempDir Path folder) throws IOException {
        Solution solution = solve(Installed.example("earth-mars-low-thrust"), SolveOptions.defaults());
        Path file = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            new JsonSolutionWriter().write(solution, out);
        }
        Solution read = new JsonSolutionReader().read(file);
        assertThat(read.arcs().stream().map(Arc::steering))
                .isEqualTo(solution.arcs().stream().map(Arc::steering).toList());
        assertSucceeded(read);
    }

    @Test
    void theCertificateFliesTheLawAndNotThePrimer() {
        Solution solution = solve(Installed.example("earth-mars-low-thrust"), SolveOptions.defaults());
        Steering law = solution.arcs().get(0).steering().orElseThrow();
        Steering.Angles end = law.end();
        Steering spinning = new Steering(
                law.xAxis(),
                law.zAxis(),
                law.start(),
                new Steering.Angles(end.azimuth() + 2 * Math.PI, end.elevation()));
        Steering askew = new Steering(
                law.xAxis(), law.zAxis(), law.start(), new Steering.Angles(end.azimuth() + 1e-4, end.elevation()));
        assertThat(infeasibilities(solution, Optional.of(spinning)))
                .contains("arc velocity")
                .doesNotContain("structure");
        assertThat(infeasibilities(solution, Optional.of(askew))).containsExactly("structure");
        assertThat(infeasibilities(solution, Optional.empty())).contains("arc velocity");
    }

    private static List<String> infeasibilities(Solution solution, Optional<Steering> firstLaw) {
        List<Arc> arcs = new ArrayList<>(solution.arcs());
        Arc first = arcs.get(0);
        arcs.set(0, new Arc(first.step(), first.centre(), first.engine(), first.start(), first.end(), firstLaw));
        Solution changed = new Solution(
                solution.status(),
                solution.mission(),
                solution.totals(),
                solution.events(),
                arcs,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
        return new OrekitCertifier()
                .certify(changed, Installed.toolkit()).checks().stream()
                        .filter(check -> !check.passed() && check.kind() == Certificate.Kind.FEASIBILITY)
                        .map(Certificate.Check::name)
                        .toList();
    }
}
