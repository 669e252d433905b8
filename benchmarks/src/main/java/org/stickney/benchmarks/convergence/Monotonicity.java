package org.stickney.benchmarks.convergence;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.stickney.benchmarks.Markdown;
import org.stickney.benchmarks.Tables;
import org.stickney.benchmarks.families.Family;
import org.stickney.benchmarks.families.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks that relaxing a mission never makes its answer worse, which needs no witness. Exits with 1 if it does. */
@Command(name = "benchmarks/run monotonicity", showDefaultValues = true, sortOptions = false)
public final class Monotonicity implements Callable<Integer> {
    @Mixin
    final Seeds seeds = new Seeds();

    @Mixin
    final Tables tables = new Tables();

    @Option(
            names = "--write-missions",
            paramLabel = "FOLDER",
            description = "Writes each relaxed mission there, and solves nothing.")
    @Nullable
    Path folder;

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Monotonicity()).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Path into = folder;
        if (into != null) {
            seeds.run(
                    (problem, seed) -> Arrays.stream(Relaxation.values())
                            .flatMap(relaxation -> relaxation.apply(problem.mission(), seed).stream())
                            .map(relaxed -> MissionFiles.write(new Problem(relaxed, problem.witness()), into)
                                    .toString())
                            .toList(),
                    files -> files);
            return 0;
        }
        Map<Family, List<List<Comparison>>> results = seeds.run(
                (problem, seed) -> Comparison.of(problem.mission(), seed, seeds.limit()),
                comparisons -> comparisons.stream().map(Comparison::line).toList());
        StringBuilder table = new StringBuilder(
                Markdown.header("Family", "Seeds", "No worse with a wider bound", "No worse with `impulses`"));
        results.forEach((family, comparisons) -> table.append(Markdown.row(
                family.toString(),
                seeds.range(),
                tally(comparisons, Relaxation.WIDER),
                tally(comparisons, Relaxation.IMPULSES))));
        tables.publish("monotonicity", table.toString());
        return results.values().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .anyMatch(Comparison::worse)
                ? 1
                : 0;
    }

    private static String tally(List<List<Comparison>> comparisons, Relaxation relaxation) {
        List<Comparison> made = comparisons.stream()
                .flatMap(List::stream)
                .filter(comparison -> comparison.relaxation() == relaxation
                        && comparison.before().certified())
                .toList();
        return made.stream().filter(comparison -> !comparison.worse()).count() + " of " + made.size();
    }
}
