package org.stickney.formats.printout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Words;

/** Splits a Horizons table into its rows: labelled, unlabelled or comma-separated. */
final class HorizonsRows {

    /** The numbers of one instant, by their labels. */
    record Row(Optional<AbsoluteDate> date, Map<String, String> cells) {
        boolean has(String label) {
            return cells.containsKey(label);
        }

        double number(String label) {
            String where =
                    date.map(at -> "the row of " + Dates.utcText(at) + " UTC").orElse("the text");
            String cell = cells.get(label);
            if (cell == null) {
                throw new InputException(where + " has no " + label
                        + "; it is cut short, or Horizons was not asked for whole state vectors or elements");
            }
            if (!NUMBER.matcher(cell).matches() || !Double.isFinite(Double.parseDouble(cell))) {
                throw new InputException("in " + where + ", " + label + " = " + Words.quote(cell) + " is not a number");
            }
            return Double.parseDouble(cell);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)(E[-+]?\\d+)?");
    private static final Pattern CELL = Pattern.compile("(?<![\\w.-])([A-Z_]++) ?= ?(\\S+)");
    private static final Pattern DATE_LINE = Pattern.compile(
            "(?m)^ ?(?:\\d++\\.\\d* ?= ?)?(?<date>[AB]\\.[DC]\\. \\S+ [\\d:.]+) ?\\(?(?<scale>[A-Z]*).*$");

    /** The titles of the columns, which run from that of the Julian date to a ruler or to the first row. */
    private static final Pattern TITLES = Pattern.compile("(?m)^ ?JD(?<scale>TDB|CT|TT|UT)\\b(?<titles>[^*$\\d]*)");

    private HorizonsRows() {}

    /** The text is in upper case. */
    static List<Row> of(String text) {
        String table = table(text);
        Matcher heading = TITLES.matcher(text);
        boolean titled = heading.find();
        String scale = titled ? heading.group("scale") : "";
        String titles = titled ? heading.group("titles") : "";
        if (titles.strip().startsWith(",")) {
            return table.lines()
                    .filter(line -> line.matches(" ?\\d.*"))
                    .map(line -> separated(line, titles, scale))
                    .toList();
        }
        List<MatchResult> dates = DATE_LINE.matcher(table).results().toList();
        if (dates.isEmpty()) {
            Row row = new Row(Optional.empty(), labelled(table));
            if (row.cells().isEmpty() && !table.isBlank()) {
                throw new InputException("the rows have no labels; keep the titles of the columns, from JDTDB on");
            }
            return List.of(row);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < dates.size(); i++) {
            MatchResult date = dates.get(i);
            String numbers = table.substring(
                    date.end(), i + 1 < dates.size() ? dates.get(i + 1).start() : table.length());
            rows.add(new Row(
                    Optional.of(date(date.group(1), date.group(2).isEmpty() ? scale : date.group(2))),
                    numbers.contains("=") ? labelled(numbers) : zip(words(titles), words(numbers))));
        }
        return rows;
    }

    /** The first value of each label. */
    static Map<String, String> labelled(String text) {
        Map<String, String> cells = new HashMap<>();
        CELL.matcher(text).results().forEach(cell -> cells.putIfAbsent(cell.group(1), cell.group(2)));
        return cells;
    }

    private static String table(String text) {
        int start = text.indexOf("$$SOE");
        int end = text.indexOf("$$EOE", Math.max(0, start));
        if (start >= 0 && end < 0) {
            throw new InputException(
                    "the table has no $$EOE, so it may be truncated; if its last row is whole, add that line");
        }
        if (start != text.lastIndexOf("$$SOE")) {
            throw new InputException("there are several tables; keep one of them");
        }
        return text.substring(start < 0 ? 0 : start + "$$SOE".length(), end < 0 ? text.length() : end);
    }

    private static Row separated(String line, String titles, String scale) {
        List<String> names = fields(titles);
        List<String> values = fields(line);
        if (values.size() != names.size() || values.size() < 2) {
            throw new InputException("the row " + Words.quote(line.strip()) + " has " + values.size()
                    + " columns, and the titles have " + names.size());
        }
        String date = values.get(1).matches("[AB]\\..*") ? values.get(1) : "JD " + values.get(0);
        return new Row(Optional.of(date(date, scale)), zip(names, values));
    }

    private static AbsoluteDate date(String date, String scale) {
        if (scale.isEmpty()) {
            throw new InputException(Words.quote(date) + " has lost its time scale, such as TDB");
        }
        return Dates.parse(date + " " + scale);
    }

    private static Map<String, String> zip(List<String> titles, List<String> values) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < Math.min(titles.size(), values.size()); i++) {
            cells.put(titles.get(i), values.get(i));
        }
        return cells;
    }

    private static List<String> fields(String line) {
        return Stream.of(line.strip().replaceFirst(",$", "").split(",", -1))
                .map(String::strip)
                .toList();
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+", -1));
    }
}
