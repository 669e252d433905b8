package org.stickney.host.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stickney.api.io.MissionFile;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.host.report.SolutionText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Optimise a mission, certify the result and save it.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    /** How long after the time limit an optimizer has to hand in its best rung. */
    private static final Duration STOPPING = Duration.ofSeconds(3);

    /** How long saving and printing may take under a time limit. */
    private static final Duration SAVING = Duration.ofSeconds(10);

    private final Context context;

    @Parameters(paramLabel = "MISSION", description = "A mission file, in YAML or JSON.")
    Path mission = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to save; out/<mission file's name> by default.")
    @Nullable
    Path out;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a value, as in 'engines.hall.isp=3000 s'. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--guess", paramLabel = "SOLUTION", description = "Start from an earlier solution.")
    @Nullable
    Path guess;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeLimit.class,
            description = "Stop after this long, as in 60s or 5min, and save the best rung.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "One for each core by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--optimizer", paramLabel = "ID", description = "The optimizer.")
    @Nullable
    String optimizer;

    @Option(names = "--solver", paramLabel = "ID", description = "The solver of the shooting equations.")
    @Nullable
    String solver;

    @Option(names = "--propagator", paramLabel = "ID", description = "The arc propagator.")
    @Nullable
    String propagator;

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    SolveCommand(Context context) {
        this.context = context;
    }

    /** Each stage calls plug-ins, so each is watched. */
    @Override
    public Integer call() throws InterruptedException {
        long start = System.nanoTime();
        Optional<Plan> prepared = Watchdog.run(left(start).map(STOPPING::plus), this::prepare);
        if (prepared.isEmpty()) {
            return overdue("before the solve could start");
        }
        Plan plan = prepared.get();
        Optional<Duration> left = left(start);
        SolveOptions options = left.map(plan.options()::withTimeLimit).orElse(plan.options());
        Solution solution = Watchdog.run(
                        left.map(STOPPING::plus), () -> plan.job().run(options, context.err()))
                .orElseGet(plan.job()::abandon);
        return Watchdog.run(left.map(any -> SAVING), () -> deliver(plan, solution))
                .orElseGet(() -> overdue("while the result was being written"));
    }

    private Optional<Duration> left(long start) {
        return Optional.ofNullable(timeLimit)
                .map(limit -> Duration.ofNanos(Math.max(1, limit.toNanos() - (System.nanoTime() - start))));
    }

    private int overdue(String when) {
        context.error("the time limit passed " + when);
        return Exit.NOT_CERTIFIED;
    }

    /** Finds every mistake that can be found without solving. */
    private Plan prepare() {
        Plugins plugins = context.plugins();
        SolveOptions options = SolveOptions.defaults().withThreads(threads);
        common.installInto(plugins);
        MissionFile file = MissionFiles.read(plugins, mission, overrides);
        if (guess != null) {
            options = options.withGuess(SolutionFiles.read(plugins, guess));
        }
        EphemerisOptions.Choice bodies = ephemeris.choose(plugins, List.of());
        Optimizer chosen = plugins.choose(Optimizer.class, optimizer);
        Toolkit toolkit = Toolkits.assemble(plugins, bodies.ephemeris(), propagator, solver);
        OutputFolder folder = OutputFolder.open(out != null ? out : MissionFiles.outputFolder(mission));
        return new Plan(
                new SolveJob(file, chosen, toolkit, bodies.services()), options, new SolutionStore(context, folder));
    }

    private int deliver(Plan plan, Solution solution) {
        byte[] document = plan.store().save(solution);
        if (common.json) {
            context.out().writeBytes(document);
        } else {
            context.out().print(SolutionText.of(solution, plan.job().toolkit(), common.verbose));
        }
        if (Verdicts.succeeded(solution)) {
            return Exit.DONE;
        }
        context.error("no certified solution"
                + solution.failure()
                        .map(failure -> ". Rung '" + failure.rung() + "' failed: " + failure.reason())
                        .orElse(""));
        return Exit.NOT_CERTIFIED;
    }

    private record Plan(SolveJob job, SolveOptions options, SolutionStore store) {}
}
