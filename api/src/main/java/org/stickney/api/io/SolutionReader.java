package org.stickney.api.io;

import java.nio.file.Path;
import org.stickney.api.Provider;
import org.stickney.api.solution.Solution;

/** Reads back what a {@link SolutionWriter} with the same id wrote. */
public interface SolutionReader extends Provider {
    /**
     * Reads a solution without judging it.
     *
     * @throws org.stickney.api.InputException with the file and the cause
     */
    Solution read(Path file);
}
