package org.stickney.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.stickney.api.Provider;
import org.stickney.api.solution.Solution;

/** Writes one format of solution. */
public interface SolutionWriter extends Provider {
    /** The file's name in the output folder. */
    String fileName();

    /** Leaves the stream open. */
    void write(Solution solution, OutputStream out) throws IOException;
}
