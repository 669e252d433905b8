package org.stickney.benchmarks.qso;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stickney.api.ClassPath;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;
import org.stickney.benchmarks.Markdown;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the table of {@code benchmarks/run qso}. */
@Command(
        name = "benchmarks/run qso",
        mixinStandardHelpOptions = true,
        description = "Designs the orbits of Tuchin's tables, and fails if one deviates 1%% more than his.")
public final class TuchinTable implements Callable<Integer> {
    static final double ALLOWED_RATIO = 1.01;

    @Option(names = "--revolutions", description = "The span; ${DEFAULT-VALUE} by default.")
    int revolutions = 10_000;

    @Option(names = "--every", description = "Take every so many rows; all by default.")
    int every = 1;

    public static void main(String[] args) {
        System.exit(new CommandLine(new TuchinTable()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        QuasiSatelliteDesigner designer = ClassPath.preferred(QuasiSatelliteDesigner.class);
        List<Row> rows = Row.all();
        Map<Double, List<Row>> byDistance = IntStream.range(0, rows.size())
                .filter(i -> i % Math.max(1, every) == 0)
                .mapToObj(rows::get)
                .collect(Collectors.groupingBy(row -> row.point().q1(), LinkedHashMap::new, Collectors.toList()));
        System.out.print(Markdown.header(
                "Q1",
                "Rows",
                "Within 1%",
                "Deviation over the row's",
                "Ring width",
                "Loops less 1",
                "Greatest error",
                "Longest design"));
        List<Row.Contest> all = new ArrayList<>();
        byDistance.forEach((q1, group) -> {
            List<Row.Contest> contests = group.stream()
                    .map(row -> row.contest(designer, revolutions))
                    .toList();
            System.out.print(line(q1.toString(), contests));
            all.addAll(contests);
        });
        System.out.print(line("all", all));
        return passed(all) == all.size() ? 0 : 1;
    }

    private static long passed(List<Row.Contest> contests) {
        return contests.stream()
                .filter(contest -> contest.ratio() <= ALLOWED_RATIO)
                .count();
    }

    private static String line(String title, List<Row.Contest> contests) {
        return Markdown.row(
                title,
                Integer.toString(contests.size()),
                Long.toString(passed(contests)),
                range(contests, Row.Contest::ratio),
                range(contests, contest -> contest.orbit().ringWidth()),
                range(contests, contest -> contest.orbit().loopsPerRevolution() - 1),
                Markdown.figure(100
                                * contests.stream()
                                        .mapToDouble(Row.Contest::error)
                                        .max()
                                        .orElseThrow()) + "%",
                Markdown.time(contests.stream()
                        .mapToDouble(Row.Contest::seconds)
                        .max()
                        .orElseThrow()));
    }

    private static String range(List<Row.Contest> contests, ToDoubleFunction<Row.Contest> figure) {
        DoubleSummaryStatistics values = contests.stream().mapToDouble(figure).summaryStatistics();
        return String.format(Locale.ROOT, "%.3f to %.3f", values.getMin(), values.getMax());
    }
}
