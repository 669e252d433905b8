package com.example.radioisotope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.time.Dates;

class RadioisotopeModelTest {
    private static final double HALF_LIFE = 6611 * 86400.0;
    private static final int TIME = Expansion.TIME;

    private final Toolkit toolkit = Toolkit.fromClassPath();

    @Test
    void thePropellantIsTheIntegralOfTheDecayingFlow() {
        Solution solution = ClassPath.preferred(Optimizer.class).solve(mission(), toolkit, SolveOptions.defaults());

        assertEquals(Status.OPTIMAL, solution.status());
        double propellant = solution.arcs().stream()
                .filter(arc -> arc.engine().isPresent())
                .mapToDouble(arc -> stillToFlow(arc.start()) - stillToFlow(arc.end()))
                .sum();
        assertEquals(
                1000 - propellant, solution.totals().orElseThrow().finalMass().orElseThrow(), 1e-4);
    }

    @Test
    void theDerivativesMatchFiniteDifferences() {
        double step = 1e4;
        Expansion before = thrustAt(1e9 - step);
        Expansion now = thrustAt(1e9);
        Expansion after = thrustAt(1e9 + step);

        assertEquals(1, (after.value() - before.value()) / (2 * step) / now.first(TIME), 1e-8);
        assertEquals(1, (after.first(TIME) - before.first(TIME)) / (2 * step) / now.second(TIME, TIME), 1e-8);
    }

    @Test
    void aMistakeNamesItsKey() {
        Mission mission = mission("engines.ion.half-life=3 kg");

        MissionException mistake = assertThrows(MissionException.class, () -> toolkit.thruster(mission, "ion"));
        assertEquals("engines.ion.half-life", mistake.path());
    }

    private Expansion thrustAt(double tdbSeconds) {
        Thruster thruster = toolkit.thruster(mission(), "ion");
        Expansion thrust = new Expansion();
        thruster.evaluate(tdbSeconds, new double[] {1.5e11, 0, 0}, thrust, new Expansion());
        return thrust;
    }

    /** The mass that the engine would use if it ran for ever from this point. */
    private static double stillToFlow(Point point) {
        double age = Dates.tdbSeconds(point.date()) - Dates.tdbSeconds(Dates.parse("2029-01-01"));
        return 0.55 / (2000 * 9.80665) * HALF_LIFE / Math.log(2) * Math.pow(0.5, age / HALF_LIFE);
    }

    private static Mission mission(String... overrides) {
        return ClassPath.preferred(MissionReader.class)
                .read(Path.of("mission.yaml"), List.of(overrides))
                .mission();
    }
}
