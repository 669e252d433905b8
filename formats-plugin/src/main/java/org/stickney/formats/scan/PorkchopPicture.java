package org.stickney.formats.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;

/** One leg's delta-v, C3 and arrival speed as filled contours over departure date and flight time. */
public final class PorkchopPicture {
    private static final int WIDTH = 1240;
    private static final int LEFT = 70;
    private static final int PLOT_WIDTH = 1060;
    private static final int PLOT_HEIGHT = 380;
    private static final int PANEL = PLOT_HEIGHT + 84;
    private static final int LINE = 17;
    private static final int NOTE_LENGTH = 160;
    private static final int MARKED = 40;

    /** Light to dark, so that the order survives in grey and for colour-blind readers. */
    private static final List<String> COLOURS = List.of(
            "#fff7a8", "#f5e54b", "#c2df4a", "#86d35f", "#4fc178", "#2fa88a", "#2b8c90", "#35708f", "#41548a",
            "#47387a");

    private static final String BEYOND = "#e4e4e8";

    private final Scan scan;
    private final int leg;
    private final Porkchop porkchop;
    private final Svg svg;
    private final List<Transfer> cheapest;
    private double top;

    private PorkchopPicture(Scan scan, int leg) {
        this.scan = scan;
        this.leg = leg;
        porkchop = scan.porkchops().get(leg);
        cheapest = cheapest(porkchop.transfers());
        List<String> lines = new ArrayList<>(
                List.of(
                        "Leg " + (leg + 1) + " of " + scan.porkchops().size() + ": " + porkchop.from() + " to "
                                + porkchop.to()
                                + ", about " + scan.centre() + ". Step "
                                + Cells.number(porkchop.departures().step() / Cells.DAY, 4)
                                + " d. Each point shows its arc of least delta-v; dashes enclose arcs with whole revolutions.",
                        "Dots mark this leg in the mission's best minima, by rank; a hollow one lies on a bound. White has no arc."));
        for (String note : scan.notes()) {
            Pattern.compile("\\S.{0," + NOTE_LENGTH + "}(?= |$)")
                    .matcher(note)
                    .results()
                    .forEach(line -> lines.add(line.group()));
        }
        svg = new Svg(WIDTH, 50 + LINE * lines.size() + 3 * PANEL, scan.name());
        top = 32;
        svg.text(LEFT, top, "font-size='18' font-weight='bold'", scan.name());
        top += 4;
        for (String line : lines) {
            top += LINE;
            svg.text(LEFT, top, "fill='#444'", line);
        }
        top += 40;
    }

    /** The picture of one leg, counted from 0. */
    public static String draw(Scan scan, int leg) {
        PorkchopPicture picture = new PorkchopPicture(scan, leg);
        StringBuilder turns = picture.outline(new Contours(picture.field(arc -> -arc.revolutions())).below(-0.5), true);
        picture.panel("Delta-v of this leg", "km/s", arc -> arc.deltaV() / Cells.KM, turns);
        picture.panel("Departure C3", "km\u00b2/s\u00b2", arc -> arc.c3() / (Cells.KM * Cells.KM), turns);
        picture.panel("Arrival speed", "km/s", arc -> arc.arrivalSpeed() / Cells.KM, turns);
        return picture.svg.finish();
    }

