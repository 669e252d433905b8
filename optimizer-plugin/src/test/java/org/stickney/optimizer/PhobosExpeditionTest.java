package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.certified;
import static org.stickney.optimizer.Examples.deltaV;
import static org.stickney.optimizer.Installed.finalMass;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** The schemes of Samokhin's thesis (2020), against its figures. */
class PhobosExpeditionTest {
    @Test
    void reproducesThePublishedExtremalOnItsOwnDates() {
        Solution solution = certified("phobos-outbound-published");
        assertThat(finalMass(solution)).isCloseTo(1162.697, within(0.02));
        assertThat(Examples.daysOn(solution, 3)).isCloseTo(46.543, within(0.01));
        assertThat(Examples.daysOn(solution, 5)).isCloseTo(84.306, within(0.02));
    }

    /** The floors are the optima found, less rounding, and each is above the thesis's figure. */
    @ParameterizedTest
    @CsvSource({
        "phobos-outbound, 1162.70, 1180.27",
        "phobos-sample-return, 164.87, 178.6",
        "phobos-chemical, 98.29, 98.30",
        "phobos-outbound-free-burns, 1193.96, 1351.8",
        "phobos-impulses-and-low-thrust, 1736.8, 1853.3"
    })
    void deliversAtLeastThePublishedMass(String example, double published, double found) {
        assertThat(finalMass(certified(example))).isGreaterThan(published).isGreaterThan(found);
    }

    @Test
    void ranksTheWindowsOfElevenYears() {
        List<Optimum> optima = certified("phobos-sample-return").optima();
        assertThat(optima.stream()
                        .map(optimum -> Dates.utcText(optimum.departure()).substring(0, 4))
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(3);
        assertThat(optima.stream()
                        .filter(optimum -> !optimum.exact())
                        .map(optimum -> -optimum.totals().finalMass().orElseThrow())
                        .toList())
                .isSorted();
    }

    @Test
    void findsTheBestConicRoundTrip() {
        Solution solution = certified("mars-round-trip-lambert");
        assertThat(deltaV(solution)).isCloseTo(8092.32, within(0.2));
        assertThat(Dates.utcText(Examples.event(solution, 0).date())).startsWith("2026-10-31");
        for (double minimum : new double[] {8153.5, 8316.8, 8479.5}) {
            assertThat(solution.optima())
                    .anySatisfy(optimum -> assertThat(optimum.totals().deltaV()).isCloseTo(minimum, within(0.5)));
        }
    }

    @Test
    void findsTheBestConicRoundTripOf2020() {
        Solution solution = certified("mars-round-trip-lambert", "timeline.0.depart.date.max=2020-12-31");
        assertThat(solution.optima())
                .anySatisfy(optimum -> assertThat(optimum.totals().deltaV()).isCloseTo(9681.4, within(0.5)));
        // A return of more than one revolution, which the thesis did not search, is cheaper still.
        assertThat(deltaV(solution)).isLessThan(9681.4);
    }

    @Test
    void matchesTheImpulsiveExpedition() {
        Solution solution = certified("phobos-impulsive");
        assertThat(deltaV(solution)).isLessThanOrEqualTo(7417.5);
        assertThat(Examples.impulses(solution).get(0)).isCloseTo(3645.68, within(0.5));
        assertThat(Examples.impulses(solution).get(1)).isCloseTo(2004.85, within(0.5));
        assertThat(Examples.impulses(solution).get(2)).isCloseTo(1766.60, within(0.5));
    }

    @Test
    void capturesInThreeImpulses() {
        assertThat(deltaV(certified("phobos-three-impulse-capture"))).isLessThanOrEqualTo(5214);
    }

    @Test
    void savesByFlyingByTheMoon() {
        Mission flyby = Installed.example("phobos-lunar-flyby");
        MissionBuilder direct = Mission.builder("direct")
                .objective(Objective.MIN_DELTA_V)
                .gravity(flyby.gravity().toArray(Body[]::new));
        IntStream.of(0, 1, 4, 5, 6).forEach(step -> direct.step(flyby.timeline().get(step)));
        double saving =
                deltaV(certified(direct.build(), SolveOptions.defaults())) - deltaV(certified("phobos-lunar-flyby"));
        // The thesis saves 148 m/s in patched conics, so full gravity should give about that and no more.
        assertThat(saving).isBetween(100.0, 160.0);
    }
}
