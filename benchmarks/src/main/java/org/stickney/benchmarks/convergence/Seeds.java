package org.stickney.benchmarks.convergence;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.stickney.benchmarks.Installed;
import org.stickney.benchmarks.families.Family;
import org.stickney.benchmarks.families.Problem;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose missions, and the run over them. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Seeds {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--families",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "rendezvous,planets,orbits,impulsive,tours,phasing,moon",
            description = "The kinds of mission.")
    private List<Family> families;

    @Option(names = "--first", paramLabel = "SEED", defaultValue = "0", description = "The first seed.")
    private long first;

    @Option(names = "--count", paramLabel = "N", defaultValue = "200", description = "Missions in each family.")
    private int count;

    @Option(names = "--time-limit", paramLabel = "SECONDS", defaultValue = "60", description = "For each solve.")
    private double limit;

    @Option(names = "--jobs", paramLabel = "N", description = "Missions solved at once, on one thread each.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--help",
            usageHelp = true,
            showDefaultValue = Visibility.NEVER,
            description = "Lists these options.")
    boolean help;

    Duration limit() {
        return Duration.ofNanos(Math.round(1e9 * limit));
    }

    String range() {
        return first + " to " + (first + count - 1);
    }

    /** Works on each problem and its seed, and prints the lines about each result in order, as soon as it can. */
    <T> Map<Family, List<T>> run(BiFunction<Problem, Long, T> work, Function<T, List<String>> lines)
            throws InterruptedException, ExecutionException {
        if (count < 1 || jobs < 1 || !(limit > 0)) {
            throw new ParameterException(spec.commandLine(), "--count, --jobs and --time-limit must be positive");
        }
        PrintWriter out = spec.commandLine().getOut();
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            Map<Family, List<Future<T>>> pending = new LinkedHashMap<>();
            for (Family family : families) {
                pending.computeIfAbsent(
                        family,
                        key -> LongStream.range(first, first + count)
                                .mapToObj(seed ->
                                        pool.submit(() -> work.apply(key.problem(Installed.TOOLKIT, seed), seed)))
                                .toList());
            }
            Map<Family, List<T>> results = new LinkedHashMap<>();
            for (Map.Entry<Family, List<Future<T>>> family : pending.entrySet()) {
                List<T> done = new ArrayList<>();
                for (Future<T> future : family.getValue()) {
                    T result = future.get();
                    lines.apply(result).forEach(out::println);
                    out.flush();
                    done.add(result);
                }
                results.put(family.getKey(), done);
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }
}
