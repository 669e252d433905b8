package org.stickney.ephemeris.body;

import java.util.List;
import java.util.stream.Collectors;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;

/** An ephemeris was asked for a body that it does not hold. */
public final class UnknownBodyException extends InputException {

    private static final long serialVersionUID = 1L;

    public UnknownBodyException(String source, Body body, List<Body> known) {
        super("unknown body '" + body + "': " + source + " holds "
                + known.stream().map(Body::name).collect(Collectors.joining(", ")));
    }
}
