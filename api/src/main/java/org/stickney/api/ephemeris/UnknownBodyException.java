package org.stickney.api.ephemeris;

import java.util.List;
import org.stickney.api.InputException;
import org.stickney.api.Spelling;

/** An ephemeris was asked for a body that it does not hold. */
public final class UnknownBodyException extends InputException {

    private static final long serialVersionUID = 1L;

    /** @param source what was asked, as the subject of a sentence: "the built-in ephemeris" */
    public UnknownBodyException(String source, Body body, List<Body> known) {
        super(message(source, body, known.stream().map(Body::name).toList()));
    }

    private static String message(String source, Body body, List<String> known) {
        String guess = Spelling.nearest(body.name(), known)
                .map(near -> " (did you mean '" + near + "'?)")
                .orElse("");
        return "unknown body '" + body + "'" + guess + ": " + source + " holds " + String.join(", ", known);
    }
}
