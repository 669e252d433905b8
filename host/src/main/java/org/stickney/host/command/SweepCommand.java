package org.stickney.host.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.optimizer.Until;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;
import org.stickney.api.study.StudyReader;
import org.stickney.api.study.SweepRequest;
import org.stickney.api.study.SweepResult;
import org.stickney.common.MissionFiles;
import org.stickney.common.Providers;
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
    public Integer call() throws InterruptedException, IOException {
        Plugins plugins = context.plugins();
        if (master != null && !plugins.hasCluster()) {
            throw new InputException("--master needs the cluster module, which this installation lacks;"
                    + " docs/cluster.md tells how to build it and give it to spark-submit");
        }
        common.installInto(plugins);
        Study study = study(plugins);
        Map<String, String> ids = providers.ids();
        Optional.ofNullable(ephemeris.id).ifPresent(id -> ids.put("ephemeris", id));
        SweepResult result = run(new SweepRequest(
                study,
                out != null ? out : MissionFiles.outputFolder(file),
                ids,
                ephemeris.kernels,
                threads,
                Optional.ofNullable(timeLimit),
                Optional.ofNullable(until),
                restart,
                context.err()::println));
        if (common.json) {
            context.printJson(json -> SweepJson.write(study, result, json));
        } else {
            context.out().print(result.text());
        }
        if (result.best().isPresent()) {
            return Exit.DONE;
        }
        context.error("no case has a certified solution. Case 0: "
                + result.firstFailure().orElse(""));
        return result.counts().invalid() == result.counts().cases() ? Exit.BAD_INPUT : Exit.NOT_CERTIFIED;
    }

    private SweepResult run(SweepRequest request) throws InterruptedException {
        Interruption interruption = new Interruption(Thread.currentThread()::interrupt, "the sweep's table");
        try {
            return context.plugins().sweeps().run(request);
        } catch (InterruptedException e) {
            context.error("interrupted; the same command goes on from here");
            throw e;
        } finally {
            interruption.release();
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
}
