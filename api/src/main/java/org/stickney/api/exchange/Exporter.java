package org.stickney.api.exchange;

import java.io.IOException;
import java.io.OutputStream;
import org.stickney.api.Provider;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;

/** Flies a solution again and writes it for another tool. Unlike a solution writer, it runs only when asked for. */
public interface Exporter extends Provider {
    /** The file's name in the output folder. */
    String fileName();

    /**
     * Leaves the stream open.
     *
     * @param toolkit the providers that solved the mission
     * @throws org.stickney.api.InputException if the solution does not fly its mission
     */
    void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException;
}