    private static List<Transfer> cheapest(List<Transfer> transfers) {
        List<Transfer> kept = new ArrayList<>();
        for (Transfer arc : transfers) {
            Transfer last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || last.departure() != arc.departure() || last.duration() != arc.duration()) {
                kept.add(arc);
            } else if (arc.deltaV() < last.deltaV()) {
                kept.set(kept.size() - 1, arc);
            }
        }
        return kept;
    }

    private double[][] field(ToDoubleFunction<Transfer> quantity) {
        double[][] values =
                new double[porkchop.departures().count()][porkchop.durations().count()];
        for (double[] column : values) {
            Arrays.fill(column, Double.POSITIVE_INFINITY);
        }
        for (Transfer arc : cheapest) {
            values[porkchop.departures().index(arc.departure())][
                            porkchop.durations().index(arc.duration())] =
                    quantity.applyAsDouble(arc);
        }
        return values;
    }

    private void panel(String title, String unit, ToDoubleFunction<Transfer> quantity, CharSequence turns) {
        svg.text(LEFT, top - 8, "font-size='14' font-weight='bold'", title + ", " + unit);
        String place = " transform='translate(" + LEFT + " " + Cells.number(top, 1) + ")'";
        double[] sorted = cheapest.stream().mapToDouble(quantity).sorted().toArray();
        if (sorted.length > 0) {
            double[] levels = Ticks.levels(sorted);
            Contours contours = new Contours(field(quantity));
            svg.path(
                    outline(contours.below(Double.MAX_VALUE), false),
                    "fill-rule='evenodd' fill='" + BEYOND + "'" + place);
            for (int band = levels.length - 1; band >= 0; band--) {
                svg.path(
                        outline(contours.below(levels[band]), false),
                        "fill-rule='evenodd' stroke='#333' stroke-width='0.3' fill='" + COLOURS.get(band) + "'"
                                + place);
            }
            scale(levels, sorted[0], unit);
        }
        svg.path(turns, "fill='none' stroke='black' stroke-width='0.8' stroke-dasharray='3 3'" + place);
        axes();
        marks();
        top += PANEL;
    }

    /** In the plot's own coordinates. An open outline leaves out the edges of the data. */
    private StringBuilder outline(List<List<Contours.Vertex>> loops, boolean open) {
        StringBuilder data = new StringBuilder();
        for (List<Contours.Vertex> loop : loops) {
            boolean drawing = false;
            for (Contours.Vertex vertex : loop) {
                boolean shown = !open || vertex.onLevel();
                if (shown) {
                    data.append(drawing ? 'L' : 'M');
                    Cells.append(data, across(vertex.column()), 1).append(' ');
                    Cells.append(data, down(vertex.row()), 1);
                }
                drawing = shown;
            }
            data.append(open ? "" : "Z");
        }
        return data;
    }

    private void scale(double[] levels, double least, String unit) {
        double x = LEFT + PLOT_WIDTH + 16;
        double height = PLOT_HEIGHT / (levels.length + 1.0);
        svg.text(x, top - 8, "", unit);
        for (int band = 0; band <= levels.length; band++) {
            double bottom = top + PLOT_HEIGHT - band * height;
            String colour = band < levels.length ? COLOURS.get(band) : BEYOND;
            svg.rectangle(x, bottom - height, 20, height, "stroke='#333' stroke-width='0.5' fill='" + colour + "'");
            svg.text(x + 26, bottom + 4, "", band == 0 ? Cells.number(least, 3) : Cells.number(levels[band - 1], 8));
        }
    }

    private void axes() {
        String grid = "stroke='black' stroke-opacity='0.2' stroke-width='0.5'";
        double bottom = top + PLOT_HEIGHT;
        for (Ticks.Tick tick : Ticks.dates(low(porkchop.departures()), high(porkchop.departures()))) {
            svg.line(x(tick.value()), top, x(tick.value()), bottom + 5, grid);
            svg.text(x(tick.value()), bottom + 18, "text-anchor='middle'", tick.label());
        }
        for (Ticks.Tick tick : Ticks.days(low(porkchop.durations()), high(porkchop.durations()))) {
            svg.line(LEFT - 5, y(tick.value()), LEFT + PLOT_WIDTH, y(tick.value()), grid);
            svg.text(LEFT - 8, y(tick.value()) + 4, "text-anchor='end'", tick.label());
        }
        svg.rectangle(LEFT, top, PLOT_WIDTH, PLOT_HEIGHT, "fill='none' stroke='black'");
        svg.text(
                LEFT + PLOT_WIDTH / 2.0,
                bottom + 38,
                "text-anchor='middle'",
                "Departure from " + porkchop.from() + ", UTC");
        svg.uprightText(20, top + PLOT_HEIGHT / 2.0, "Flight time, days");
    }

    /** A dot that would cover a better one is left out. */
    private void marks() {
        List<double[]> taken = new ArrayList<>();
        for (int rank = 1; rank <= Math.min(MARKED, scan.minima().size()); rank++) {
            Minimum minimum = scan.minima().get(rank - 1);
            Transfer arc = minimum.legs().get(leg);
            double x = x(arc.departure());
            double y = y(arc.duration());
            if (taken.stream().noneMatch(dot -> Math.abs(dot[0] - x) < 22 && Math.abs(dot[1] - y) < 11)) {
                taken.add(new double[] {x, y});
                String fill = minimum.activeBounds().isEmpty()
                        ? "fill='#d7191c' stroke='white'"
                        : "fill='white' stroke='#d7191c'";
                svg.circle(
                        x,
                        y,
                        3,
                        fill,
                        "Minimum " + rank + ": " + Cells.number(minimum.deltaV() / Cells.KM, 4)
                                + " km/s in all; this leg leaves " + Cells.utc(arc.departure()) + " and takes "
                                + Cells.number(arc.duration() / Cells.DAY, 1) + " d");
                String style = "font-size='11' font-weight='bold'";
                double label = x + 22 < LEFT + PLOT_WIDTH ? x + 5 : x - 20;
                svg.text(label, y - 3, style + " stroke='white' stroke-width='2.5' fill='white'", String.valueOf(rank));
                svg.text(label, y - 3, style, String.valueOf(rank));
            }
        }
    }

    private double x(double departure) {
        return LEFT
                + across((departure - porkchop.departures().first())
                        / porkchop.departures().step());
    }

    private double y(double duration) {
        return top
                + down((duration - porkchop.durations().first())
                        / porkchop.durations().step());
    }

    private double across(double column) {
        return PLOT_WIDTH * Math.min(1, (column + 0.5) / porkchop.departures().count());
    }

    private double down(double row) {
        return PLOT_HEIGHT * (1 - Math.min(1, (row + 0.5) / porkchop.durations().count()));
    }

    private static double low(Porkchop.Axis axis) {
        return axis.first() - axis.step() / 2;
    }

    private static double high(Porkchop.Axis axis) {
        return low(axis) + axis.count() * axis.step();
    }
}
