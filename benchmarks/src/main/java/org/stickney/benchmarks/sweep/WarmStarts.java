package org.stickney.benchmarks.sweep;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;
import org.stickney.api.study.StudyReader;
import org.stickney.benchmarks.Installed;
import org.stickney.benchmarks.Markdown;

/**
 * The CPU time of warm cases beside that of the same cases started cold, in turn on one thread of a warm JVM. Both
 * include the certificate and writing the solution. A warm case also pays for reading its guess, and for a cold start
 * if the guess fails.
 */
public final class WarmStarts {
    private static final int WARM_UP_SECONDS = 8;
    /** As in a chain of the usual length. */
    private static final int WARM_PER_COLD = 15;

    private final MissionReader missions = ClassPath.named(MissionReader.class, "yaml");
    private final SolutionReader reader = ClassPath.named(SolutionReader.class, "json");
    private final SolutionWriter writer = ClassPath.named(SolutionWriter.class, "json");
    private final SolveOptions plain = SolveOptions.defaults().withThreads(1);
    private final Path scratch;

    private WarmStarts(Path scratch) {
        this.scratch = scratch;
    }

    /** Takes study files, relative to the project's root; by default the two examples. */
    public static void main(String[] args) throws IOException {
        List<String> files = args.length > 0
                ? List.of(args)
                : List.of("examples/studies/mass-against-thrust.yaml", "examples/studies/launch-period.yaml");
        Path scratch = Files.createTempFile("stickney-guess-", ".json");
        try {
            System.out.print(Markdown.header("Study", "Cases", "Cold", "Warm", "Ratio of means", "Ratio of medians"));
            for (String file : files) {
                Study study = ClassPath.named(StudyReader.class, "yaml")
                        .read(Path.of("..").resolve(file));
                System.out.print(new WarmStarts(scratch).measure(study));
            }
        } finally {
            Files.delete(scratch);
        }
    }

    /** Along the study's longest axis, outwards from the middle as a chain goes, with the others at their middles. */
    private String measure(Study study) throws IOException {
        Factor axis = Collections.max(
                study.axes(), Comparator.comparingInt(each -> each.values().size()));
        int middle = axis.values().size() / 2;
        Solution seed = Installed.solve(mission(study, axis, middle), plain);
        for (double until = cpuSeconds() + WARM_UP_SECONDS; cpuSeconds() < until; ) {
            byte[] guess = save(Installed.solve(seed.mission(), plain));
            for (int i = 0; i < WARM_PER_COLD; i++) {
                warm(mission(study, axis, middle - 1), guess);
            }
        }
        List<Double> cold = new ArrayList<>();
        List<Double> warm = new ArrayList<>();
        for (int way : new int[] {1, -1}) {
            byte[] guess = save(seed);
            for (int place = middle + way; place >= 0 && place < axis.values().size(); place += way) {
                Mission mission = mission(study, axis, place);
                double start = cpuSeconds();
                Solution solution = Installed.solve(mission, plain);
                save(solution);
                if (solution.status() != Status.OPTIMAL) {
                    break;
                }
                double between = cpuSeconds();
                guess = warm(mission, guess);
                warm.add(cpuSeconds() - between);
                cold.add(between - start);
            }
        }
        return Markdown.row(
                study.name(),
                Integer.toString(warm.size()),
                Markdown.time(mean(cold)),
                Markdown.time(mean(warm)),
                Markdown.figure(mean(cold) / mean(warm)),
                Markdown.figure(median(cold) / median(warm)));
    }

    private byte[] warm(Mission mission, byte[] guess) throws IOException {
        return save(Installed.solve(mission, plain.withGuess(reader.read(Files.write(scratch, guess)))));
    }

    private byte[] save(Solution solution) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(solution, bytes);
        return bytes.toByteArray();
    }

    private Mission mission(Study study, Factor axis, int place) {
        List<String> overrides = Stream.concat(study.fixed().stream(), study.axes().stream())
                .map(each -> each.path() + "="
                        + each.values()
                                .get(each.equals(axis) ? place : each.values().size() / 2))
                .toList();
        return missions.read(study.mission(), overrides).mission();
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    private static double mean(List<Double> times) {
        return times.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    private static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }
}
