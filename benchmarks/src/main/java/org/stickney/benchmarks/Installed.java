package org.stickney.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.io.MissionReader;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.api.thruster.ThrusterModel;

/** The default providers, from the class path, and the example missions. */
public final class Installed {
    public static final Toolkit TOOLKIT = new Toolkit(
            one(Ephemeris.class, "builtin"),
            one(ArcPropagator.class, "fast"),
            one(Conics.class, "fast"),
            one(ShootingSolver.class, "newton"),
            all(ForceTerm.class),
            all(ThrusterModel.class),
            all(Condition.class));

    private static final Optimizer OPTIMIZER = one(Optimizer.class, "pontryagin");

    private Installed() {}

    public static Solution solve(Mission mission, SolveOptions options) {
        return OPTIMIZER.solve(mission, TOOLKIT, options);
    }

    /** The working folder must be this module's. Each override is {@code PATH=VALUE}. */
    public static Mission example(String name, String... overrides) {
        return one(MissionReader.class, "yaml")
                .read(Path.of("..", "examples", name + ".yaml"), List.of(overrides))
                .mission();
    }

    private static <T> List<T> all(Class<T> service) {
        return ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    private static <T extends Provider> T one(Class<T> service, String id) {
        return all(service).stream()
                .filter(provider -> provider.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no " + service.getSimpleName() + " has the id " + id));
    }
}
