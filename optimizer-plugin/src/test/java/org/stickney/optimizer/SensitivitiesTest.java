package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.optimizer.Examples.certified;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Objective;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** The multipliers' prices, against solving again on both sides. */
class SensitivitiesTest {
    private static Sensitivity sensitivity(Solution solution, String path) {
        return solution.sensitivities().stream()
                .filter(found -> found.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    private static double figure(Solution solution) {
        return solution.mission().objective() == Objective.MAX_MASS
                ? Installed.finalMass(solution)
                : Examples.deltaV(solution);
    }

    private static double again(String example, String... overrides) {
        return figure(certified(
                Installed.example(example, overrides), SolveOptions.defaults().withGuess(certified(example))));
    }

    @ParameterizedTest
    @CsvSource({
        "phobos-outbound, mass, 9999 kg, 10001 kg, 2",
        "phobos-outbound, timeline.2.drop.mass, 734 kg, 736 kg, 2",
        "phobos-outbound, timeline.1.burn.duration, 1087.94541645 s, 1088.14541645 s, 0.2",
        "phobos-outbound, engines.hall.thrust, 0.783747468 N, 0.785316532 N, 0.2",
        "phobos-outbound, timeline.0.depart.orbit.altitude, 199 km, 201 km, 2",
        "earth-mars-low-thrust, timeline.1.cruise.duration, 348.785 d, 348.805 d, 0.02",
        "earth-mars-2024-impulses, timeline.2.reach.elapsed.max, 399.99 d, 400.01 d, 0.02",
        "hohmann-plane-change, timeline.0.depart.orbit.inclination, 28.49 deg, 28.51 deg, 0.02",
        "moon-capture-kepler, bodies.moon.min-altitude, 99 km, 101 km, 2",
        "phobos-lunar-flyby, timeline.3.flyby.min-altitude, 49 km, 51 km, 2",
        "phobos-outbound-free-burns, timeline.7.reach.orbit.c3.min, -0.001 km2/s2, 0.001 km2/s2, 0.002"
    })
    void ratesAreThoseOfSolvingAgain(String example, String path, String less, String more, double apart) {
        double slope = (again(example, path + "=" + more) - again(example, path + "=" + less)) / apart;
        assertThat(sensitivity(certified(example), path).rate()).isCloseTo(slope, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"phobos-outbound, 0.1", "phobos-lunar-flyby, 0.00001"})
    void aSlipOfAnOptimisedLaunchCostsItsCurvature(String example, double days) {
        Solution best = certified(example);
        double launch = Dates.tdbSeconds(Examples.event(best, 0).date());
        DoubleUnaryOperator slipped = slip -> again(
                example,
                "timeline.0.depart.date=JD "
                        + new BigDecimal(launch / Constants.JULIAN_DAY + slip)
                                .add(new BigDecimal(2_451_545))
                                .setScale(11, RoundingMode.HALF_EVEN)
                        + " TDB");
        double second = (slipped.applyAsDouble(days) - 2 * figure(best) + slipped.applyAsDouble(-days)) / (days * days);
        assertThat(sensitivity(best, "timeline.0.depart.date").curvature().orElseThrow())
                .isCloseTo(second, withinPercentage(2));
    }

    @Test
    void aSlipOfAFixedLaunchCostsItsRate() {
        DoubleFunction<Solution> leaving =
                day -> certified("earth-mars-2024-impulses", "timeline.0.depart.date=MJD " + day + " TDB");
        double slope = (figure(leaving.apply(60_600.01)) - figure(leaving.apply(60_599.99))) / 0.02;
        assertThat(sensitivity(leaving.apply(60_600), "timeline.0.depart.date").rate())
                .isCloseTo(slope, withinPercentage(0.1));
    }
}
