package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.certified;
import static org.stickney.optimizer.Installed.finalMass;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** Missions with no published figure. Each must be certified, and keep what physics says of it. */
class OtherMissionsTest {
    private static final String OUTBOUND = "phobos-outbound";

    @Test
    void fliesTheOutboundMissionInAnotherWindow() {
        Solution solution = certified(OUTBOUND, "timeline.0.depart.date={min: 2030-11-01, max: 2031-05-01}");
        assertThat(Dates.utcText(Examples.event(solution, 0).date())).isBetween("2030-11-01", "2031-05-01");
        assertThat(finalMass(solution)).isGreaterThan(1160.7);
    }

    @Test
    void deliversMoreToDeimosWhichIsHigher() {
        Solution solution = certified(OUTBOUND, "timeline.7.reach.body=deimos", "timeline.6.burn.duration=1200 s");
        Event arrival = Examples.event(solution, 7);
        Vector3D deimos = Examples.TOOLKIT
                .ephemeris()
                .state(Body.DEIMOS, arrival.centre(), arrival.date())
                .getPosition();
        assertThat(arrival.position().distance(deimos)).isLessThan(1);
        assertThat(finalMass(solution)).isGreaterThan(1315).isGreaterThan(finalMass(certified(OUTBOUND)));
    }

    @Test
    void fliesTheOutboundMissionOnOtherEnginesAndMasses() {
        Solution solution = certified(
                OUTBOUND,
                "engines.hall={model: solar, thrust: 1.2 N, isp: 3000 s, max-thrust: 1.1 N}",
                "mass=8000 kg",
                "timeline.1.burn.duration=860 s",
                "timeline.6.burn.duration=1000 s");
        double chemical = (19613.3 * 860 / 331 + 1529.8374 * 1000 / 304) / Constants.G0_STANDARD_GRAVITY;
        assertThat(finalMass(solution)).isBetween(851.3, 8000 - chemical - 735 - 350 - 180);
    }

    @Test
    void ridesAMoonAtTheEndForNothing() {
        MissionBuilder mission = Mission.builder("to Deimos and stay")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN, Body.EARTH, Body.MARS)
                .mass(100)
                .depart(
                        Place.orbit(Body.EARTH).with(OrbitElement.ALTITUDE, 300e3),
                        Timing.between(Dates.parse("2028-10-01"), Dates.parse("2029-02-01")))
                .impulse()
                .coast()
                .impulse()
                .reach(Place.body(Body.DEIMOS), Timing.elapsed(Bounds.atMost(400 * Constants.JULIAN_DAY)));
        Solution arriving = certified(mission.build(), SolveOptions.defaults());
        Solution staying = certified(
                mission.stay(Bounds.exactly(Constants.JULIAN_DAY)).drop(1).build(), SolveOptions.defaults());
        assertThat(Examples.deltaV(staying)).isCloseTo(Examples.deltaV(arriving), within(1e-4));
        assertThat(Examples.days(staying)).isCloseTo(Examples.days(arriving) + 1, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"venus-orbit-combined, 1301.6", "mars-polar-combined, 1169.7"})
    void reachesOtherOrbitsOnCombinedThrust(String example, double mass) {
        assertThat(finalMass(certified(example))).isGreaterThan(mass);
    }

    @Test
    void turnsAtVenusAsAHyperbolaDoes() {
        Solution solution = certified("earth-venus-mars-flyby");
        Event periapsis = Examples.event(solution, 3);
        double mu = Examples.TOOLKIT.ephemeris().constants(Body.VENUS).mu();
        double eccentricity =
                periapsis.position().getNorm() * periapsis.velocity().getNormSq() / mu - 1;
        List<Arc> near = solution.arcs().stream()
                .filter(arc -> arc.centre().equals(Body.VENUS))
                .toList();
        Function<Point, Double> days =
                point -> Math.abs(point.date().durationFrom(periapsis.date())) / Constants.JULIAN_DAY;
        List<Point> close = near.stream()
                .map(Arc::start)
                .filter(point -> days.apply(point) < 1.5)
                .toList();
        double turn = Vector3D.angle(
                close.get(0).velocity(), close.get(close.size() - 1).velocity());
        assertThat(periapsis.kind()).isEqualTo(Event.Kind.FLYBY);
        assertThat(turn).isCloseTo(2 * Math.asin(1 / eccentricity), within(0.01));
        assertThat(Examples.deltaV(solution)).isLessThan(6636.8);
    }

    @Test
    void takesTheTimeThatTheLeastThrustNeeds() {
        Solution fastest = certified("earth-mars-low-thrust", "objective=min-time", "timeline.1.cruise.duration=null");
        double flow = 0.5 / (2000 * Constants.G0_STANDARD_GRAVITY);
        assertThat(Examples.days(fastest)).isLessThan(348.795);
        assertThat(finalMass(fastest))
                .isCloseTo(1000 - flow * Examples.days(fastest) * Constants.JULIAN_DAY, within(1e-6));
    }

    @Test
    void spendsTheSameUnderLeastDeltaVAsUnderGreatestMass() {
        Solution solution = certified("earth-mars-low-thrust", "objective=min-delta-v");
        assertThat(finalMass(solution)).isCloseTo(finalMass(certified("earth-mars-low-thrust")), within(1e-6));
    }

    /** Its arcs cross the corners of the table, which the costate feels more than the state. */
    @ParameterizedTest
    @ValueSource(ints = {380, 410})
    void certifiesAThrottleTableAtAnyFlightTime(int days) {
        Solution solution = Examples.certified("earth-mars-table-thruster", "timeline.2.elapsed.max=" + days + " d");
        assertThat(Examples.days(solution)).isLessThan(days + 1e-6);
    }
}
