package org.stickney.benchmarks.speed;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.stickney.benchmarks.Markdown;
import org.stickney.benchmarks.Tables;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs each JMH benchmark in a JVM of its own. JMH reports to standard error, and the tables go to standard output. */
@Command(name = "benchmarks/run speed")
public final class Speed implements Callable<Integer> {
    @Option(names = "--quick", description = "Only checks that each benchmark runs; the times mean nothing.")
    boolean quick;

    @Mixin
    final Tables tables = new Tables();

    @Option(names = "--help", usageHelp = true, description = "Lists these options.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Speed()).execute(args));
    }

    @Override
    public Integer call() throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        if (quick) {
            options.warmupIterations(0).measurementIterations(1).measurementTime(TimeValue.milliseconds(1));
        }
        Collection<RunResult> results = new Runner(
                        options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run();

        tables.publish(
                "orekit",
                Markdown.header("Work", "Stickney", "Orekit", "Ratio", "Stickney allocates", "Orekit allocates")
                        + besideOrekit(results, SolveBenchmark.class, "Solve `" + SolveBenchmark.MISSION + "`")
                        + besideOrekit(results, PropagationBenchmark.class, "Propagate state and costate")
                        + besideOrekit(results, LambertBenchmark.class, "Lambert's problem"));
        StringBuilder threads = new StringBuilder(Markdown.header("Mission", "One thread", "Two threads", "Ratio"));
        for (String example : List.of(ThreadsBenchmark.SEARCH, ThreadsBenchmark.SEGMENTS)) {
            double one = seconds(onThreads(results, example, "1"));
            double two = seconds(onThreads(results, example, "2"));
            threads.append(Markdown.row(
                    "`" + example + "`", Markdown.time(one), Markdown.time(two), Markdown.figure(one / two)));
        }
        tables.publish("threads", threads.toString());
        return 0;
    }

    private static String besideOrekit(Collection<RunResult> results, Class<?> benchmark, String work) {
        RunResult stickney = named(results, benchmark.getName() + ".stickney");
        RunResult orekit = named(results, benchmark.getName() + ".orekit");
        return Markdown.row(
                work,
                Markdown.time(seconds(stickney)),
                Markdown.time(seconds(orekit)),
                Markdown.figure(seconds(orekit) / seconds(stickney)),
                allocated(stickney),
                allocated(orekit));
    }

    private static RunResult named(Collection<RunResult> results, String method) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().equals(method))
                .findFirst()
                .orElseThrow();
    }

    private static RunResult onThreads(Collection<RunResult> results, String example, String threads) {
        return results.stream()
                .filter(result -> example.equals(result.getParams().getParam("example"))
                        && threads.equals(result.getParams().getParam("threads")))
                .findFirst()
                .orElseThrow();
    }

    private static double seconds(RunResult result) {
        return 1e-9 * result.getPrimaryResult().getScore();
    }

    private static String allocated(RunResult result) {
        double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        if (bytes < 1e3) {
            return Math.round(bytes) + " B";
        }
        return bytes < 1e6 ? Markdown.figure(bytes / 1e3) + " kB" : Markdown.figure(bytes / 1e6) + " MB";
    }
}
