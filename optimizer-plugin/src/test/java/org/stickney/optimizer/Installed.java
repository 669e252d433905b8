package org.stickney.optimizer;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.api.thruster.ThrusterModel;
import org.stickney.ephemeris.BuiltinEphemeris;
import org.stickney.formats.YamlMissionReader;

/** The providers on the class path, and the example missions. */
public final class Installed {
    private Installed() {}

    public static Toolkit toolkit() {
        return toolkit("fast", "newton");
    }

    public static Toolkit toolkit(String propagator, String solver) {
        return new Toolkit(
                new BuiltinEphemeris(),
                one(ArcPropagator.class, propagator),
                one(Conics.class, "fast"),
                one(ShootingSolver.class, solver),
                all(ForceTerm.class),
                all(ThrusterModel.class),
                all(Condition.class));
    }

    /** Each override is {@code PATH=VALUE}. */
    public static Mission example(String name, String... overrides) {
        return new YamlMissionReader()
                .read(Path.of("..", "examples", name + ".yaml"), List.of(overrides))
                .mission();
    }

    public static double finalMass(Solution solution) {
        return solution.totals().orElseThrow().finalMass().orElseThrow();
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
                .orElseThrow();
    }

    /** The main example with J2 at both planets, solved once for all the tests that look at it. */
    public static final class OblateOutbound {
        public static final Solution SOLUTION = new PontryaginOptimizer()
                .solve(
                        example("phobos-outbound", "bodies.earth.j2=true", "bodies.mars.j2=0.00195"),
                        toolkit(),
                        SolveOptions.defaults());

        private OblateOutbound() {}
    }
}
