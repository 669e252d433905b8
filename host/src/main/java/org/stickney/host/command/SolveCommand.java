package org.stickney.host.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.io.MissionFile;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Solution;
import org.stickney.common.MissionFiles;
import org.stickney.common.SolutionFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Optimise a mission, certify the result and save it.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stickney solve mission.yaml",
            "  stickney solve mission.yaml --set 'engines.ion.isp=3000 s' --out out/isp",
            "  stickney solve mission.yaml --effort 3",
            "  stickney solve mission.yaml --until averaged",
            "  stickney solve mission.yaml --guess out/mission/solution.json"
        })
final class SolveCommand implements Callable<Integer> {
    /** How long after the time limit plug-ins may take to start and to read the mission. */
    private static final Duration STARTING = Duration.ofSeconds(3);

    private final Context context;
    private final Follower follower;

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

    @Option(
            names = "--export",
            paramLabel = "FORMAT",
            split = ",",
            description = "Also write any of oem, oem-gmat, opm, csv and spk.")
    List<String> formats = new ArrayList<>();

    @Option(names = "--guess", paramLabel = "SOLUTION", description = "Start from an earlier solution.")
    @Nullable
    Path guess;

    @Option(
            names = "--effort",
            paramLabel = "N",
            converter = Effort.class,
            completionCandidates = Effort.class,
            description = "Rounds of the search, from 1 (the default) to " + SolveOptions.MOST_EFFORT
                    + "; each is about twice as thorough as the one before.")
    int effort = 1;

    @Option(
            names = "--until",
            paramLabel = "RUNG",
            converter = UntilRung.class,
            completionCandidates = UntilRung.class,
            description = UntilRung.HELP)
    @Nullable
    Until until;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeLimit.class,
            description = "Stop after this long, as in 60s or 5min, and save the best rung.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "One for each core by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    ProviderOptions providers = new ProviderOptions();

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    SolveCommand(Context context, Follower follower) {
        this.context = context;
        this.follower = follower;
    }

    /** Each stage calls plug-ins, so each is watched. */
    @Override
    public Integer call() throws InterruptedException {
        long start = System.nanoTime();
        Optional<SolveJob> job = Watchdog.run(left(start).map(STARTING::plus), () -> submit(start));
        if (job.isEmpty()) {
            context.error("the time limit passed before the solve could start");
            return Exit.NOT_CERTIFIED;
        }
        return follower.follow(job.get());
    }

    private Optional<Duration> left(long start) {
        return Optional.ofNullable(timeLimit)
                .map(limit -> Duration.ofNanos(Math.max(1, limit.toNanos() - (System.nanoTime() - start))));
    }

    /** First finds every mistake that can be found without solving. */
    private SolveJob submit(long start) {
        Plugins plugins = context.plugins();
        SolveOptions options = SolveOptions.defaults().withThreads(threads).withEffort(effort);
        if (until != null && !formats.isEmpty()) {
            throw new InputException("--export needs a trajectory that flies, and --until gives only an estimate");
        }
        options = until == null ? options : options.withUntil(until);
        if (common.verbose) {
            System.setProperty("stickney.timers", "true");
        }
        common.installInto(plugins);
        MissionFile file = MissionFiles.read(plugins, mission, overrides);
        if (guess != null) {
            options = options.withGuess(SolutionFiles.read(plugins, guess));
        }
        Path folder = out != null ? out : MissionFiles.outputFolder(mission);
        if (effort == 1) {
            options = follower.checkpoint(folder).map(options::withGuess).orElse(options);
        }
        Map<String, String> ids = providers.ids();
        ephemeris.choice().baseId(plugins).ifPresent(id -> ids.put("ephemeris", id));
        follower.admit(folder);
        options = left(start).map(options::withTimeLimit).orElse(options);
        return SolveJob.submit(
                context,
                new SolveJob.Order(file, options, ids, ephemeris, folder, Exports.named(plugins, formats), common),
                follower.showsProgress());
    }

    /** Sees a job to its end. */
    interface Follower {
        Follower FOREGROUND = SolveJob::finish;

        /** Returns the command's exit code. */
        int follow(SolveJob job) throws InterruptedException;

        /** Throws if a new job may not save in this folder. */
        default void admit(Path folder) {}

        /** What the same job left in its folder when an earlier host ended. */
        default Optional<Solution> checkpoint(Path folder) {
            return Optional.empty();
        }

        default boolean showsProgress() {
            return true;
        }
    }
}
