package org.stickney.api.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.stickney.api.Provider;

/** Writes one format of scan, in as many files as it needs. */
public interface ScanWriter extends Provider {
    /** The files' names in the output folder. */
    List<String> fileNames(Scan scan);

    /** Writes one of the {@link #fileNames}, and leaves the stream open. */
    void write(Scan scan, String fileName, OutputStream out) throws IOException;
}
