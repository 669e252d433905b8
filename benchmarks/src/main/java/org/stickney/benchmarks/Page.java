package org.stickney.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A Markdown page whose measured tables lie between {@code <!-- table: NAME -->} and {@code <!-- end: NAME -->}. */
record Page(String text) {
    /**
     * The page with one table replaced.
     *
     * @throws IllegalArgumentException if the table is malformed, or the page has not exactly one place for it
     */
    Page with(String name, String table) {
        List<String> faults = new Page(table).faults();
        if (!faults.isEmpty() || table.isBlank() || !table.lines().allMatch(line -> line.startsWith("|"))) {
            throw new IllegalArgumentException("the table '" + name + "' is malformed: " + faults + "\n" + table);
        }
        return new Page(text.substring(0, start(name)) + "\n\n" + table.strip() + "\n\n" + text.substring(end(name)));
    }

    String table(String name) {
        return text.substring(start(name), end(name)).strip();
    }

    private int start(String name) {
        String marker = "<!-- table: " + name + " -->";
        return only(marker) + marker.length();
    }

    private int end(String name) {
        int end = only("<!-- end: " + name + " -->");
        if (end < start(name)) {
            throw new IllegalArgumentException("the table '" + name + "' ends before it starts");
        }
        return end;
    }

    private int only(String marker) {
        int at = text.indexOf(marker);
        if (at < 0 || at != text.lastIndexOf(marker)) {
            throw new IllegalArgumentException("the page must hold " + marker + " once");
        }
        return at;
    }

    /** What is wrong with any table: no rule under its header, a row of another width, or a row named twice. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        List<String> lines = text.lines().toList();
        Set<String> names = new HashSet<>();
        int width = 0;
        int row = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.startsWith("|")) {
                row = 0;
                continue;
            }
            String where = "line " + (i + 1) + ": ";
            List<String> cells = Arrays.stream(line.substring(1).split("\\|", -1))
                    .map(String::strip)
                    .toList();
            if (row == 0) {
                width = cells.size();
                names.clear();
                if (i + 1 == lines.size() || !lines.get(i + 1).matches("(\\|-{3,})+\\|")) {
                    faults.add(where + "no rule follows the header");
                }
            }
            if (cells.size() != width || !line.endsWith("|")) {
                faults.add(where + "the row does not have the header's " + (width - 1) + " cells");
            }
            if (!names.add(cells.get(0))) {
                faults.add(where + "a second row is named '" + cells.get(0) + "'");
            }
            row++;
        }
        return faults;
    }
}
