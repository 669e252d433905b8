package org.stickney.formats.document;

import org.stickney.api.InputException;

/** One mistake in a document, with its position. */
public final class Mistake extends InputException {

    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    public Mistake(Position at, String cause) {
        super(at + ": " + cause);
        line = at.line();
        column = at.column();
    }

    int line() {
        return line;
    }

    int column() {
        return column;
    }
}
