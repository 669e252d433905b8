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
        String[] lines = text.split("\r\n|\r|\n", -1);
        return new Position(origin, lines.length, lines[lines.length - 1].length() + 1);
    }

    @Override
    public String toString() {
        return line == 0 ? origin : origin + ":" + line + ":" + column;
    }
}
