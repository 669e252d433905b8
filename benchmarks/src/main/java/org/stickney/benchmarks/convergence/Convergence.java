package org.stickney.benchmarks.convergence;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.stickney.benchmarks.Markdown;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves a range of seeds of each family, and prints each failure and then a table. */
@Command(name = "benchmarks/run convergence", showDefaultValues = true, sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Convergence implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--families",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "rendezvous,planets,orbits,impulsive",
            description = "The kinds of mission.")
    private List<Family> families;

    @Option(names = "--first", paramLabel = "SEED", defaultValue = "0", description = "The first seed.")
    private long first;

    @Option(names = "--count", paramLabel = "N", defaultValue = "200", description = "Missions in each family.")
    private int count;

    @Option(names = "--time-limit", paramLabel = "SECONDS", defaultValue = "60", description = "For each mission.")
    private double limit;

    @Option(names = "--jobs", paramLabel = "N", description = "Missions solved at once, on one thread each.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--help",
            usageHelp = true,
            showDefaultValue = Visibility.NEVER,
            description = "Lists these options.")
    boolean help;

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Convergence()).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (count < 1 || jobs < 1 || !(limit > 0)) {
            throw new ParameterException(spec.commandLine(), "--count, --jobs and --time-limit must be positive");
        }
        PrintWriter out = spec.commandLine().getOut();
        StringBuilder table = new StringBuilder(
                Markdown.header("Family", "Seeds", "Certified", "Share", "Median time", "Worst time"));
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<List<Future<Trial>>> pending =
                    families.stream().map(family -> submit(family, pool)).toList();
            for (List<Future<Trial>> family : pending) {
                List<Trial> trials = new ArrayList<>();
                for (Future<Trial> future : family) {
                    Trial trial = future.get();
                    trial.failure()
                            .ifPresent(reason -> out.println("- " + name(trial) + " " + trial.seed() + ", after "
                                    + Markdown.time(trial.seconds()) + ": " + reason));
                    out.flush();
                    trials.add(trial);
                }
                table.append(summary(trials));
            }
        } finally {
            pool.shutdownNow();
        }
        out.print("\n" + table);
        out.flush();
        return 0;
    }

    private List<Future<Trial>> submit(Family family, ExecutorService pool) {
        Duration allowed = Duration.ofNanos(Math.round(1e9 * limit));
        List<Future<Trial>> trials = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long seed = first + i;
            trials.add(pool.submit(() -> Trial.run(family, seed, allowed)));
        }
        return trials;
    }

    /** The times are those of all the trials, certified or not. */
    private String summary(List<Trial> trials) {
        long certified = trials.stream().filter(Trial::certified).count();
        DescriptiveStatistics times = new DescriptiveStatistics(
                trials.stream().mapToDouble(Trial::seconds).toArray());
        return Markdown.row(
                name(trials.get(0)),
                first + " to " + (first + count - 1),
                certified + " of " + count,
                Markdown.figure(100.0 * certified / count) + "%",
                Markdown.time(times.getPercentile(50)),
                Markdown.time(times.getMax()));
    }

    private static String name(Trial trial) {
        return trial.family().name().toLowerCase(Locale.ROOT);
    }
}
