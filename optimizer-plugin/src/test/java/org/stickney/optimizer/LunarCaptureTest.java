package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Solution;

/** The figures are those of Gordienko and Ivashkin (2016). */
class LunarCaptureTest {
    private static final String PUBLISHED = "moon-capture-published";
    private static final double MOON_MU = 4902.79914e9;

    /** Without the impulse that leaves the Earth. */
    private static double capture(Solution solution) {
        return Examples.deltaV(solution) - Examples.impulses(solution).get(0);
    }

    private static double apoapsis(Solution solution) {
        return Examples.event(solution, 6).position().getNorm();
    }

    @Test
    void oneImpulse() {
        Solution solution = Examples.certified("moon-capture-one-impulse");
        assertThat(Examples.deltaV(solution)).isCloseTo(615.696, within(1e-3));
        assertThat(Installed.finalMass(solution)).isCloseTo(1653.065, within(1e-3));
    }

    @Test
    void threeKeplerianImpulsesOutTo45000Kilometres() {
        assertThat(Examples.deltaV(Examples.certified("moon-capture-kepler-45000")))
                .isCloseTo(552.089, within(1e-3));
    }

    @Test
    void thePublishedCaptureHasABestApoapsis() {
        Solution solution = Examples.certified(PUBLISHED);
        Event arrival = Examples.event(solution, 3);
        assertThat(Math.sqrt(arrival.velocity().getNormSq()
                        - 2 * MOON_MU / arrival.position().getNorm()))
                .isCloseTo(821.627, within(1.0));
        assertThat(capture(solution)).isBetween(549.0, 556.0);
        assertThat(apoapsis(solution)).isBetween(40e6, 47.5e6);
        // The date of arrival and the flight time leave the departure no freedom to price.
        assertThat(solution.sensitivities()).extracting(Sensitivity::path).doesNotContain("timeline.0.depart.date");
        // Table 1, at 42,500 km.
        assertThat(Examples.impulses(solution).subList(1, 4).stream()
                        .mapToDouble(size -> size)
                        .toArray())
                .containsExactly(new double[] {190.494, 71.563, 288.577}, within(4.0));
        Vector3D pole = Examples.TOOLKIT.ephemeris().pole(Body.MOON, arrival.date());
        assertThat(Math.toDegrees(Vector3D.angle(arrival.position().crossProduct(arrival.velocity()), pole)))
                .isCloseTo(61.816, within(2.0));
    }

    @Test
    void aLowApoapsisCostsWhatTheTableSays() {
        assertThat(capture(Examples.certified(PUBLISHED, "timeline.6.orbit.apoapsis-radius=20000 km")))
                .isCloseTo(593.175, within(1.5));
    }

    @Test
    void finiteBurnsLoseLessThanOneMetrePerSecond() {
        Solution impulses = Examples.certified(
                Installed.example(PUBLISHED, "timeline.3.orbit.true-anomaly=null"),
                SolveOptions.defaults().withGuess(Examples.certified(PUBLISHED)));
        Solution burns = Examples.certified("moon-capture-burns");
        assertThat(capture(burns) - capture(impulses)).isBetween(0.0, 1.0);
        assertThat(capture(burns)).isLessThan(556.0);
        assertThat(Installed.finalMass(burns)).isCloseTo(1690.379, within(2.5));
        // Table 2.
        assertThat(Stream.of(4, 7, 9)
                        .mapToDouble(step -> Examples.daysOn(burns, step) * 86400)
                        .toArray())
                .containsExactly(new double[] {90.11, 32.803, 125.532}, within(1.5));
    }

    @Test
    void overTheSouthTheTideDoesTheWorkOfTheSecondImpulse() {
        Solution solution = Examples.certified("moon-capture");
        assertThat(Examples.impulses(solution).get(2)).isZero();
        assertThat(capture(solution)).isLessThan(480);
        assertThat(apoapsis(solution)).isBetween(50e6, 69e6);
    }

    @Test
    void aDateOfArrivalAloneFindsTheDeparture() {
        Solution solution = Examples.certified(
                "moon-capture-one-impulse",
                "objective=min-delta-v",
                "gravity=[earth, moon]",
                "timeline=[{depart: {around: earth, orbit: {altitude: 200 km, inclination: 51.6 deg}}}, impulse, coast,"
                        + " {burn: {engine: main}},"
                        + " {reach: {date: 2016-09-28, around: moon, orbit: {radius: 6000 km, inclination: 90 deg}}}]");
        assertThat(Examples.days(solution)).isBetween(4.0, 6.0);
        assertThat(capture(solution)).isCloseTo(615.696, within(10.0));
    }
}
