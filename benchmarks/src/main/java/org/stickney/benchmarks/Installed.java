package org.stickney.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;

/** The default providers, from the class path, and the example missions. */
public final class Installed {
    public static final Toolkit TOOLKIT = Toolkit.fromClassPath();

    private static final Optimizer OPTIMIZER = ClassPath.named(Optimizer.class, "pontryagin");

    private Installed() {}

    public static Solution solve(Mission mission, SolveOptions options) {
        return OPTIMIZER.solve(mission, TOOLKIT, options);
    }

    /** The working folder must be this module's. Each override is {@code PATH=VALUE}. */
    public static Mission example(String name, String... overrides) {
        return ClassPath.named(MissionReader.class, "yaml")
                .read(Path.of("..", "examples", name + ".yaml"), List.of(overrides))
                .mission();
    }
}
