package org.stickney.tests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.PageWriter;
import org.stickney.api.report.Reporter;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.api.study.Study;
import org.stickney.api.study.StudyReader;
import org.stickney.api.study.SweepRequest;
import org.stickney.api.study.SweepResult;
import org.stickney.api.study.Sweeps;

/** An application runs a study and draws a page, through services alone. */
@ExtendWith(ServiceExtension.class)
class StudyTest {
    @InjectService
    Sweeps sweeps;

    @InjectService
    StudyReader studies;

    @InjectService
    SolutionReader solutions;

    @InjectService
    Reporter reporter;

    @InjectService
    PageWriter pages;

    @TempDir
    Path folder;

    private Path study() throws Exception {
        return Files.writeString(folder.resolve("study.yaml"), """
                format: 1
                mission: %s/examples/hohmann.yaml
                vary:
                  timeline.4.orbit.radius: [42164 km, 28000 km]
                """.formatted(System.getProperty("stickney.root")));
    }

    @Test
    void aStudyIsSolvedAndItsBestCaseDrawn(
            @InjectService Ephemeris ephemeris,
            @InjectService ArcPropagator propagator,
            @InjectService Conics conics,
            @InjectService ShootingSolver solver,
            @InjectService List<ForceTerm> forces)
            throws Exception {
        Toolkit toolkit = new Toolkit(ephemeris, propagator, conics, solver, forces, List.of(), List.of());
        Path file = study();

        Study study = studies.read(file);
        SweepResult result = sweeps.run(SweepRequest.of(study, folder).withThreads(2));
        Solution best =
                solutions.read(folder.resolve(result.best().orElseThrow().solution()));
        try (OutputStream out = Files.newOutputStream(folder.resolve("best.html"))) {
            pages.write(reporter.page(best, toolkit), out);
        }

        assertThat(result.counts().certified()).isEqualTo(2);
        assertThat(result.best().orElseThrow().values()).containsValue("28000 km");
        // Hohmann's formula for a fourfold radius, from a circular speed of 7546.05 m/s.
        double share = Math.sqrt(1.6) - 1 + (1 - Math.sqrt(0.4)) / 2;
        assertThat(best.totals().orElseThrow().deltaV()).isCloseTo(7546.05 * share, within(0.01));
        assertThat(folder.resolve("best.html")).content().contains("Earth-centred", "passed, all");
    }

    @Test
    void anInterruptedStudyLeavesItsTableAndGoesOn() throws Exception {
        SweepRequest request = SweepRequest.of(studies.read(study()), folder).withThreads(1);
        Thread caller = Thread.currentThread();

        assertThatThrownBy(() -> sweeps.run(request.withProgress(line -> {
                    if (line.contains("1 of 2 cases")) {
                        caller.interrupt();
                        awaitInterrupt();
                    }
                })))
                .isInstanceOf(InterruptedException.class);

        assertThat(folder.resolve("results.csv")).content().contains("optimal", "pending");
        assertThat(sweeps.run(request).counts().certified()).isEqualTo(2);
    }

    private static void awaitInterrupt() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
