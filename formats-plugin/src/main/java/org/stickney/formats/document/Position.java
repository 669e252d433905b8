package org.stickney.formats.document;

/**
 * Where something was written.
 *
 * @param origin a file, or an override
 * @param line from 1, or 0 where the origin alone says where
 */
public record Position(String origin, int line, int column) {

    public static Position of(String origin) {
        return new Position(origin, 0, 0);
    }

    /** The position of the character that follows {@code text}. */
    static Position after(String origin, String text) {
        int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        int endedLines = (int) text.substring(0, lineStart).lines().count();
        return new Position(origin, endedLines + 1, text.length() - lineStart + 1);
    }

    @Override
    public String toString() {
        return line == 0 ? origin : origin + ":" + line + ":" + column;
    }
}
