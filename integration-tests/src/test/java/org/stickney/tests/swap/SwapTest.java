package org.stickney.tests.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.swap.LiveHost.until;
import static org.stickney.tests.swap.LiveHost.used;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.stickney.api.InputException;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.Jobs;
import org.stickney.api.job.ProviderException;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.tests.plugin.RatedJar;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SwapTest {
    private static final String EARTH_MARS = "earth-mars-low-thrust";
    private static final String OTHER_SOLVER = "levenberg-marquardt";
    private static LiveHost host;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        host = new LiveHost(folder);
    }

    @AfterAll
    static void stop() throws Exception {
        host.stop();
    }

    @Test
    void idBeatsConfigurationWhichBeatsRankingAndARunningJobKeepsItsOwn() throws Exception {
        JobRequest request = host.example("hohmann");
        AtomicBoolean released = new AtomicBoolean();
        Job begunBefore = holdAt("conic arcs", request, job -> released.get());

        ServiceReference<ShootingSolver> other = host.context()
                .getServiceReferences(ShootingSolver.class, "(stickney.id=" + OTHER_SOLVER + ")")
                .iterator()
                .next();
        String pid = (String) other.getProperty("component.name");
        host.configure(pid, Map.of("service.ranking", 50));
        until(() -> OTHER_SOLVER.equals(
                host.context().getServiceReference(ShootingSolver.class).getProperty("stickney.id")));
        assertThat(solver(solve(request))).isEqualTo(OTHER_SOLVER);

        host.configure(Jobs.PID, Map.of("solver", "newton"));
        until(() -> host.context().getServiceReference(Jobs.class).getProperty("solver") != null);
        assertThat(solver(solve(request))).isEqualTo("newton");
        assertThat(solver(solve(request.withProvider("solver", OTHER_SOLVER)))).isEqualTo(OTHER_SOLVER);

        host.configure(Jobs.PID, Map.of());
        until(() -> host.context().getServiceReference(Jobs.class).getProperty("solver") == null);
        released.set(true);
        assertThat(solver(begunBefore.await())).isEqualTo("newton");
        host.configure(pid, Map.of());
        until(() -> "newton"
                .equals(host.context().getServiceReference(ShootingSolver.class).getProperty("stickney.id")));
    }

    @Test
    void unknownIdIsRefusedWithThoseAvailable() {
        assertThatThrownBy(() -> solve(host.example("hohmann").withProvider("optimizer", "magic")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("magic", "direct, pontryagin");
    }

    @ParameterizedTest
    @CsvSource({"optimizer, optimizer 'pontryagin'", "thruster, thruster 'constant'"})
    void jobGoesOnFromItsCheckpointAfterAnUpdate(String plugin, String provider) throws Exception {
        Job job = holdAt("direct", host.example(EARTH_MARS), held -> held.state() == Job.State.STOPPING);
        Bundle bundle = host.bundle("org.stickney." + plugin);

        bundle.update();
        host.refresh(bundle);

        Solution solution = job.await();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(mass(solution)).isCloseTo(603.935, within(0.01));
        assertThat(solution.ladder())
                .extracting(Rung::name)
                .containsOnlyOnce("conic arcs")
                .containsSubsequence("direct", "update", "guess", "certificate");
        assertThat(solution.ladder())
                .anyMatch(rung ->
                        rung.outcome().contains(provider) && rung.outcome().contains("from its checkpoint"));
        assertThat(solution.search()).isPresent();
    }

    @Test
    void jobWhoseBundleIsGoneForGoodLeavesACheckpoint() throws Exception {
        Bundle rated = host.install(RatedJar.of(1));
        JobRequest request = host.example(EARTH_MARS, "engines.ion={model: rated}");
        Job job = holdAt("direct", request, held -> held.state() == Job.State.STOPPING);

        rated.uninstall();

        Solution checkpoint = job.await();
        assertThat(checkpoint.failure().orElseThrow().reason())
                .contains(RatedJar.NAME, "went away", "thruster 'rated'");
        assertThat(checkpoint.arcs()).isNotEmpty();
    }

    @Test
    void jobsWaitInABoundedQueueAndTakeTheVersionOfTheirTurn() throws Exception {
        Bundle rated = host.install(RatedJar.of(1));
        configure(Map.of("running", 1, "waiting", "2"));
        try {
            AtomicBoolean released = new AtomicBoolean();
            Job running = holdAt("conic arcs", host.example("hohmann"), held -> released.get());
            Job dropped = host.jobs().submit(host.ratedTransfer());
            Job waiting = host.jobs().submit(host.ratedTransfer());

            assertThatThrownBy(() -> host.jobs().submit(host.ratedTransfer()))
                    .isInstanceOf(RejectedExecutionException.class)
                    .hasMessageContaining("1 running and 2 waiting");
            dropped.cancel("no longer wanted");
            assertThat(dropped.await().failure()).contains(new Failure("queue", "no longer wanted"));
            rated.update(new ByteArrayInputStream(RatedJar.of(2)));
            assertThat(waiting.state()).isEqualTo(Job.State.QUEUED);
            released.set(true);

            assertThat(running.await().status()).isEqualTo(Status.OPTIMAL);
            assertThat(mass(waiting.await())).isCloseTo(RatedJar.finalMass(2), within(1e-5));
        } finally {
            configure(Map.of());
            rated.uninstall();
        }
    }

    private static void configure(Map<String, Object> limits) throws IOException {
        host.configure(Jobs.PID, limits);
        until(() -> Objects.equals(
                host.context().getServiceReference(Jobs.class).getProperty("running"), limits.get("running")));
    }

    @Test
    void jobIgnoresABundleThatItDoesNotUse() throws Exception {
        Bundle rated = host.install(RatedJar.of(1));
        AtomicBoolean released = new AtomicBoolean();
        Job job = holdAt("conic arcs", host.example("hohmann"), held -> released.get());
        rated.uninstall();
        released.set(true);
        assertThat(job.await().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void cancelledJobIsListedWithItsReason() throws Exception {
        Job job = holdAt("conic arcs", host.example(EARTH_MARS), held -> held.state() == Job.State.STOPPING);
        job.cancel("the window has closed");
        assertThat(job.await().failure().orElseThrow().reason()).isEqualTo("the window has closed");
        assertThat(host.jobs().list()).endsWith(job);
    }

    @ParameterizedTest
    @CsvSource({"throws, no xenon", "garbles, returned NaN from Thruster.evaluate", "inert, does not activate"})
    void faultyPluginIsNamedAndItsNextReleaseWorks(String vice, String fault) throws Exception {
        Bundle rated = host.install(RatedJar.of(1, vice));
        try {
            String complaint;
            try {
                complaint = solve(host.example(EARTH_MARS, "engines.ion.model=rated"))
                        .failure()
                        .orElseThrow()
                        .reason();
            } catch (ProviderException e) {
                complaint = e.getMessage();
            }
            assertThat(complaint).contains("thruster 'rated'", RatedJar.NAME, fault);
            assertThat(solve(host.example("hohmann")).status()).isEqualTo(Status.OPTIMAL);

            rated.update(new ByteArrayInputStream(RatedJar.of(2)));
            Solution mended = solve(host.ratedTransfer());
            assertThat(used(mended, "thruster").version()).isEqualTo("2.0.0");
            assertThat(mass(mended)).isCloseTo(RatedJar.finalMass(2), within(1e-5));
        } finally {
            rated.uninstall();
        }
    }

    /** A job that has ended the named rung, and goes no further until it is released. */
    private static Job holdAt(String rung, JobRequest request, Predicate<Job> released) throws InterruptedException {
        CompletableFuture<Job> submitted = new CompletableFuture<>();
        AtomicBoolean reached = new AtomicBoolean();
        Job job = host.jobs().submit(request.withOptions(request.options().withProgress(ended -> {
            if (ended.name().equals(rung) && !reached.getAndSet(true)) {
                until(() -> released.test(submitted.join()));
            }
        })));
        submitted.complete(job);
        until(() -> reached.get() || job.state() == Job.State.ENDED);
        assertThat(job.state()).isEqualTo(Job.State.RUNNING);
        return job;
    }

    private static Solution solve(JobRequest request) throws InterruptedException {
        return host.jobs().submit(request).await();
    }

    private static String solver(Solution solution) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        return used(solution, "solver").id();
    }

    private static double mass(Solution solution) {
        return solution.totals().orElseThrow().finalMass().orElseThrow();
    }
}
