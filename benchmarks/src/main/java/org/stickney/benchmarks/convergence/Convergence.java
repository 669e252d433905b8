package org.stickney.benchmarks.convergence;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.stickney.benchmarks.Markdown;
import org.stickney.benchmarks.Tables;
import org.stickney.benchmarks.families.Family;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a range of seeds of each family, and prints a line for each trial and then a table. */
@Command(name = "benchmarks/run convergence", showDefaultValues = true, sortOptions = false)
public final class Convergence implements Callable<Integer> {
    @Mixin
    final Seeds seeds = new Seeds();

    @Mixin
    final Tables tables = new Tables();

    @Option(
            names = "--write-missions",
            paramLabel = "FOLDER",
            description = "Writes each mission there with what is expected of it, and solves nothing.")
    @Nullable
    Path folder;

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Convergence()).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Path into = folder;
        if (into != null) {
            seeds.run((problem, seed) -> MissionFiles.write(problem, into), file -> List.of(file.toString()));
            return 0;
        }
        StringBuilder table = new StringBuilder(
                Markdown.header("Family", "Seeds", "Certified", "And within 1%", "Share", "Median time", "Worst time"));
        seeds.run(
                        (problem, seed) -> new Trial(problem, Answer.to(problem.mission(), seeds.limit())),
                        trial -> List.of(trial.line()))
                .forEach((family, trials) -> table.append(summary(family, trials)));
        tables.publish("convergence", table.toString());
        return 0;
    }

    /** The times are those of all the trials, whether they count or not. */
    private String summary(Family family, List<Trial> trials) {
        long certified =
                trials.stream().filter(trial -> trial.answer().certified()).count();
        long counted = trials.stream().filter(Trial::counts).count();
        DescriptiveStatistics times = new DescriptiveStatistics(
                trials.stream().mapToDouble(trial -> trial.answer().seconds()).toArray());
        return Markdown.row(
                family.toString(),
                seeds.range(),
                certified + " of " + trials.size(),
                counted + " of " + trials.size(),
                Markdown.figure(100.0 * counted / trials.size()) + "%",
                Markdown.time(times.getPercentile(50)),
                Markdown.time(times.getMax()));
    }
}
