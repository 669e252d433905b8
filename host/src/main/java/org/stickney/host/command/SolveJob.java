package org.stickney.host.command;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stickney.api.io.MissionFile;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.report.Reporter;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.common.EphemerisChoice;
import org.stickney.common.OutputFolder;
import org.stickney.common.SolutionFiles;
import org.stickney.common.Table;
import org.stickney.common.Verdicts;

/** A job that a command submitted, whose result is saved and printed. */
final class SolveJob {
    /** How long saving and printing may take under a time limit. */
    private static final Duration SAVING = Duration.ofSeconds(10);

    private final Context context;
    private final Order order;
    private final Job job;

    /** It changes when the job goes on after an update. */
    private final Supplier<Setting> setting;

    private SolveJob(Context context, Order order, Job job, Supplier<Setting> setting) {
        this.context = context;
        this.order = order;
        this.job = job;
        this.setting = setting;
    }

    static SolveJob submit(Context context, Order order, boolean showProgress) {
        AtomicReference<Setting> setting = new AtomicReference<>();
        SolveOptions options = showProgress ? order.options().withProgress(progress(context.err())) : order.options();
        // The job's thread may not look up a service: whoever is stopping a bundle may be waiting for that thread.
        SolutionWriter writer = context.plugins().choose(SolutionWriter.class, SolutionFiles.FORMAT);
        Consumer<Solution> save = reached -> {
            Setting own = Objects.requireNonNull(setting.get());
            new SolutionStore(context, own.folder())
                    .savePartial(writer, SolutionFiles.withServices(reached, own.services()));
        };
        JobRequest request =
                new JobRequest(order.file().mission(), options.withInterim(save), order.providers(), chosen -> {
                    // Here the ids are known to be good, and the solve has not begun.
                    EphemerisChoice.Chosen bodies =
                            order.ephemeris().choice().layer(context.plugins(), chosen.ephemeris(), List.of());
                    Toolkit toolkit = chosen.withEphemeris(bodies.ephemeris());
                    setting.set(new Setting(toolkit, bodies.services(), OutputFolder.open(order.folder())));
                    return toolkit;
                });
        try {
            Job job = context.plugins().jobs().submit(request);
            return new SolveJob(context, order, job, () -> Objects.requireNonNull(setting.get()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while a plug-in was changing", e);
        }
    }

    private static Consumer<Rung> progress(PrintStream err) {
        long start = System.nanoTime();
        return rung -> {
            String seconds = Table.fixed((System.nanoTime() - start) / 1e9, 1);
            err.printf("[%5s s] %s: %s%n", seconds, rung.name(), rung.outcome());
        };
    }

    Job job() {
        return job;
    }

    Order order() {
        return order;
    }

    /** Waits, saves and prints, even after Ctrl-C. Returns the exit code. */
    int finish() throws InterruptedException {
        Interruption interruption =
                new Interruption(() -> job.cancel("the solve was interrupted"), "job " + job.number());
        try {
            Solution solution = await();
            Optional<Integer> status =
                    Watchdog.run(order.options().timeLimit().map(any -> SAVING), () -> deliver(solution));
            if (status.isEmpty()) {
                context.error("the time limit passed while the result was being written");
            }
            return status.orElse(Exit.NOT_CERTIFIED);
        } catch (InterruptedException e) {
            // A container's console or a served client has cancelled the command, and the process goes on.
            job.cancel("the solve was interrupted");
            return deliver(await());
        } catch (RuntimeException | Error thrown) {
            return context.report(thrown, order.common().verbose);
        } finally {
            context.out().flush();
            interruption.release();
        }
    }

    /** The solution, with the kernels among its services. */
    private Solution await() throws InterruptedException {
        Solution found;
        try {
            found = job.await();
        } catch (MissionException mistake) {
            throw order.file().locate(mistake);
        }
        return SolutionFiles.withServices(found, setting.get().services());
    }

    private int deliver(Solution solution) {
        byte[] document = new SolutionStore(context, setting.get().folder()).save(solution);
        ReportCommand.writeAfterSolve(
                context, solution, setting.get().toolkit(), setting.get().folder());
        if (order.common().json) {
            context.out().writeBytes(document);
        } else {
            context.out()
                    .print(context.plugins()
                            .choose(Reporter.class, null)
                            .text(solution, setting.get().toolkit(), order.common().verbose));
        }
        order.exports()
                .writeAfterSolve(
                        context,
                        solution,
                        setting.get().toolkit(),
                        setting.get().folder());
        if (Verdicts.succeeded(solution) || solution.status() == Status.ESTIMATE) {
            return Exit.DONE;
        }
        context.error("no certified solution"
                + solution.failure()
                        .map(failure -> ". Rung '" + failure.rung() + "' failed: " + failure.reason())
                        .orElse(""));
        return Exit.NOT_CERTIFIED;
    }

    /**
     * What the command line asks for.
     *
     * @param providers ids by role
     */
    record Order(
            MissionFile file,
            SolveOptions options,
            Map<String, String> providers,
            EphemerisOptions ephemeris,
            Path folder,
            Exports exports,
            CommonOptions common) {}

    private record Setting(Toolkit toolkit, List<Service> services, OutputFolder folder) {}
}
