package org.stickney.host.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.optimizer.Until;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;
import org.stickney.api.study.StudyReader;
import org.stickney.common.MissionFiles;
import org.stickney.common.OutputFolder;
import org.stickney.common.Providers;
import org.stickney.sweeps.Grid;
import org.stickney.sweeps.Identity;
import org.stickney.sweeps.Journal;
import org.stickney.sweeps.Ledger;
import org.stickney.sweeps.LocalRunner;
import org.stickney.sweeps.Missions;
import org.stickney.sweeps.Progress;
import org.stickney.sweeps.Results;
import org.stickney.sweeps.Runner;
import org.stickney.sweeps.Sweep;
import org.stickney.sweeps.Upgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Solve a mission over ranges of its values, and tabulate and chart the results.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stickney sweep examples/studies/mass-against-thrust.yaml",
            "  stickney sweep study.yaml --time-limit 60s --master spark://head:7077",
            "",
            "After any interruption or upgrade, the same command goes on where it stopped."
        })
final class SweepCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "STUDY", description = "A study file, in YAML or JSON.")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to save; out/<study file's name> by default.")
    @Nullable
    Path out;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a value of the mission in every case. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--restart", description = "Discard the results in the output folder, and begin again.")
    boolean restart;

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
            description = "Give up each solve after this long, as in 60s or 5min.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Chains solved at once; one for each core by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--master", paramLabel = "URL", description = "Solve on Apache Spark, as at spark://head:7077.")
    @Nullable
    String master;

    @Mixin
    ProviderOptions providers = new ProviderOptions();

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    SweepCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        long start = System.nanoTime();
        Plugins plugins = context.plugins();
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1");
        }
        if (master != null && plugins.cluster().isEmpty()) {
            throw new InputException("--master needs the cluster module, which this installation lacks;"
                    + " docs/cluster.md tells how to build it and give it to spark-submit");
        }
        common.installInto(plugins);
        Study study = study(plugins);
        Map<String, String> ids = providers.ids();
        SweepSetup setup = SweepSetup.chosen(plugins, ids, ephemeris, timeLimit, until, common.folder);
        Path folder = out != null ? out : MissionFiles.outputFolder(file);
        Progress progress = new Progress(context.err(), () -> (System.nanoTime() - start) / 1e9);
        try {
            return sweep(study, setup, folder, progress);
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException("cannot keep the sweep in " + folder + ": " + cause.getMessage(), e);
        }
    }

    /** The command line's overrides win over the study's, but not over what it varies. */
    private Study study(Plugins plugins) {
        List<StudyReader> readers = plugins.all(StudyReader.class);
        Study study = readers.stream()
                .filter(reader -> reader.accepts(file))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file + ": no reader takes a study of this name; installed: " + Providers.ids(readers)))
                .read(file);
        List<Factor> fixed = new ArrayList<>(study.fixed());
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            if (parts.length < 2) {
                throw new InputException("--set " + override + ": expected PATH=VALUE, as in 'mass=1200 kg'");
            }
            if (study.axes().stream().anyMatch(axis -> axis.path().equalsIgnoreCase(parts[0].strip()))) {
                throw new InputException("--set " + override + ": the study varies this value");
            }
            fixed.add(new Factor(parts[0], List.of(parts[1]), List.of(), "", "--set"));
        }
        return new Study(study.name(), study.mission(), fixed, study.axes(), study.chain());
    }

    private int sweep(Study study, SweepSetup setup, Path folder, Progress progress)
            throws IOException, InterruptedException {
        SweepOutput output = new SweepOutput(context, OutputFolder.open(folder), common.json);
        int cases = new Grid(study.axes()).size();
        progress.reading(cases);
        Runnable kernelWatch = setup.kernelWatch();
        Missions.Source source = changes ->
                MissionFiles.read(setup.plugins(), study.mission(), changes).mission();
        try (Journal journal = new Journal(folder);
                Missions missions = new Missions(study, source, setup.documents(), folder)) {
            Identity identity = setup.identity(study, missions);
            journal.open(identity, restart);
            new Upgrade(missions, setup.documents(), setup::objection, progress, threads)
                    .bringUp(journal, folder, identity);
            Ledger ledger = new Ledger(journal, folder, cases);
            output.warn(missions, ledger);
            Thread interrupted = new Thread(() -> output.interrupted(study, ledger), "stickney-interrupted");
            Runtime.getRuntime().addShutdownHook(interrupted);
            try {
                new Sweep(study, missions, ledger, progress, kernelWatch).run(runner(setup));
            } finally {
                ledger.seal();
                Interruption.release(interrupted);
            }
            return output.deliver(new Results(study, ledger));
        }
    }

    /** Connects on first use, so that a sweep with nothing left to solve needs no cluster. */
    private Supplier<Runner> runner(SweepSetup setup) {
        AtomicReference<@Nullable Runner> made = new AtomicReference<>();
        return () -> Objects.requireNonNull(made.updateAndGet(known -> known != null
                ? known
                : setup.plugins()
                        .cluster()
                        .map(cluster -> cluster.connect(setup.settings(), setup.files()))
                        .orElseGet(() -> new LocalRunner(setup.solver(), threads))));
    }
}
