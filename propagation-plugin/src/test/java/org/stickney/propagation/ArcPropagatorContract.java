package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.api.dynamics.Flow.COSTATE;
import static org.stickney.api.dynamics.Flow.MASS;
import static org.stickney.api.dynamics.Flow.MASS_COSTATE;
import static org.stickney.api.dynamics.Flow.SIZE;
import static org.stickney.api.dynamics.Flow.TIME;
import static org.stickney.api.dynamics.Flow.VELOCITY_COSTATE;
import static org.stickney.api.ephemeris.Body.EARTH;
import static org.stickney.propagation.Arcs.assertClose;
import static org.stickney.propagation.Arcs.fly;
import static org.stickney.propagation.CircularSystem.EARTH_MU;
import static org.stickney.propagation.SampleArc.EPOCH;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;

/** What every {@link ArcPropagator} must do. The derivatives that it gives are checked by the superclass. */
abstract class ArcPropagatorContract extends ArcDerivativesContract {
    private static final double RADIUS = 7e6;
    private static final double RATE = Math.sqrt(EARTH_MU / Math.pow(RADIUS, 3));

    private final ArcPropagator propagator;

    ArcPropagatorContract(ArcPropagator propagator) {
        super(propagator);
        this.propagator = propagator;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-11, 1e-13})
    void aCoastFollowsItsConicToTheTolerance(double tolerance) {
        Flow flow = propagator.open(Arcs.coast(EARTH, EARTH), tolerance);
        for (double speed : new double[] {0.9, 1, 1.3, 1.6}) {
            double[] start = circle();
            start[4] *= speed;
            double[] expected = start.clone();
            new FastConics().kepler(EARTH_MU, start, 5000, expected);
            assertClose(fly(flow, 0, 5000, start), expected, 5 * tolerance);
            flow.coast(0, 5000, start, start);
            assertClose(start, expected, 5 * tolerance);
        }
    }

    @Test
    void aCoastIgnoresThrustAndAllButSixEntries() {
        double[] state = Arrays.copyOf(circle(), 6);
        propagator.open(Arcs.burn(Arcs.coast(EARTH, EARTH), 1e5, 300, 1), 1e-12).coast(0, Math.PI / RATE, state, state);
        assertThat(state).containsExactly(new double[] {-RADIUS, 0, 0, 0, -RADIUS * RATE, 0}, within(1e-4));
    }

    @Test
    void thereIsRoomForFiftyTransferEllipses() {
        double[] start = Arcs.lowOrbit();
        System.arraycopy(circle(), 0, start, 0, 6);
        start[4] *= Math.sqrt(1.75);
        double[] end = fly(twoBody(1e-13), 0, 50 * 2 * Math.PI * Math.pow(4, 1.5) / RATE, start);
        assertThat(Arrays.copyOf(end, 3)).containsExactly(new double[] {RADIUS, 0, 0}, within(1.0));
    }

    @Test
    void aBurnInEmptySpaceFollowsTheRocketEquation() {
        double exhaust = 300 * 9.80665;
        Flow flow = propagator.open(Arcs.burn(new Dynamics(List.of(), Optional.empty()), 4 * exhaust, 300, 0.5), 1e-12);
        double[] end = fly(flow, 0, 400, new double[] {0, 0, 0, 0, 0, 0, 1000, 0, 0, 0, 0, 3, 0, 0});
        double speed = exhaust * Math.log(5);
        double distance = 400 * exhaust - 100 * speed;
        double massCostate = 3 * exhaust * (1 / 200.0 - 1 / 1000.0);
        assertClose(end, new double[] {0, distance, 0, 0, speed, 0, 200, 0, 0, 0, 0, 3, 0, massCostate}, 1e-11);
    }

    @Test
    void aBurnAgreesWithOrekitsAdjointEquations() {
        Flow flow = propagator.open(Arcs.burn(Arcs.coast(EARTH, EARTH), 2e4, 330, 1), 1e-13);
        double[] start = scaleCostate(Arcs.lowOrbit(), 1e6);
        start[MASS_COSTATE] = 0;
        assertClose(fly(flow, 0, 1000, start), OrekitBurn.fly(EARTH_MU, 2e4, 330 * 9.80665, start, 1000), 1e-11);
    }

    @Test
    void theHamiltonianIsConstantWhenNothingDependsOnTime() {
        Flow flow = propagator.open(Arcs.burn(Arcs.coast(EARTH, EARTH), 500, 330, 1), 1e-13);
        double[] gradient = new double[TIME + 1];
        double before = flow.hamiltonian(0, Arcs.lowOrbit(), gradient);
        assertThat(flow.hamiltonian(2e4, fly(flow, 0, 2e4, Arcs.lowOrbit()), gradient))
                .isCloseTo(before, withinPercentage(1e-8));
        assertThat(gradient[TIME]).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void flyingBackReturnsToTheStart(SampleArc arc) {
        Flow flow = propagator.open(arc.dynamics(), 1e-13);
        double[] z = fly(flow, EPOCH, arc.duration(), arc.start());
        flow.propagate(EPOCH + arc.duration(), -arc.duration(), z, z);
        assertClose(z, arc.start(), 1e-10);
    }

    @ParameterizedTest
    @EnumSource
    void theCostatesScaleAndEarlierCallsChangeNothing(SampleArc arc) {
        Flow flow = propagator.open(arc.dynamics(), 1e-9);
        double[] expected = fly(flow, EPOCH, arc.duration(), arc.start());
        for (double scale : new double[] {0x1p-100, 0x1p100}) {
            double[] end = fly(flow, EPOCH, arc.duration(), scaleCostate(arc.start(), scale));
            assertThat(scaleCostate(end, 1 / scale)).containsExactly(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void samplesLieOnTheArc(SampleArc arc) {
        Flow flow = propagator.open(arc.dynamics(), 1e-12);
        double[][] samples = new double[24][SIZE];
        flow.sample(EPOCH, arc.duration(), arc.start(), samples);
        for (int i = 0; i < samples.length; i++) {
            assertClose(samples[i], fly(flow, EPOCH, arc.duration() * i / 23, arc.start()), 1e-10);
        }
    }

    @Test
    void nothingMovesInNoTime() {
        Flow flow = propagator.open(SampleArc.HIGH_THRUST.dynamics(), 1e-12);
        double[] start = Arcs.lowOrbit();
        double[][] rows = new double[SIZE][TIME + 1];
        double[] end = new double[SIZE];
        flow.propagate(EPOCH, 0, start, end, rows);
        assertThat(end).containsExactly(start);
        for (int i = 0; i < SIZE; i++) {
            double[] unit = new double[TIME + 1];
            unit[i] = 1;
            assertThat(rows[i]).containsExactly(unit);
        }
        assertThat(flow.crossings(EPOCH, 0, start, (t, z) -> z[0])).isEmpty();
        double[][] samples = new double[3][SIZE];
        flow.sample(EPOCH, 0, start, samples);
        assertThat(samples[1]).containsExactly(start);
    }

    @Test
    void aShortBurnFarFromJ2000KeepsItsExactDuration() {
        Flow flow = propagator.open(Arcs.burn(Arcs.coast(EARTH, EARTH), 2e4, 330, 1), 1e-12);
        assertThat(fly(flow, 3e9, 0.1, Arcs.lowOrbit())).containsExactly(fly(flow, 0, 0.1, Arcs.lowOrbit()));
    }

    @Test
    void aCoastMayBeginAndEndWithNoVelocityCostate() {
        double[] start = circle();
        start[9] = RATE;
        Flow flow = twoBody(1e-12);
        assertThat(fly(flow, 0, 1 / RATE, start)[12]).isCloseTo(-Math.sin(1), within(1e-11));
        assertThat(fly(flow, 0, Math.PI / RATE, start)[12]).isCloseTo(0, within(1e-11));
    }

    @Test
    void aBurnMayEndWithNoVelocityCostate() {
        Flow flow = propagator.open(Arcs.burn(new Dynamics(List.of(), Optional.empty()), 1e3, 300, 1), 1e-11);
        double[] end = fly(flow, 0, 700, new double[] {1e7, 0, 0, 0, 0, 0, 1000, 0, 1 / 700.0, 0, 0, 1, 0, 0});
        assertThat(end[4]).isCloseTo(300 * 9.80665 * Math.log(1000 / end[MASS]), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void crossingsComeInTheOrderFlown(double direction) {
        double[] offsets = twoBody(1e-12).crossings(EPOCH, direction * 9 / RATE, circle(), (t, z) -> z[0]);
        double quarter = direction * Math.PI / 2 / RATE;
        assertThat(offsets).containsExactly(new double[] {quarter, 3 * quarter, 5 * quarter}, within(1e-7));
    }

    @Test
    void aZeroAtEitherEndIsNoCrossing() {
        assertThat(twoBody(1e-12).crossings(0, 900, circle(), (t, z) -> t * (t - 900)))
                .isEmpty();
        assertThat(twoBody(1e-12).crossings(0, 900, circle(), (t, z) -> 0)).isEmpty();
    }

    @Test
    void anExcursionFarShorterThanAStepIsSeen() {
        Flow flow = twoBody(1e-9);
        for (double middle = 0.3; middle < 3000; middle += 29.99) {
            double at = middle;
            for (double sign : new double[] {1, -1}) {
                double[] offsets = flow.crossings(0, 3000, circle(), (t, z) -> sign * (Math.pow(t - at, 2) - 0.01));
                assertThat(offsets).containsExactly(new double[] {at - 0.1, at + 0.1}, within(1e-9));
            }
        }
    }

    @Test
    void aSignalMayAskForTheRates() {
        Flow flow = twoBody(1e-12);
        double[] rates = new double[SIZE];
        double[] offsets = flow.crossings(0, 2 / RATE, circle(), (t, z) -> {
            flow.rates(t, z, rates);
            return rates[3];
        });
        assertThat(offsets).containsExactly(new double[] {Math.PI / 2 / RATE}, within(1e-7));
    }

    @Test
    void whatCannotBeFlownIsRefusedAndDoesNoHarm() {
        Flow flow = twoBody(1e-11);
        double[] before = fly(flow, 0, 5000, Arcs.lowOrbit());
        double[] falling = circle();
        falling[4] = 0;
        assertRefused(() -> fly(flow, 0, 5000, falling), "singularity");
        assertRefused(() -> fly(flow, 0, 5000, new double[SIZE]), "singularity");
        assertRefused(() -> flow.rates(0, new double[SIZE], new double[SIZE]), "singular");
        assertRefused(() -> fly(flow, 0, 1e12, circle()), "steps");
        assertRefused(() -> fly(flow, 0, Double.NaN, circle()), "not finite");
        assertRefused(() -> fly(flow, 0, 1, scaleCostate(circle(), Double.NaN)), "not finite");
        assertRefused(() -> flow.crossings(0, 1, circle(), (t, z) -> Double.NaN), "not a number");
        assertThat(fly(flow, 0, 5000, Arcs.lowOrbit())).containsExactly(before);
    }

    @Test
    void aWildStartIsEitherFlownOrRefused() {
        Random random = new Random(1);
        Flow flow = propagator.open(SampleArc.PLANET_CENTRED_SOLAR_THRUST.dynamics(), 1e-9);
        int flown = 0;
        for (int trial = 0; trial < 300; trial++) {
            double[] z = Arcs.escape();
            Arrays.setAll(z, i -> z[i] * random.nextGaussian() * Math.pow(10, random.nextDouble(-6, 6)));
            try {
                assertThat(Arrays.stream(fly(flow, 0, 1e6 * random.nextGaussian(), z)))
                        .allMatch(Double::isFinite);
                flown++;
            } catch (PropagationException refused) {
                assertThat(refused.getStackTrace()).isEmpty();
            }
        }
        assertThat(flown).isBetween(50, 250);
    }

    @Test
    void aBurnNeedsMassAndADirection() {
        Flow flow = propagator.open(SampleArc.HIGH_THRUST.dynamics(), 1e-11);
        assertRefused(() -> fly(flow, 0, 1500, Arcs.lowOrbit()), "mass");
        double[] aimless = Arcs.lowOrbit();
        Arrays.fill(aimless, VELOCITY_COSTATE, MASS_COSTATE, 0);
        assertRefused(() -> fly(flow, 0, 100, aimless), "direction");
        double[] light = Arcs.cruise();
        light[MASS] = 1;
        assertRefused(() -> fly(propagator.open(SampleArc.SOLAR_THRUST.dynamics(), 1e-11), 0, 1e7, light), "mass");
    }

    private Flow twoBody(double tolerance) {
        return propagator.open(Arcs.coast(EARTH, EARTH), tolerance);
    }

    /** A circular orbit, with no costate. */
    private static double[] circle() {
        return Arrays.copyOf(new double[] {RADIUS, 0, 0, 0, RADIUS * RATE, 0, 1000}, SIZE);
    }

    private static double[] scaleCostate(double[] z, double factor) {
        double[] scaled = new double[SIZE];
        Arrays.setAll(scaled, i -> i < COSTATE ? z[i] : factor * z[i]);
        return scaled;
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(PropagationException.class).hasMessageContaining(cause);
    }
}
