package org.stickney.sweeps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.utils.Constants;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.study.SweepResult;
import org.stickney.common.Table;

/** A finished sweep in brief. */
final class SweepSummary {
    private static final int MOST_ROWS = 40;

    private SweepSummary() {}

    /** Every case of a small study; of a large one, the best and some of the Pareto front. */
    static String text(Results results) {
        Grid grid = results.grid();
        boolean all = grid.size() <= MOST_ROWS;
        Table table = new Table();
        headings(grid).forEach(table::right);
        table.left("note");
        List<Integer> shown = all
                ? IntStream.range(0, grid.size()).boxed().toList()
                : Stream.concat(results.best().stream().boxed(), spread(results.front(), MOST_ROWS / 2).stream())
                        .distinct()
                        .toList();
        int best = results.best().orElse(-1);
        for (int index : shown) {
            Row row = results.row(index);
            String note = row.solved() ? (all ? "" : "Pareto front") : row.status() + ": " + row.reason();
            note = index == best ? "best" : note;
            note = row.isEstimate() ? Row.ESTIMATE + (note.isEmpty() ? "" : ", " + note) : note;
            table.row(Stream.concat(cells(results, index).stream(), Stream.of(note))
                    .toArray(String[]::new));
        }
        return (shown.isEmpty() ? "" : table + "\n") + counts(results) + "\n";
    }

    static String counts(Results results) {
        return results.solved().count() + " of " + results.grid().size()
                + (results.estimates() == 0 ? " cases certified: " : " cases estimated, and not certified: ")
                + results.warm()
                + " continued from a neighbour, " + results.improved() + " of those in the second pass."
                + versions(results);
    }

    private static String versions(Results results) {
        return results.versions().size() < 2
                ? ""
                : results.versions().entrySet().stream()
                        .map(version -> version.getValue() + " by version " + version.getKey())
                        .collect(Collectors.joining(", ", " Solved: ", "."));
    }

    /** At most so many, evenly spaced, with the first and the last. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) (i * (items.size() - 1L) / (most - 1))))
                        .toList();
    }

    static List<String> headings(Grid grid) {
        List<String> headings = new ArrayList<>(List.of("case"));
        grid.axes().forEach(axis -> headings.add(printable(axis.path())));
        headings.addAll(List.of("mass kg", "delta-v m/s", "days", "burns", "impulses"));
        return headings;
    }

    static List<String> cells(Results results, int index) {
        Row row = results.row(index);
        List<String> cells = new ArrayList<>(List.of(Integer.toString(index)));
        for (int axis = 0; axis < results.grid().axes().size(); axis++) {
            cells.add(printable(results.grid().value(index, axis)));
        }
        cells.addAll(List.of(
                figure(row.mass(), 3),
                figure(row.deltaV(), 2),
                figure(row.duration() / Constants.JULIAN_DAY, 3),
                row.burns() == 0 ? "" : Integer.toString(row.burns()),
                row.impulses() == 0 ? "" : Integer.toString(row.impulses())));
        return cells;
    }

    private static String figure(double value, int decimals) {
        return Double.isNaN(value) ? "" : Table.fixed(value, decimals);
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static SweepResult of(Results results) {
        int invalid = (int)
                results.failed().filter(index -> results.row(index).isInvalid()).count();
        return new SweepResult(
                new SweepResult.Counts(
                        results.grid().size(),
                        (int) results.solved().count() - results.estimates(),
                        results.estimates(),
                        (int) results.failed().count(),
                        invalid,
                        results.warm(),
                        results.improved()),
                results.versions(),
                results.best().stream()
                        .mapToObj(index -> solved(results, index))
                        .findFirst(),
                results.front().stream().map(index -> solved(results, index)).toList(),
                results.failed().mapToObj(index -> results.row(index).reason()).findFirst(),
                text(results));
    }

    private static SweepResult.Case solved(Results results, int index) {
        Grid grid = results.grid();
        Map<String, String> values = new LinkedHashMap<>();
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            values.put(grid.axes().get(axis).path(), grid.value(index, axis));
        }
        Row row = results.row(index);
        OptionalDouble mass = Double.isNaN(row.mass()) ? OptionalDouble.empty() : OptionalDouble.of(row.mass());
        return new SweepResult.Case(
                index,
                Status.valueOf(row.status().toUpperCase(Locale.ROOT)),
                values,
                new Solution.Totals(mass, row.deltaV(), row.duration()),
                CaseFiles.path(index),
                results.solvedBy(index));
    }
}
