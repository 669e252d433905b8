package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.PontryaginOptimizer;
import org.stickney.optimizer.indirect.NewtonSolver;
import org.stickney.propagation.FastConics;
import org.stickney.propagation.FastPropagator;

/** The certificate on the optimizer's own answers, with moving bodies and changes of centre. */
class SolvedMissionTest {
    private static final double DAY = 86400;
    private static final AbsoluteDate LAUNCH = Dates.parse("2026-10-25");

    private static Mission toMars(Timing launch) {
        return Mission.builder("to an orbit of Mars")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN, Body.EARTH, Body.MARS)
                .depart(Place.orbit(Body.EARTH).with(OrbitElement.ALTITUDE, 3e5), launch)
                .impulse()
                .coast()
                .impulse()
                .reach(
                        Place.orbit(Body.MARS).with(OrbitElement.ALTITUDE, 1e6).with(OrbitElement.INCLINATION, 1.2),
                        Timing.elapsed(Bounds.atMost(400 * DAY)))
                .build();
    }

    private static Solution solve(Mission mission) {
        Toolkit toolkit = new Toolkit(
                Bench.TOOLKIT.ephemeris(),
                new FastPropagator(),
                new FastConics(),
                new NewtonSolver(),
                List.of(new org.stickney.propagation.PointMasses()),
                Bench.TOOLKIT.thrusterModels(),
                Bench.TOOLKIT.conditions());
        return new PontryaginOptimizer().solve(mission, toolkit, SolveOptions.defaults());
    }

    private static double deltaV(AbsoluteDate launch) {
        return solve(toMars(Timing.at(launch))).totals().orElseThrow().deltaV();
    }

    @Test
    void aLaunchDateIsOptimalOnlyAgainstTheBoundThatHoldsIt() {
        Solution fixed = solve(toMars(Timing.at(LAUNCH)));
        Bench.assertPasses(fixed);
        AbsoluteDate before = LAUNCH.shiftedBy(-30 * DAY);
        AbsoluteDate after = LAUNCH.shiftedBy(30 * DAY);
        assertThat(Bench.failures(Bench.under(toMars(Timing.between(before, after)), fixed)))
                .containsExactly("transversality");
        assertThat(Bench.failures(Bench.under(toMars(Timing.between(LAUNCH, after)), fixed)))
                .containsExactly("multiplier signs");

        List<String> advice = Bench.assertPasses(Bench.under(toMars(Timing.between(before, LAUNCH)), fixed))
                .advice();
        Matcher saving = Pattern.compile("could be later, each day would at first save (\\S+) m/s")
                .matcher(advice.toString());
        assertThat(saving.find()).as("%s", advice).isTrue();
        double solvedAgain = (deltaV(LAUNCH.shiftedBy(-DAY / 10)) - deltaV(LAUNCH.shiftedBy(DAY / 10))) * 5;
        assertThat(Double.parseDouble(saving.group(1))).isCloseTo(solvedAgain, withinPercentage(1));

        Tampering.each(fixed, 13, (value, size) -> value + 1e-5 * size)
                .forEach((what, changed) ->
                        assertThat(Bench.failures(changed)).as(what).isNotEmpty());
    }
}
