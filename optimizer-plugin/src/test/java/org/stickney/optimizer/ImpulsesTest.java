package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.certified;
import static org.stickney.optimizer.Examples.deltaV;

import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** Impulsive transfers, against closed forms and independent figures. */
class ImpulsesTest {
    private static final double MU =
            Examples.TOOLKIT.ephemeris().constants(Body.EARTH).mu();

    /** The speed at one apsis of an ellipse. */
    private static double speed(double here, double opposite) {
        return Math.sqrt(2 * MU * opposite / (here * (here + opposite)));
    }

    private static double turned(double before, double after, double angle) {
        return Math.sqrt(before * before + after * after - 2 * before * after * Math.cos(angle));
    }

    @Test
    void findsHohmannsTransferAtHalfATurn() {
        double low = 7000e3;
        double high = 42164e3;
        Solution solution = certified("hohmann");
        assertThat(deltaV(solution))
                .isCloseTo(speed(low, high) - speed(low, low) + speed(high, high) - speed(high, low), within(1e-6));
        assertThat(Vector3D.angle(
                        Examples.event(solution, 1).position(),
                        Examples.event(solution, 3).position()))
                .isCloseTo(Math.PI, within(1e-7));
    }

    @Test
    void splitsAChangeOfPlaneAtBest() {
        double low = 6678e3;
        double high = 42164e3;
        double least = IntStream.range(0, 100_000)
                .mapToDouble(i -> i * 1e-6)
                .map(first -> turned(speed(low, low), speed(low, high), first)
                        + turned(speed(high, low), speed(high, high), Math.toRadians(28.5) - first))
                .min()
                .orElseThrow();
        assertThat(deltaV(certified("hohmann-plane-change"))).isCloseTo(least, within(1e-6));
    }

    @Test
    void goesOutToTheGreatestDistanceAllowed() {
        double low = 7000e3;
        double far = 400_000e3;
        double high = 140_000e3;
        double expected = speed(low, far)
                - speed(low, low)
                + speed(far, high)
                - speed(far, low)
                + speed(high, far)
                - speed(high, high);
        assertThat(deltaV(certified("bi-elliptic"))).isCloseTo(expected, within(1e-6));
    }

    /** Gordienko and Ivashkin (2016). */
    @ParameterizedTest
    @CsvSource({"50000, 548.688", "45000, 552.089"})
    void capturesAtTheMoonInThreeImpulses(int kilometres, double expected) {
        Solution solution = certified(
                "moon-capture-kepler",
                "timeline.2.coast.max-distance=" + kilometres + " km",
                "timeline.4.coast.max-distance=" + kilometres + " km");
        assertThat(deltaV(solution)).isCloseTo(expected, within(0.001));
    }

    private static Solution toMars(String leaves, String arrives, boolean anyNumber) {
        MissionBuilder mission = Mission.builder("Earth to Mars")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN)
                .depart(Place.body(Body.EARTH), Timing.at(Dates.parse(leaves)));
        return certified(
                (anyNumber
                                ? mission.impulses(Span.FREE)
                                : mission.impulse().coast().impulse())
                        .reach(Place.body(Body.MARS), Timing.at(Dates.parse(arrives)))
                        .build(),
                SolveOptions.defaults());
    }

    /** The dates are Huang's (2024), and the figures were computed apart with DE405. */
    @Test
    void addsNoImpulseThatDoesNotPay() {
        assertThat(deltaV(toMars("2026-10-30T21:22:30", "2027-09-05T11:40:11", false)))
                .isCloseTo(5614.55, within(0.02));
        Solution free = toMars("2026-10-30T21:22:30", "2027-09-05T11:40:11", true);
        assertThat(Examples.impulses(free)).hasSize(2);
        assertThat(deltaV(free)).isLessThan(5614.57);
    }

    @Test
    void addsAnImpulseThatPays() {
        assertThat(deltaV(toMars("2024-10-01T00:01:02", "2025-08-29T15:41:23", false)))
                .isCloseTo(5804.95, within(0.02));
        Solution free = toMars("2024-10-01T00:01:02", "2025-08-29T15:41:23", true);
        assertThat(Examples.impulses(free)).hasSize(3);
        assertThat(deltaV(free)).isCloseTo(5691.39, within(0.02));
    }

    @Test
    void choosesTheDatesToo() {
        assertThat(deltaV(certified("earth-mars-2024-impulses"))).isLessThanOrEqualTo(5667.3);
    }

    @Test
    void waitsForTheRightPlace() {
        double low = 7000e3;
        double high = 12_000e3;
        double target = 20_000e3;
        Mission mission = Mission.builder("from apoapsis")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .depart(Place.state(
                        Body.EARTH, new PVCoordinates(new Vector3D(high, 0, 0), new Vector3D(0, speed(high, low), 0))))
                .impulses(Span.lasting(Bounds.atMost(6 * 3600)))
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, target))
                .build();
        Solution solution = certified(mission, SolveOptions.defaults());
        assertThat(Examples.event(solution, 1).position().getNorm()).isCloseTo(low, within(1.0));
        assertThat(deltaV(solution))
                .isCloseTo(
                        speed(low, target) - speed(low, high) + speed(target, target) - speed(target, low),
                        within(1e-6));
    }
}
