package org.stickney.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.page.Series;
import org.stickney.api.study.Factor;
import org.stickney.common.Table;

/** The report of a sweep. Where a plot has no room for an axis, that axis has the value of the best case. */
final class SweepPage {
    private static final int MOST_CURVES = 7;
    private static final int MOST_POINTS = 2000;
    private static final int MOST_ROWS = 200;
    /** Heat maps are drawn for each pair among so many of the finest axes. */
    private static final int MAPPED_AXES = 3;

    private final Results results;
    private final Grid grid;
    private final int best;
    /** The axes that have more than one value, the finest first. */
    private final List<Integer> varied;
    /** The worth that the Pareto front weighs against time comes first, and time last. */
    private final List<Figure> figures = new ArrayList<>();

    private record Figure(String label, IntToDoubleFunction value) {}

    SweepPage(Results results) {
        this.results = results;
        grid = results.grid();
        best = results.best().orElse(0);
        varied = grid.finestFirst().stream()
                .filter(axis -> grid.length(axis) > 1)
                .toList();
        if (results.hasMass()) {
            figures.add(new Figure("final mass (kg)", results::mass));
        }
        figures.add(new Figure("delta-v (m/s)", results::deltaV));
        figures.add(new Figure("duration (d)", index -> results.duration(index) / Constants.JULIAN_DAY));
    }

    Page page() {
        List<Page.Section> sections = new ArrayList<>(List.of(overview()));
        if (results.best().isPresent()) {
            sections.add(
                    new Page.Section("Curves", varied.stream().map(this::curves).toList()));
            sections.add(new Page.Section("Heat maps", heatMaps()));
            sections.add(new Page.Section("Pareto front", pareto()));
        }
        sections.add(new Page.Section("Failures", failures()));
        sections.removeIf(section -> section.blocks().isEmpty());
        return new Page(
                results.study().name(),
                "A sweep of " + results.study().mission().getFileName()
                        + (results.estimates() == 0 ? "" : ". Its figures are estimates"),
                sections);
    }

    private Page.Section overview() {
        Block verdict = new Block.Text(
                SweepSummary.counts(results),
                results.failed().findAny().isPresent()
                        ? Block.Tone.BAD
                        : results.estimates() == 0 ? Block.Tone.GOOD : Block.Tone.PLAIN);
        if (results.best().isEmpty()) {
            return new Page.Section("Outcome", List.of(verdict));
        }
        List<Block.Fact> facts = new ArrayList<>();
        for (Figure figure : figures) {
            facts.add(new Block.Fact(figure.label(), Table.fixed(figure.value().applyAsDouble(best), 3)));
        }
        varied.forEach(axis -> facts.add(new Block.Fact(grid.axes().get(axis).path(), grid.value(best, axis))));
        facts.add(new Block.Fact("solution", CaseFiles.path(best)));
        return new Page.Section(
                results.estimates() == 0 ? "The best case" : "The best estimate",
                List.of(new Block.Facts(facts), verdict));
    }

    /** Each figure against one axis, with a curve for each of a few values of another. */
    private Block curves(int axis) {
        Optional<Integer> other = varied.stream().filter(each -> each != axis).findFirst();
        List<Integer> origins = other.map(across -> SweepSummary.spread(line(best, across), MOST_CURVES))
                .orElse(List.of(best));
        List<Block.Panel> panels = new ArrayList<>();
        for (Figure figure : figures) {
            List<Series> series = new ArrayList<>();
            for (int origin : origins) {
                List<Series.Point> points = SweepSummary.spread(line(origin, axis), MOST_POINTS).stream()
                        .map(index -> point(index, position(index, axis), figure))
                        .toList();
                series.add(new Series(
                        other.map(across -> grid.value(origin, across)).orElse(""),
                        grid.isNumeric(axis) ? Series.Style.LINE_AND_POINTS : Series.Style.POINTS,
                        points));
            }
            panels.add(new Block.Panel(new Axis(figure.label()), series));
        }
        String title = "Against " + grid.axes().get(axis).path()
                + other.map(across -> ", by " + grid.axes().get(across).path()).orElse("")
                + held(axis, other.orElse(axis));
        return new Block.Chart(title, scale(axis), panels, List.of());
    }

    private List<Block> heatMaps() {
        List<Block> maps = new ArrayList<>();
        for (int second = 1; second < Math.min(MAPPED_AXES, varied.size()); second++) {
            for (int first = 0; first < second; first++) {
                maps.add(heatMap(varied.get(first), varied.get(second)));
            }
        }
        return maps;
    }

