package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.certified;
import static org.stickney.optimizer.Installed.finalMass;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.Constants;
import org.stickney.api.ClassPath;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** Tens of revolutions, whose count nobody gives. */
class SpiralsTest {
    private static final double MU = 398600.47e9;

    private static Solution onCircles(String example) {
        Toolkit toolkit = Examples.TOOLKIT.withEphemeris(ClassPath.named(Ephemeris.class, "circular"));
        Solution solution =
                new PontryaginOptimizer().solve(Installed.example(example), toolkit, SolveOptions.defaults());
        assertThat(solution.status()).as("%s", solution.ladder()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    /** Each segment is less than half a turn. */
    private static double turnsAbout(Body centre, Solution solution) {
        return solution.arcs().stream()
                        .filter(arc -> arc.centre().equals(centre))
                        .mapToDouble(arc ->
                                Vector3D.angle(arc.start().position(), arc.end().position()))
                        .sum()
                / (2 * Math.PI);
    }

    @Test
    void betweenCirclesTheDeltaVIsTheDifferenceOfTheirSpeeds() {
        Solution solution = certified(
                "gto-geo-10N",
                "engines.ion.thrust=0.6 N",
                "timeline.0.depart={around: earth, orbit: {radius: 32000 km, inclination: 0 deg}}");
        double edelbaum = Math.sqrt(MU / 32000e3) - Math.sqrt(MU / 42165e3);
        assertThat(Examples.deltaV(solution)).isBetween(0.995 * edelbaum, 1.005 * edelbaum);
        assertThat(solution.ladder()).extracting(Rung::name).contains("averaged");
    }

    /**
     * Between osculating circles on the equator's crossing, J2's potential adds to the energy that the engine must give. An
     * end at any other latitude needs more, up to 6 km of the 100.
     */
    @Test
    void raisesAnInclinedOrbitAgainstJ2AndEndsWhereThatIsEasiest() {
        Solution solution = certified(
                "disposal-with-drag",
                "drag=null",
                "bodies={earth: {j2: true}}",
                "engines.hall.thrust=80 mN",
                "timeline.0.depart.date=2020-01-07",
                "timeline.2.reach.orbit={altitude: 420 km, inclination: 53 deg}");
        DoubleUnaryOperator energy = altitude -> {
            double r = Constants.EIGEN5C_EARTH_EQUATORIAL_RADIUS + altitude;
            return -MU / (2 * r) * (1 + 1.0826e-3 * Math.pow(Constants.EIGEN5C_EARTH_EQUATORIAL_RADIUS / r, 2));
        };
        double least = (energy.applyAsDouble(420e3) - energy.applyAsDouble(320e3))
                / Math.sqrt(MU / (Constants.EIGEN5C_EARTH_EQUATORIAL_RADIUS + 370e3));
        double revolution = 0.08 / 260 * 5500;
        assertThat(Examples.deltaV(solution)).isBetween(0.999 * least, least + revolution);
        Vector3D end = Examples.event(solution, 2).position();
        assertThat(Math.abs(end.getDelta())).isLessThan(Math.toRadians(25));
    }

    /** With J2 and eclipses, over 35 revolutions of 0.7 d. */
    @Test
    void theAveragedRungGivesTheDurationToASmallPartOfARevolution() {
        Solution estimate = Examples.solve(
                Installed.example("geo-raising-eclipses"),
                SolveOptions.defaults().withUntil(Until.AVERAGED));
        assertThat(Examples.days(estimate)).isCloseTo(Examples.days(certified("geo-raising-eclipses")), within(0.005));
    }

    /** The direct mesh is 0.1 kg out here. */
    @Test
    void theArcsRungHasTheExactThrust() {
        Solution estimate = Examples.solve(
                Installed.example("earth-mars-low-thrust"),
                SolveOptions.defaults().withUntil(Until.ARCS));
        assertThat(finalMass(estimate)).isCloseTo(finalMass(certified("earth-mars-low-thrust")), within(1e-3));
    }

    @Test
    void escapesAsTangentialThrustNearlyDoes() {
        Solution solution = certified(
                "gto-geo-10N",
                "timeline.0.depart={around: earth, orbit: {radius: 20000 km, inclination: 0 deg}}",
                "timeline.2.reach={around: earth, orbit: {c3: 0 km2/s2}}");
        // Thrust along the velocity saves about 0.8 of this speed.
        double speed = Math.pow(MU * 10 / finalMass(solution), 0.25);
        assertThat((Math.sqrt(MU / 20000e3) - Examples.deltaV(solution)) / speed)
                .isBetween(0.78, 0.9);
    }

    @Test
    void raisesATransferOrbitInNinetyRevolutions() {
        Solution solution = certified("gto-geo-0.5N");
        assertThat(24 * Examples.days(solution)).isLessThan(1697.29).isCloseTo(1696.60, within(0.01));
    }

    @Test
    void spendsLessWithTimeToCoast() {
        Solution fastest = certified("gto-geo-10N");
        Solution frugal = certified("gto-geo-least-propellant");
        assertThat(Examples.days(frugal)).isCloseTo(1.5 * Examples.days(fastest), within(1e-4));
        assertThat(finalMass(frugal)).isCloseTo(1378.22, within(0.01)).isGreaterThan(finalMass(fastest));
        assertThat(1500 - finalMass(frugal))
                .isCloseTo(10 / 19561.82 * 86400 * Examples.daysOn(frugal, 1), within(1e-6));
    }

    /** Hohmann's transfer takes 3.893 km/s even without the turn of the plane. */
    @Test
    void sharesTheClimbWithAKick() {
        Solution solution = certified("geo-kick-and-spiral");
        assertThat(finalMass(solution))
                .isCloseTo(1225.96, within(0.01))
                .isGreaterThan(3000 * Math.exp(-3893 / (320 * Constants.G0_STANDARD_GRAVITY)));
    }

    /** Samokhin (2020) found 711.75 days and 66 revolutions, with 59% of the mass left. */
    @Test
    void descendsToNearPhobos() {
        Solution solution = onCircles("phobos-spiral");
        assertThat(Examples.days(solution)).isLessThan(711.75).isCloseTo(705.85, within(0.01));
        assertThat(finalMass(solution)).isCloseTo(590, within(5.0));
        assertThat(turnsAbout(Body.MARS, solution)).isCloseTo(66, within(2.0));
    }

    @Test
    void descendsToDeimosInNineteenRevolutions() {
        Solution solution = onCircles("deimos-spiral");
        assertThat(Examples.days(solution)).isCloseTo(671.29, within(0.01));
        assertThat(turnsAbout(Body.MARS, solution)).isCloseTo(19, within(1.5));
    }
}
