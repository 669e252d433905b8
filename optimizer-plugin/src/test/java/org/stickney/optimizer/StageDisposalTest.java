package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.optimizer.Examples.certified;
import static org.stickney.optimizer.Examples.event;
import static org.stickney.optimizer.Installed.finalMass;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;

/** The ladder of A. I. Proskuryakov's thesis, from a low orbit towards GEO. */
class StageDisposalTest {
    private static final double MU = 398_600.4418e9;
    private static final double SURFACE = 6_378_137;
    private static final double EXHAUST = 350 * Constants.G0_STANDARD_GRAVITY;
    private static final double MASS = 10_000;

    private static KeplerianOrbit orbit(Solution solution, int step) {
        Event event = event(solution, step);
        return new KeplerianOrbit(
                new PVCoordinates(event.position(), event.velocity()), Frame.getRoot(), event.date(), MU);
    }

    private static double perigee(KeplerianOrbit orbit) {
        return orbit.getA() * (1 - orbit.getE());
    }

    private static double apogee(KeplerianOrbit orbit) {
        return orbit.getA() * (1 + orbit.getE());
    }

    private static double speed(double apsis, double opposite) {
        return Math.sqrt(MU * (2 / apsis - 2 / (apsis + opposite)));
    }

    /** The three impulses to GEO by way of 280,000 km. */
    private static double finish(KeplerianOrbit orbit) {
        double far = 280_000e3;
        double geo = 42_164e3;
        double low = perigee(orbit);
        double before = speed(far, low);
        double after = speed(far, geo);
        return speed(low, far)
                - speed(low, apogee(orbit))
                + Math.sqrt(before * before + after * after - 2 * before * after * Math.cos(orbit.getI()))
                + speed(geo, far)
                - speed(geo, geo);
    }

    @Test
    void twoStagesLeftInOrbitGiveTheComputedPayload() {
        Solution solution = certified("stages-left-in-orbit");

        assertThat(finalMass(solution) / MASS).isCloseTo(0.372884, within(5e-7));
        assertThat(apogee(orbit(solution, 2)) / 1000).isCloseTo(16_623, within(0.5));
        assertThat(apogee(orbit(solution, 4)) / 1000).isCloseTo(226_723, within(0.5));
    }

    @Test
    void stagesThatBrakeThemselvesGiveTheComputedPayload() {
        Solution solution = certified("stages-braking");

        assertThat(finalMass(solution) / MASS).isCloseTo(0.372759, within(5e-7));
        double mass = MASS;
        for (int impulse : new int[] {1, 3}) {
            KeplerianOrbit left = orbit(solution, impulse);
            double braking = speed(apogee(left), perigee(left)) - speed(apogee(left), SURFACE + 100e3);
            double wet = event(solution, impulse).mass()
                    - event(solution, impulse == 1 ? 2 : 5).mass();
            double dry = wet * Math.exp(-braking / EXHAUST);
            assertThat(dry).isCloseTo(0.08 * (mass - event(solution, impulse).mass() + wet - dry), within(1e-6));
            mass = event(solution, impulse).mass() - wet;
        }
    }

    @Test
    void freeImpulsesGainNothingOverApsidalOnes() {
        assertThat(finalMass(certified("stages-free-impulses")))
                .isCloseTo(finalMass(certified("stages-braking")), within(1e-6));
    }

    @Test
    void theTargetOrbitReachesTheGreatestDistanceAtTheBudgetOfTheChangeOfStructure() {
        Solution solution = certified("stages-left-in-orbit", "timeline.4.condition.budget=1.47299 km/s");

        assertThat(finish(orbit(solution, 4))).isCloseTo(1472.99, within(1e-5));
        assertThat(apogee(orbit(solution, 4))).isCloseTo(280_000e3, withinPercentage(2));
    }

    /** The payloads are those of docs/validation.md. All else is the mission's own conditions. */
    @ParameterizedTest
    @CsvSource({
        "drop-tank-impulses, 3682.201, 0, 0.08, 0",
        "drop-tank-finite, 3542.810, 0, 0.08, 10",
        "drop-tank-j2, 3543.710, 0, 0.08, 10",
        "drop-tank-given-masses, 3504.593, 300, 0, 250",
        "drop-tank-linear, 3503.328, 300, 0, 250"
    })
    void tankAndCoreEndInTheAtmosphere(String example, double payload, double tank, double share, double core) {
        Solution solution = certified(example);

        assertThat(finalMass(solution)).isCloseTo(payload, within(1e-3));
        assertThat(perigee(orbit(solution, 4)) - SURFACE).isCloseTo(100e3, within(0.01));
        assertThat(event(solution, 6).date().durationFrom(event(solution, 4).date()))
                .isCloseTo(120, within(1e-6));
        assertThat(perigee(orbit(solution, 8)) - SURFACE).isCloseTo(200e3, within(0.01));
        assertThat(finish(orbit(solution, 11))).isCloseTo(1500, within(1e-5));
        assertThat(perigee(orbit(solution, 15)) - SURFACE).isCloseTo(100e3, within(0.01));

        double[] mass = IntStream.of(4, 6, 11, 12, 15)
                .mapToDouble(step -> event(solution, step).mass())
                .toArray();
        assertThat(mass[0] - mass[1]).isCloseTo(tank + share * (MASS - mass[0]), within(1e-6));
        assertThat(mass[4]).isCloseTo(core + share * (mass[1] - mass[2] + mass[3] - mass[4]), within(1e-6));
        assertThat(mass[2] - mass[3]).isCloseTo(finalMass(solution), within(1e-9));
    }

    @Test
    void aStrongEngineApproachesTheImpulses() {
        Solution strong =
                certified("drop-tank-finite", "engines.main.thrust=100000 kgf", "stages.core.dry-per-thrust=0");

        assertThat(finalMass(certified("drop-tank-impulses")) - finalMass(strong))
                .isBetween(0.0, 0.05);
    }

    @Test
    void linearSteeringLosesAboutATenThousandthOfTheMass() {
        double loss = finalMass(certified("drop-tank-given-masses")) - finalMass(certified("drop-tank-linear"));

        assertThat(loss / MASS).isCloseTo(0.0001121, withinPercentage(20));
    }

    @Test
    void leavingTankAndCoreInOrbitDeliversMore() {
        assertThat(finalMass(certified("drop-tank-left-in-orbit"))).isCloseTo(3616.875, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "stages-braking, timeline.4.reach.condition.budget, 1499 m/s, 1501 m/s, 2",
        "stages-braking, timeline.4.reach.condition.max-distance, 279900 km, 280100 km, 200",
        "drop-tank-left-in-orbit, engines.main.thrust, 999 kgf, 1001 kgf, 0.2",
        "drop-tank-given-masses, stages.core.propellant.max, 2999.9 kg, 3000.1 kg, 0.2",
        "drop-tank-given-masses, stages.tank.dry-mass, 299 kg, 301 kg, 2"
    })
    void pricesAreThoseOfSolvingAgain(String example, String path, String less, String more, double apart) {
        SolveOptions warm = SolveOptions.defaults().withGuess(certified(example));
        double slope = (finalMass(certified(Installed.example(example, path + "=" + more), warm))
                        - finalMass(certified(Installed.example(example, path + "=" + less), warm)))
                / apart;

        assertThat(certified(example).sensitivities())
                .filteredOn(found -> found.path().equals(path))
                .singleElement()
                .satisfies(found -> assertThat(found.rate()).isCloseTo(slope, withinPercentage(0.1)));
    }
}
