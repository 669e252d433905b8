package org.stickney.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stickney.api.InputException;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Quantities;

/**
 * Reads an engine's table into the form that it has when written inside a mission. Each cell keeps its place in the
 * file, so the engine model's complaints point there too. The header is the first row that names the columns,
 * which also tells the delimiter.
 */
final class EngineTable {

    private static final int MAX_ROWS = 1000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[\\d. ]*,\\d+(\\D*|[eE].*)");
    private static final Pattern POINT_EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}(\\D*)");

    private final List<Node.Scalar> header;
    private final List<List<Node.Scalar>> below;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Mistakes mistakes = new Mistakes();

    private EngineTable(List<Node.Scalar> header, List<List<Node.Scalar>> below) {
        this.header = header;
        this.below = below;
        for (Column column : Column.values()) {
            place(column).ifPresent(index -> places.put(column, index));
        }
    }

    static Node read(String text, String origin) {
        for (char delimiter : new char[] {'\t', ';', ',', '|'}) {
            List<List<Node.Scalar>> rows = Rows.split(text, origin, delimiter);
            for (int i = 0; i < rows.size(); i++) {
                if (isHeader(rows.get(i))) {
                    return new EngineTable(rows.get(i), rows.subList(i + 1, rows.size())).columns();
                }
            }
        }
        throw new Mistake(
                Position.of(origin),
                "no row names the columns; the table needs a header such as 'power (kW), thrust (mN), isp (s)'");
    }

    private static boolean isHeader(List<Node.Scalar> row) {
        return !named(row, Column.POWER).isEmpty()
                && !named(row, Column.THRUST).isEmpty()
                && !(named(row, Column.ISP).isEmpty()
                        && named(row, Column.EXHAUST_VELOCITY).isEmpty());
    }

    private static List<Integer> named(List<Node.Scalar> row, Column column) {
        return IntStream.range(0, row.size())
                .filter(i -> column.unitIn(row.get(i).text()).isPresent())
                .boxed()
                .toList();
    }

    /** Of headings that begin alike, as "thrust (mN)" and "thrust efficiency" do, the one whose unit fits. */
    private Optional<Integer> place(Column column) {
        List<Integer> named = named(header, column);
        List<Integer> fitting = named.stream()
                .filter(i -> unit(column, i).isEmpty() || column.isMeasuredIn(unit(column, i)))
                .toList();
        if (fitting.size() > 1) {
            Node.Scalar second = header.get(fitting.get(1));
            throw new Mistake(
                    second.at(),
                    "both " + Words.quote(header.get(fitting.get(0)).text()) + " and " + Words.quote(second.text())
                            + " could be the " + Words.of(column) + "; remove or rename one");
        }
        return (fitting.isEmpty() ? named : fitting).stream().findFirst();
    }

    /** From the heading, or else from a row of units under the header. */
    private String unit(Column column, int index) {
        String unit = column.unitIn(header.get(index).text()).orElseThrow();
        if (!unit.isEmpty() || below.isEmpty() || index >= below.get(0).size() || hasNumber(below.get(0))) {
            return unit;
        }
        return below.get(0).get(index).text().replaceAll("^[(\\[]|[)\\]]$", "");
    }

    private Node columns() {
        List<List<Node.Scalar>> rows = dataRows();
        boolean decimalCommas = rows.stream()
                .flatMap(row -> places.values().stream().map(row::get))
                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell.text()).matches());
        List<Node.Entry> columns = new ArrayList<>();
        places.forEach((column, index) -> {
            Position at = header.get(index).at();
            String unit = unit(column, index);
            refuseCapitals(header.get(index), unit);
            List<Node> cells = rows.stream()
                    .map(row -> quantity(row.get(index), column, unit, decimalCommas))
                    .toList();
            columns.add(new Node.Entry(at, Words.of(column), new Node.Sequence(at, cells)));
        });
        mistakes.throwIfAny();
        return new Node.Mapping(header.get(0).at(), columns);
    }

    /** A heading that was put into capitals has lost the difference between milli and mega. */
    private static void refuseCapitals(Node.Scalar heading, String unit) {
        if (unit.matches("M[NW]") && heading.text().matches("[A-Z]{2}[^a-z]*")) {
            throw new Mistake(
                    heading.at(),
                    "in a heading of capitals " + Words.quote(unit) + " may be milli or mega; write m" + unit.charAt(1)
                            + ", or for mega write the column's name in small letters");
        }
    }

    /** Units, rules, notes and repeated headers have no number in the table's columns, and are passed over. */
    private List<List<Node.Scalar>> dataRows() {
        List<List<Node.Scalar>> rows = new ArrayList<>();
        for (List<Node.Scalar> row : below) {
            Position at = row.get(0).at();
            if (!hasNumber(places.values().stream()
                    .filter(i -> i < row.size())
                    .map(row::get)
                    .toList())) {
                if (isHeader(row) && !texts(row).equals(texts(header))) {
                    mistakes.add(new Mistake(at, "a second table begins here; keep one in a file"));
                }
            } else if (row.size() > header.size() && hasNumber(row.subList(header.size(), row.size()))) {
                mistakes.add(new Mistake(
                        at,
                        "the row has " + row.size() + " cells and the header " + header.size()
                                + "; with decimal commas, separate the cells with semicolons"));
            } else if (places.values().stream()
                    .anyMatch(i -> i >= row.size() || row.get(i).text().isEmpty())) {
                mistakes.add(new Mistake(at, "the row lacks a value; fill it in, or remove the row"));
            } else if (rows.size() == MAX_ROWS) {
                throw new Mistake(at, "the table has more rows than the limit of " + MAX_ROWS);
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The cell with its unit: its own if it has one, and else its column's. */
    private Node quantity(Node.Scalar cell, Column column, String unit, boolean decimalCommas) {
        String written = cell.text();
        boolean bare = Character.isDigit(written.charAt(written.length() - 1)) || written.endsWith(".");
        String text = bare ? (written + " " + unit).strip() : written;
        try {
            if (decimalCommas && POINT_EITHER_WAY.matcher(written).matches()) {
                throw new InputException("the point in " + Words.quote(written) + " is ambiguous in a table that has"
                        + " decimal commas; use one decimal mark, and none between thousands");
            }
            Quantities.parse(text, column.dimension());
        } catch (InputException e) {
            mistakes.add(new Mistake(cell.at(), Words.of(column) + ": " + e.getMessage()));
        }
        return new Node.Scalar(cell.at(), text, true);
    }

    private static boolean hasNumber(List<Node.Scalar> cells) {
        return cells.stream().anyMatch(cell -> Quantities.beginsWithNumber(cell.text()));
    }

    private static List<String> texts(List<Node.Scalar> row) {
        return row.stream().map(Node.Scalar::text).toList();
    }
}
