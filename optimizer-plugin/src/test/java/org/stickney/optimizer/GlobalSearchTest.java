package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** Cold starts whose best optimum is not the nearest, and what the search says of itself. */
class GlobalSearchTest {
    /** Flown, with 344 and 388 m/s two weeks apart: JPL's releases of 30 August and 17 September 2012. */
    @Test
    void findsJunosDeepSpaceManoeuvre() {
        Solution juno = Examples.certified("flown/juno");
        assertThat(Examples.deltaV(juno)).isLessThan(5712);
        assertThat(Examples.impulses(juno).get(1)).isCloseTo(344 + 388, within(60.0));
    }

    /** A start from an impulse placed by hand near the flown one gives 1500.7 kg, and one with none gives 467. */
    @Test
    void findsTheNearResonantReturnOfOsirisRex() {
        assertThat(Installed.finalMass(Examples.certified("flown/osiris-rex"))).isGreaterThan(1500);
    }

    @Test
    void startsABurnACoastOfFixedLengthAndABurn() {
        assertThat(Installed.finalMass(Examples.certified("flown/mro"))).isGreaterThan(1403.6);
    }

    /** The bounds are what release 0.1.0 certifies, with a search that shares no code with this one. */
    @ParameterizedTest
    @CsvSource({"danuri, 3902", "mars2020, 3863", "voyager2, 7155", "galileo, 4602", "cassini, 4947"})
    void fliesATourAsCheaplyAsIsKnown(String mission, double deltaV) {
        assertThat(Examples.deltaV(Examples.certified("flown/" + mission))).isLessThan(deltaV);
    }

    @Test
    void certifiesAMissionThatNeedsNoImpulse() {
        assertThat(Examples.deltaV(Examples.certified("flown/lucy"))).isLessThan(1e-3);
    }

    @Test
    void reportsTheFewestImpulsesOfATie() {
        Mission raising = Mission.builder("a Hohmann transfer, whose impulses could be split at no cost")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .depart(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 7000e3))
                .impulses(Span.FREE)
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 9000e3))
                .build();
        double mu = Examples.TOOLKIT.ephemeris().constants(Body.EARTH).mu();
        double first = Math.sqrt(mu / 7000e3) * (Math.sqrt(9.0 / 8) - 1);
        double second = Math.sqrt(mu / 9000e3) * (1 - Math.sqrt(7.0 / 8));
        assertThat(Examples.impulses(Examples.certified(raising, SolveOptions.defaults())))
                .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-3 ? 0 : 1)
                .containsExactly(first, second);
    }

    @Test
    void recordsTheDatesAndDurationsOfEachLeg() {
        SearchCoverage search = Examples.certified("flown/juno").search().orElseThrow();
        assertThat(search.effort()).isEqualTo(1);
        assertThat(search.legs()).extracting(SearchCoverage.Leg::toStep).containsExactly(5, 8);
        SearchCoverage.Leg first = search.legs().get(0);
        assertThat(first.earliestDeparture().durationFrom(Dates.parse("2011-08-05")))
                .isCloseTo(0, within(Constants.JULIAN_DAY));
        assertThat(first.latestDeparture().durationFrom(Dates.parse("2011-08-26")))
                .isCloseTo(0, within(Constants.JULIAN_DAY));
        // From the last launch to the first flyby is 756 days, and from the first to the last is 817.
        // The flyby is sampled in twelve steps of its 40 days.
        double step = 40.0 / 12;
        assertThat(first.durations().min() / Constants.JULIAN_DAY).isCloseTo(756, within(step));
        assertThat(first.durations().max() / Constants.JULIAN_DAY).isCloseTo(817, within(step));
        assertThat(first.models()).contains("lambert", "deep-space");
    }

    @Test
    void saysWhereItCutAFlightOfNoLimit() {
        Solution solution = Examples.certified("flown/mro", "timeline.3.coast={}");
        List<String> limits = solution.search().orElseThrow().limits();
        assertThat(limits).isNotEmpty();
        assertThat(solution.ladder())
                .filteredOn(rung -> rung.name().equals("search limit"))
                .extracting(Rung::outcome)
                .isEqualTo(limits);
    }

    @Test
    void moreEffortSamplesMoreAndIsNoWorse() {
        Solution usual = Examples.certified("flown/osiris-rex");
        Solution thorough = Examples.certified(
                Installed.example("flown/osiris-rex"), SolveOptions.defaults().withEffort(2));
        assertThat(thorough.search().orElseThrow().legs().get(0).transfers())
                .isGreaterThan(usual.search().orElseThrow().legs().get(0).transfers());
        assertThat(Installed.finalMass(thorough)).isGreaterThanOrEqualTo(Installed.finalMass(usual));
    }
}
