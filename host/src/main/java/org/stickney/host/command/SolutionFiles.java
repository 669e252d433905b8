package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;

/** The format that holds a whole solution, as opposed to the exports beside it. */
public final class SolutionFiles {
    static final String NAME = "solution.json";
    static final String FORMAT = "json";

    private SolutionFiles() {}

    static Solution read(Plugins plugins, Path file) {
        return plugins.choose(SolutionReader.class, FORMAT).read(file);
    }

    /** With services that the optimizer does not know of, such as kernels. */
    public static Solution withServices(Solution found, List<Service> more) {
        return new Solution(
                found.status(),
                found.mission(),
                found.totals(),
                found.events(),
                found.arcs(),
                found.certificate(),
                found.ladder(),
                found.failure(),
                Stream.concat(found.services().stream(), more.stream())
                        .distinct()
                        .toList(),
                found.optima(),
                found.sensitivities(),
                found.search());
    }
}
