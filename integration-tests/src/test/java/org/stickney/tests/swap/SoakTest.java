package org.stickney.tests.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.tests.swap.LiveHost.until;
import static org.stickney.tests.swap.LiveHost.used;

import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleWiring;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.Jobs;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.tests.plugin.RatedJar;

/** Clients solve without pause, and do nothing to help their jobs, while the bundles under them are updated. */
class SoakTest {
    private static final int UPDATES = 200;
    private static final int CLIENTS = 3;
    private static final List<String> SHIPPED = List.of("optimizer", "propagation", "ephemeris", "thruster");

    private final Queue<Job> submitted = new ConcurrentLinkedQueue<>();
    private final AtomicInteger solved = new AtomicInteger();
    private final AtomicInteger rungs = new AtomicInteger();
    private final AtomicInteger resumed = new AtomicInteger();
    private final AtomicInteger otherwiseMet = new AtomicInteger();
    private volatile boolean updating = true;

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void twoHundredUpdatesLoseNoJobSpoilNoResultAndLeaveNoClassLoader(@TempDir Path folder) throws Exception {
        LiveHost host = new LiveHost(folder);
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            host.install(RatedJar.of(0));
            Jobs jobs = host.jobs();
            JobRequest plain = host.ratedTransfer();
            JobRequest request = plain.withOptions(plain.options().withProgress(rung -> rungs.incrementAndGet()));
            List<Future<?>> clients = new ArrayList<>();
            for (int i = 0; i < CLIENTS; i++) {
                clients.add(pool.submit(() -> {
                    keepSolving(jobs, request);
                    return null;
                }));
            }
            List<WeakReference<ClassLoader>> retired = new ArrayList<>();
            Random random = new Random(1);
            for (int update = 1; update <= UPDATES; update++) {
                // Some updates follow a result and some a rung, so they fall on every stage of a job.
                int seen = solved.get();
                int begun = rungs.get();
                boolean afterResult = random.nextInt(4) == 0;
                until(() -> (afterResult ? solved.get() > seen : rungs.get() > begun || solved.get() > seen)
                        || clients.stream().anyMatch(Future::isDone));
                retired.add(update(host, update));
            }
            updating = false;
            for (Future<?> client : clients) {
                client.get();
            }

            assertThat(submitted.stream().map(Job::number).sorted())
                    .containsExactlyElementsOf(
                            IntStream.rangeClosed(1, solved.get()).boxed().toList());
            assertThat(jobs.list())
                    .hasSize(Math.min(100, solved.get()))
                    .allMatch(job -> job.state() == Job.State.ENDED);
            assertThat(solved).hasValueGreaterThan(UPDATES / 8);
            assertThat(resumed).hasPositiveValue();
            assertThat(resumed.get() + otherwiseMet.get()).isGreaterThan(UPDATES / 8);
            // The jobs, their solutions and the framework are all still held.
            for (int i = 0; i < 20 && retired.stream().anyMatch(loader -> !loader.refersTo(null)); i++) {
                System.gc();
                Thread.sleep(100);
            }
            assertThat(retired.stream().map(WeakReference::get).filter(loader -> loader != null))
                    .isEmpty();
            System.out.printf(
                    "%d updates: %d jobs, which met them %d times and went on from %d checkpoints%n",
                    UPDATES, solved.get(), resumed.get() + otherwiseMet.get(), resumed.get());
        } finally {
            updating = false;
            pool.shutdownNow();
            host.stop();
        }
    }

    /** Every fifth update is of a shipped plug-in, and the others are new releases of the engine. */
    private static WeakReference<ClassLoader> update(LiveHost host, int update) throws Exception {
        boolean shipped = update % 5 == 0;
        Bundle bundle =
                host.bundle(shipped ? "org.stickney." + SHIPPED.get(update / 5 % SHIPPED.size()) : RatedJar.NAME);
        WeakReference<ClassLoader> old =
                new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
        bundle.update(shipped ? null : new ByteArrayInputStream(RatedJar.of(update)));
        host.refresh(bundle);
        return old;
    }

    private void keepSolving(Jobs jobs, JobRequest request) throws InterruptedException {
        while (updating) {
            Job job = jobs.submit(request);
            submitted.add(job);
            Solution solution = job.await();
            assertThat(solution.status()).as("%s", solution.failure()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.services()).containsAll(job.services());
            assertThat(used(solution, "propagator").id()).isEqualTo("fast");
            assertThat(used(solution, "ephemeris").id()).isEqualTo("builtin");
            int release = new Version(used(solution, "thruster").version()).getMajor();
            assertThat(solution.totals().orElseThrow().finalMass().orElseThrow())
                    .isCloseTo(RatedJar.finalMass(release), within(1e-5));
            solution.ladder().stream()
                    .filter(rung -> rung.name().equals("update"))
                    .forEach(
                            rung -> (rung.outcome().contains("checkpoint") ? resumed : otherwiseMet).incrementAndGet());
            solved.incrementAndGet();
        }
    }
}
