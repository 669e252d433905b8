package org.stickney.formats.printout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.api.mission.ElementSet;
import org.stickney.api.mission.Parameter;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Quantities;

/**
 * CCSDS orbit mean-elements messages, in keywords or XML, or with the same keys in JSON or CSV. Catalogues serve all
 * four, many satellites to a file and with the standard's header left blank, none of which Orekit's parser takes.
 */
final class OmmText {

    private static final Pattern MARK = Pattern.compile("(?i)CCSDS_OMM_VERS|\\bMEAN_MOTION\\b");

    /** {@code KEY = value}, {@code <KEY>value} or {@code "KEY": value}, up to any unit. */
    private static final Pattern PAIR = Pattern.compile(
            "(?m)^\\h*+(\\w++)\\h*+=([^\\[\\r\\n]*+)|<(?:\\w++:)?(\\w++)[^<>]*+>([^<]*+)|\"(\\w++)\"\\s*+:\\s*+(\"[^\"]*+\"|[^,}\\s]*+)");

    private static final List<String> KEYS = List.of(
            "OBJECT_NAME",
            "NORAD_CAT_ID",
            "CENTER_NAME",
            "REF_FRAME",
            "TIME_SYSTEM",
            "MEAN_ELEMENT_THEORY",
            "EPHEMERIS_TYPE",
            "EPOCH",
            "MEAN_MOTION",
            "ECCENTRICITY",
            "INCLINATION",
            "RA_OF_ASC_NODE",
            "ARG_OF_PERICENTER",
            "MEAN_ANOMALY",
            "BSTAR");

    private final Map<String, String> values = new HashMap<>();

    private OmmText() {}

    static boolean isOne(String text) {
        return MARK.matcher(text).find();
    }

    static List<Satellites.Entry> entries(String text) {
        List<OmmText> messages = new ArrayList<>();
        List<Map.Entry<String, String>> pairs = pairs(text);
        for (Map.Entry<String, String> pair : pairs.isEmpty() ? table(text) : pairs) {
            // A key that comes again begins the next message.
            if (messages.isEmpty() || messages.get(messages.size() - 1).values.containsKey(pair.getKey())) {
                messages.add(new OmmText());
            }
            messages.get(messages.size() - 1).values.put(pair.getKey(), pair.getValue());
        }
        if (messages.isEmpty()) {
            throw new InputException("the OMM has no elements");
        }
        return messages.stream()
                .map(message -> new Satellites.Entry(
                        message.values.getOrDefault("OBJECT_NAME", ""),
                        message.values.getOrDefault("NORAD_CAT_ID", ""),
                        message::elements))
                .toList();
    }

    private static List<Map.Entry<String, String>> pairs(String text) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        Matcher pair = PAIR.matcher(text.replaceAll("(?s)<!--.*?(?:-->|\\z)", ""));
        while (pair.find()) {
            int key = pair.group(1) != null ? 1 : pair.group(3) != null ? 3 : 5;
            add(pair.group(key), pair.group(key + 1), pairs);
        }
        return pairs;
    }

    /** The first line with MEAN_MOTION names the columns, and shows what separates them. */
    private static List<Map.Entry<String, String>> table(String text) {
        List<String> lines = text.lines().dropWhile(line -> !isOne(line)).toList();
        char separator = lines.get(0).contains(";") ? ';' : lines.get(0).contains("\t") ? '\t' : ',';
        List<String> keys = cells(lines.get(0), separator);
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> cells = cells(line, separator);
            if (cells.stream().allMatch(String::isBlank) || cells.equals(keys) || line.startsWith("#")) {
                continue;
            }
            if (cells.size() < keys.size() || cells.stream().skip(keys.size()).anyMatch(cell -> !cell.isBlank())) {
                throw new InputException("the row " + Words.quote(line) + " has " + cells.size()
                        + " cells, and the header " + keys.size());
            }
            for (int i = 0; i < keys.size(); i++) {
                add(keys.get(i), cells.get(i), pairs);
            }
        }
        return pairs;
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                cells.add(line.substring(start, i).replace("\"", ""));
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    private static void add(String key, String value, List<Map.Entry<String, String>> pairs) {
        String name = key.strip().toUpperCase(Locale.ROOT);
        if (KEYS.contains(name)) {
            pairs.add(Map.entry(name, value.replace("\"", "").strip()));
        }
    }

    private ElementSet elements() {
        expect("MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SGP", "SDP4", "TLE");
        expect("EPHEMERIS_TYPE", "0", "1", "2", "3");
        expect("CENTER_NAME", "EARTH");
        expect("REF_FRAME", "TEME");
        expect("TIME_SYSTEM", "UTC");
        return new ElementSet(
                Dates.parse(text("EPOCH")),
                number("MEAN_MOTION"),
                number("ECCENTRICITY"),
                Math.toRadians(number("INCLINATION")),
                Math.toRadians(number("RA_OF_ASC_NODE")),
                Math.toRadians(number("ARG_OF_PERICENTER")),
                Math.toRadians(number("MEAN_ANOMALY")),
                number("BSTAR"));
    }

    /** JSON and CSV leave out the keys that never vary. */
    private void expect(String key, String... allowed) {
        String given = values.getOrDefault(key, "").toUpperCase(Locale.ROOT).replaceFirst("\\.0+$", "");
        if (!given.isEmpty() && !List.of(allowed).contains(given)) {
            throw new InputException("the OMM's " + key + " is " + Words.quote(given)
                    + "; only elements for SGP4 are read, which have " + allowed[0]);
        }
    }

    private String text(String key) {
        String given = values.getOrDefault(key, "");
        if (given.isEmpty()) {
            throw new InputException("the OMM has no " + key);
        }
        return given;
    }

    private double number(String key) {
        String given = text(key);
        try {
            return Quantities.parse(given, Parameter.Dimension.NONE);
        } catch (InputException e) {
            throw new InputException("the OMM's " + key + ": " + e.getMessage());
        }
    }
}