    private Block heatMap(int x, int y) {
        List<Integer> cells =
                line(best, x).stream().flatMap(index -> line(index, y).stream()).toList();
        List<Block.Layer> layers = figures.stream()
                .map(figure -> new Block.Layer(
                        figure.label(),
                        cells.stream().map(figure.value()::applyAsDouble).toList()))
                .toList();
        Series.Point top = new Series.Point(position(best, x), position(best, y)).withNote("best");
        return new Block.HeatMap(
                "Over " + grid.axes().get(x).path() + " and "
                        + grid.axes().get(y).path() + held(x, y),
                scale(x),
                scale(y),
                line(best, x).stream().map(index -> position(index, x)).toList(),
                line(best, y).stream().map(index -> position(index, y)).toList(),
                layers,
                List.of(new Series("", Series.Style.LABELS, List.of(top))));
    }

    private List<Block> pareto() {
        Figure worth = figures.get(0);
        Figure time = figures.get(figures.size() - 1);
        Function<List<Integer>, List<Series.Point>> points = cases -> SweepSummary.spread(cases, MOST_POINTS).stream()
                .map(index -> point(index, time.value().applyAsDouble(index), worth))
                .toList();
        List<Series> series = List.of(
                new Series(
                        "cases",
                        Series.Style.POINTS,
                        points.apply(results.solved().boxed().toList())),
                new Series("Pareto front", Series.Style.LINE_AND_POINTS, points.apply(results.front())));
        return List.of(
                new Block.Chart(
                        "The best that each duration gives", new Axis(time.label()), new Axis(worth.label()), series),
                table(
                        results.front(),
                        "on the front",
                        SweepSummary.headings(grid),
                        index -> SweepSummary.cells(results, index)));
    }

    private List<Block> failures() {
        List<Integer> failed = results.failed().boxed().toList();
        Function<Integer, List<String>> cells = index -> List.of(
                label(index), results.row(index).status(), results.row(index).reason());
        return failed.isEmpty()
                ? List.of()
                : List.of(table(failed, "with no solution", List.of("case", "status", "reason"), cells));
    }

    private static Block table(
            List<Integer> cases, String what, List<String> headings, Function<Integer, List<String>> cells) {
        String title = cases.size() <= MOST_ROWS
                ? "The cases " + what
                : MOST_ROWS + " of the " + cases.size() + " cases " + what + "; " + Results.TABLE + " has them all";
        List<List<String>> rows =
                SweepSummary.spread(cases, MOST_ROWS).stream().map(cells).toList();
        List<Integer> filled = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        UnaryOperator<List<String>> narrow =
                row -> filled.stream().map(row::get).toList();
        return new Block.Table(
                title, narrow.apply(headings), rows.stream().map(narrow).toList());
    }

    /** The cases along an axis through one case, in rising order. */
    private List<Integer> line(int through, int axis) {
        return IntStream.range(0, grid.length(axis))
                .mapToObj(place -> grid.shifted(through, axis, place - grid.place(through, axis)))
                .sorted(Comparator.comparingDouble(index -> position(index, axis)))
                .toList();
    }

    private double position(int index, int axis) {
        return grid.isNumeric(axis) ? grid.number(index, axis) : grid.place(index, axis) + 1;
    }

    private Axis scale(int axis) {
        Factor factor = grid.axes().get(axis);
        if (!grid.isNumeric(axis)) {
            return new Axis(factor.path() + " (place in the list)");
        }
        return factor.unit().equals(Factor.DATE)
                ? new Axis(factor.path() + " (UTC)", Axis.Scale.DATE)
                : new Axis(ResultsCsv.title(factor));
    }

    private Series.Point point(int index, double x, Figure figure) {
        return new Series.Point(x, figure.value().applyAsDouble(index)).withNote(label(index));
    }

    private String label(int index) {
        return "case " + index + ": "
                + IntStream.range(0, grid.axes().size())
                        .mapToObj(axis -> grid.value(index, axis))
                        .collect(Collectors.joining(", "));
    }

    private String held(int one, int other) {
        return varied.stream()
                .filter(axis -> axis != one && axis != other)
                .map(axis -> "; " + grid.axes().get(axis).path() + " = " + grid.value(best, axis))
                .collect(Collectors.joining());
    }
}
