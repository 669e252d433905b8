package org.stickney.api.page;

import java.io.IOException;
import java.io.OutputStream;
import org.stickney.api.Provider;

/** Writes a page as one file. The provider {@code html} writes interactive HTML that needs no network. */
public interface PageWriter extends Provider {
    /** Leaves the stream open. */
    void write(Page page, OutputStream out) throws IOException;
}
