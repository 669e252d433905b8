package org.stickney.common;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;

/** The format that holds a whole solution, as opposed to the exports beside it. */
public final class SolutionFiles {
    public static final String NAME = "solution.json";
    public static final String FORMAT = "json";

    private SolutionFiles() {}

    public static Solution read(Providers providers, Path file) {
        return providers.choose(SolutionReader.class, FORMAT).read(file);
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
