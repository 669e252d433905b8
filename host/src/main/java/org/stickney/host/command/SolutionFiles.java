package org.stickney.host.command;

import java.nio.file.Path;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.solution.Solution;

/** The format that holds a whole solution, as opposed to the exports beside it. */
final class SolutionFiles {
    static final String NAME = "solution.json";
    static final String FORMAT = "json";

    private SolutionFiles() {}

    static Solution read(Plugins plugins, Path file) {
        return plugins.choose(SolutionReader.class, FORMAT).read(file);
    }
}
