package org.stickney.api.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.stickney.api.Provider;

/** Writes states that the caller has sampled, as one format of ephemeris. */
public interface StateWriter extends Provider {
    /**
     * Writes a segment for each series, and leaves the stream open.
     *
     * @param object the name of what moves
     */
    void write(String object, List<StateSeries> segments, OutputStream out) throws IOException;
}
