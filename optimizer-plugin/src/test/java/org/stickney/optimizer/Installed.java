package org.stickney.optimizer;

import java.nio.file.Path;
import java.util.List;
import org.stickney.api.ClassPath;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.formats.YamlMissionReader;

/** The providers on the class path, and the example missions. */
public final class Installed {
    private Installed() {}

    public static Toolkit toolkit() {
        return Toolkit.fromClassPath();
    }

    public static Toolkit toolkit(String propagator, String solver) {
        Toolkit usual = toolkit();
        return new Toolkit(
                usual.ephemeris(),
                ClassPath.named(ArcPropagator.class, propagator),
                usual.conics(),
                ClassPath.named(ShootingSolver.class, solver),
                usual.forces(),
                usual.thrusterModels(),
                usual.conditions());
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
