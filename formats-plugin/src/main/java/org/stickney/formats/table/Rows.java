package org.stickney.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Words;

/** Splits delimited text into cells that know their line and column. Quotes may hide delimiters and line ends. */
final class Rows {

    /** A lone # heads a column of row numbers, and one before a letter is a spreadsheet's error, such as #REF!. */
    private static final Pattern COMMENT = Pattern.compile("#[\\s\\d]");

    private final String text;
    private final String origin;
    private final char delimiter;
    private int at;
    private int line = 1;
    private int lineStart;

    private Rows(String text, String origin, char delimiter) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n') + "\n";
        this.origin = origin;
        this.delimiter = delimiter;
    }

    /** Leaves out empty rows, comments that begin with #, and the empty cells that end a row. */
    static List<List<Node.Scalar>> split(String text, String origin, char delimiter) {
        Rows reader = new Rows(text, origin, delimiter);
        List<List<Node.Scalar>> rows = new ArrayList<>();
        while (reader.at < reader.text.length()) {
            List<Node.Scalar> row = reader.row();
            if (!row.isEmpty() && !COMMENT.matcher(row.get(0).text()).lookingAt()) {
                rows.add(row);
            }
        }
        return rows;
    }

    private List<Node.Scalar> row() {
        List<Node.Scalar> cells = new ArrayList<>();
        do {
            cells.add(cell());
        } while (next() == delimiter);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private Node.Scalar cell() {
        while (text.charAt(at) == ' ') {
            at++;
        }
        Position position = new Position(origin, line, at - lineStart + 1);
        StringBuilder content = new StringBuilder();
        // A doubled quote ends one quoted run and begins the next.
        while (text.charAt(at) == '"' && text.indexOf('"', at + 1) > 0) {
            next();
            for (char c = next(); c != '"'; c = next()) {
                content.append(c == '\n' ? ' ' : c);
            }
        }
        while (text.charAt(at) != delimiter && text.charAt(at) != '\n') {
            content.append(next());
        }
        return new Node.Scalar(position, content.isEmpty() ? "" : Words.plain(content.toString()), true);
    }

    private char next() {
        char c = text.charAt(at++);
        if (c == '\n') {
            line++;
            lineStart = at;
        }
        return c;
    }
}
