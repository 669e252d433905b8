package org.stickney.formats.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.page.Series;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;

/** A scan as a page: a heat map for each leg, and the minima. */
public final class PorkchopPage {
    /** A finer grid is thinned, to keep the page to some megabytes. */
    private static final int MOST_CELLS = 250_000;

    private static final int MARKED = 20;

    private PorkchopPage() {}

    public static Page of(Scan scan) {
        List<Page.Section> sections = new ArrayList<>(List.of(new Page.Section("Summary", summary(scan))));
        for (int leg = 0; leg < scan.porkchops().size(); leg++) {
            Porkchop porkchop = scan.porkchops().get(leg);
            sections.add(new Page.Section(
                    "Leg " + (leg + 1) + ": " + porkchop.from() + " to " + porkchop.to(), leg(scan, leg)));
        }
        if (!scan.minima().isEmpty()) {
            sections.add(new Page.Section("Minima", List.of(minima(scan))));
        }
        return new Page(scan.name(), "Conic arcs about " + scan.centre(), sections);
    }

    private static List<Block> summary(Scan scan) {
        List<Block> blocks = new ArrayList<>();
        if (scan.minima().isEmpty()) {
            blocks.add(new Block.Text("The scan found no minimum.", Block.Tone.BAD));
        } else {
            Minimum best = scan.minima().get(0);
            blocks.add(new Block.Facts(List.of(
                    new Block.Fact("Least delta-v", fixed(best.deltaV() / Cells.KM, 5) + " km/s"),
                    new Block.Fact("Departure, UTC", date(best.legs().get(0).departure())),
                    new Block.Fact("Window", window(best) + " d"),
                    new Block.Fact(
                            "Minima listed", Integer.toString(scan.minima().size())))));
        }
        scan.notes().forEach(note -> blocks.add(new Block.Text(note)));
        return blocks;
    }

    private static List<Block> leg(Scan scan, int leg) {
        Porkchop porkchop = scan.porkchops().get(leg);
        Grid grid = Grid.of(porkchop);
        List<Series.Point> marks = new ArrayList<>();
        for (Minimum minimum :
                scan.minima().subList(0, Math.min(MARKED, scan.minima().size()))) {
            Transfer arc = minimum.legs().get(leg);
            marks.add(new Series.Point(arc.departure(), arc.duration() / Cells.DAY)
                    .withNote(Integer.toString(marks.size() + 1)));
        }
        Block map = new Block.HeatMap(
                "The arc of least delta-v, at a step of "
                        + Cells.number(grid.stride() * porkchop.departures().step() / Cells.DAY, 4) + " d",
                new Axis("departure (UTC)", Axis.Scale.DATE),
                new Axis("flight time (d)"),
                grid.centres(porkchop.departures(), 1),
                grid.centres(porkchop.durations(), Cells.DAY),
                List.of(
                        grid.costs("delta-v of this leg (km/s)", arc -> arc.deltaV() / Cells.KM),
                        grid.costs("departure C3 (km\u00b2/s\u00b2)", arc -> arc.c3() / (Cells.KM * Cells.KM)),
                        grid.costs("arrival speed (km/s)", arc -> arc.arrivalSpeed() / Cells.KM),
                        new Block.Layer("whole revolutions", grid.values(Transfer::revolutions)),
                        new Block.Layer(
                                "departure declination (deg)", grid.values(arc -> Math.toDegrees(arc.declination()))),
                        new Block.Layer("type (1 is I)", grid.values(Transfer::type))),
                List.of(new Series("minima of the mission, by rank", Series.Style.LABELS, marks)));
        return List.of(map, new Block.Text("Grey is beyond the colour scale, and white has no arc."));
    }

    private static Block minima(Scan scan) {
        List<String> headings = new ArrayList<>(List.of("rank", "delta-v km/s"));
        for (int leg = 1; leg <= scan.porkchops().size(); leg++) {
            headings.addAll(List.of(
                    "leg " + leg + " leaves", "days", "revs", "type", "C3 km2/s2", "decl. deg", "arrives km/s"));
        }
        headings.addAll(List.of("window d", "2nd order", "active bounds"));
        List<List<String>> rows = new ArrayList<>();
        for (Minimum minimum : scan.minima()) {
            List<String> row =
                    new ArrayList<>(List.of(Integer.toString(rows.size() + 1), fixed(minimum.deltaV() / Cells.KM, 5)));
            for (Transfer arc : minimum.legs()) {
                row.addAll(List.of(
                        date(arc.departure()).substring(0, 10),
                        fixed(arc.duration() / Cells.DAY, 1),
                        Integer.toString(arc.revolutions()),
                        Cells.type(arc),
                        fixed(arc.c3() / (Cells.KM * Cells.KM), 2),
                        Double.isNaN(arc.declination()) ? "" : fixed(Math.toDegrees(arc.declination()), 1),
                        fixed(arc.arrivalSpeed() / Cells.KM, 3)));
            }
            row.add(window(minimum));
            row.add(Cells.word(minimum.secondOrder()));
            row.add(minimum.activeBounds().stream()
                    .map(bound -> bound.path().replaceFirst("^timeline\\.", ""))
                    .collect(Collectors.joining(" ")));
            rows.add(row);
        }
        return new Block.Table("", headings, rows);
    }

    private static String window(Minimum minimum) {
        return fixed((minimum.window().max() - minimum.window().min()) / Cells.DAY, 1);
    }

    /** To the nearest minute. */
    private static String date(double time) {
        return Cells.utc(time + 30).substring(0, 16).replace('T', ' ');
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /**
     * The cheapest arc at every {@code stride}-th departure and flight time.
     *
     * @param arcs by the index of their cell
     */
    private record Grid(int stride, int cells, Map<Integer, Transfer> arcs) {
        static Grid of(Porkchop porkchop) {
            int stride = 1;
            while ((long) count(porkchop.departures(), stride) * count(porkchop.durations(), stride) > MOST_CELLS) {
                stride++;
            }
            int rows = count(porkchop.durations(), stride);
            Map<Integer, Transfer> arcs = new HashMap<>();
            for (Transfer arc : porkchop.transfers()) {
                int column = porkchop.departures().index(arc.departure());
                int row = porkchop.durations().index(arc.duration());
                if (column % stride == 0 && row % stride == 0) {
                    arcs.merge(
                            column / stride * rows + row / stride,
                            arc,
                            (one, other) -> other.deltaV() < one.deltaV() ? other : one);
                }
            }
            return new Grid(stride, count(porkchop.departures(), stride) * rows, arcs);
        }

        private static int count(Porkchop.Axis axis, int stride) {
            return (axis.count() + stride - 1) / stride;
        }

        List<Double> centres(Porkchop.Axis axis, double unit) {
            return IntStream.range(0, count(axis, stride))
                    .mapToObj(index -> axis.value(index * stride) / unit)
                    .toList();
        }

        List<Double> values(ToDoubleFunction<Transfer> quantity) {
            List<Double> values = new ArrayList<>(Collections.nCopies(cells, Double.NaN));
            arcs.forEach((cell, arc) -> values.set(cell, quantity.applyAsDouble(arc)));
            return values;
        }

        /** The colours are spent on the cheaper part, where the valleys are. */
        Block.Layer costs(String label, ToDoubleFunction<Transfer> quantity) {
            double[] sorted =
                    arcs.values().stream().mapToDouble(quantity).sorted().toArray();
            double ceiling = sorted.length < 200 ? Double.POSITIVE_INFINITY : sorted[2 * sorted.length / 5];
            return new Block.Layer(label, values(quantity), ceiling);
        }
    }
}
