package org.stickney.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stickney.api.page.Block;

/** Aligned columns of text. A column with nothing in it is left out. */
public final class Table {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** A number with so many decimals, the same in every locale; "-" if it is not finite. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }

    public Table left(String heading) {
        columns.add(new Column(heading, false));
        return this;
    }

    public Table right(String heading) {
        columns.add(new Column(heading, true));
        return this;
    }

    /** Adds one cell to each column. */
    public void row(String... cells) {
        rows.add(List.of(cells));
    }

    /** The same table, for a page. */
    public Block block(String title) {
        int[] widths = widths();
        List<List<String>> cells = new ArrayList<>();
        for (List<String> row : rows) {
            cells.add(used(row, widths));
        }
        return new Block.Table(title, used(headings(), widths), cells);
    }

    @Override
    public String toString() {
        int[] widths = widths();
        StringBuilder text = new StringBuilder(line(headings(), widths));
        rows.forEach(row -> text.append(line(row, widths)));
        return text.toString();
    }

    private List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    private static List<String> used(List<String> cells, int[] widths) {
        List<String> used = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                used.add(cells.get(i));
            }
        }
        return used;
    }

    /** Zero for a column with nothing in it. */
    private int[] widths() {
        int[] widths = new int[columns.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                if (!row.get(i).isEmpty()) {
                    widths[i] = Math.max(
                            widths[i],
                            Math.max(
                                    row.get(i).length(),
                                    columns.get(i).heading().length()));
                }
            }
        }
        return widths;
    }

    private String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String padding = " ".repeat(widths[i] - cells.get(i).length());
                line.append(columns.get(i).flushRight() ? padding + cells.get(i) : cells.get(i) + padding)
                        .append("  ");
            }
        }
        return line.toString().stripTrailing() + "\n";
    }

    private record Column(String heading, boolean flushRight) {}
}
