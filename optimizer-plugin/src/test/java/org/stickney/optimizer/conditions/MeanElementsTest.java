package org.stickney.optimizer.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.time.Dates;

/** Mean elements, against Orekit's flight under J2. */
class MeanElementsTest {

    private static final double J2 = 1.08e-3;
    private static final MeanElements THEORY = new MeanElements(Probe.MU, J2 * Probe.SURFACE * Probe.SURFACE);
    private static final DerivativeStructure ONE = new DSFactory(1, 0).constant(1);
    private static final int SAMPLES = 240;

    private static List<PVCoordinates> flown(PVCoordinates start, double duration) {
        AbsoluteDate epoch = Dates.ofTdbSeconds(0);
        NumericalPropagator orekit = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 1e4, 1e-7, 1e-13), new FrameAlignedProvider(Frame.getRoot()));
        orekit.setOrbitType(OrbitType.CARTESIAN);
        orekit.setInitialState(new SpacecraftState(new CartesianOrbit(start, Frame.getRoot(), epoch, Probe.MU)));
        orekit.addForceModel(new J2OnlyPerturbation(Probe.MU, Probe.SURFACE, J2, Frame.getRoot()));
        return IntStream.range(0, SAMPLES)
                .<PVCoordinates>mapToObj(k -> orekit.propagate(epoch.shiftedBy(duration * k / SAMPLES))
                        .getPVCoordinates())
                .toList();
    }

    private static Orbit osculating(PVCoordinates state) {
        return new CartesianOrbit(
                new PVCoordinates(state.getPosition(), state.getVelocity()),
                Frame.getRoot(),
                Dates.ofTdbSeconds(0),
                Probe.MU);
    }

    private static Orbit mean(PVCoordinates state) {
        Motion mean = THEORY.of(
                new Motion(
                        ONE,
                        new FieldVector3D<>(ONE, state.getPosition()),
                        new FieldVector3D<>(ONE, state.getVelocity())),
                new FieldVector3D<>(ONE, Vector3D.PLUS_K));
        return osculating(
                new PVCoordinates(mean.position().toVector3D(), mean.velocity().toVector3D()));
    }

    private static double swing(List<PVCoordinates> path, ToDoubleFunction<PVCoordinates> element) {
        DoubleSummaryStatistics values = path.stream().mapToDouble(element).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** What is left is of the order of J2 squared, so a thousandth or so of what is taken out. */
    @ParameterizedTest
    @CsvSource({"7e6, 0.01, 0.9", "7e6, 0.05, 1.1071", "2.4e7, 0.72, 0.5", "9e6, 0.2, 2.6", "-2e7, 1.35, 1"})
    void theyHoldStillWhileTheOsculatingOnesSwing(double a, double e, double i) {
        List<PVCoordinates> path =
                flown(Probe.state(a, e, i, 0.3, 1, -1), 2 * Math.PI * Math.sqrt(Math.pow(Math.abs(a), 3) / Probe.MU));

        for (ToDoubleFunction<Orbit> element :
                List.<ToDoubleFunction<Orbit>>of(Orbit::getA, Orbit::getE, Orbit::getI)) {
            assertThat(swing(path, state -> element.applyAsDouble(mean(state))))
                    .isLessThan(0.01 * swing(path, state -> element.applyAsDouble(osculating(state))));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 1.7})
    void onANearCircleTheyAreTheAverageOverARevolution(double i) {
        PVCoordinates start = Probe.state(7e6, 0, i, 0.3, 0, 0.4);
        List<PVCoordinates> path = flown(start, mean(start).getKeplerianPeriod());
        Orbit middle = mean(path.get(SAMPLES / 2));

        assertThat(middle.getA())
                .isCloseTo(
                        path.stream()
                                .mapToDouble(state -> osculating(state).getA())
                                .average()
                                .orElseThrow(),
                        within(30.0));
        assertThat(middle.getEquinoctialEx())
                .isCloseTo(
                        path.stream()
                                .mapToDouble(state -> osculating(state).getEquinoctialEx())
                                .average()
                                .orElseThrow(),
                        within(1e-5));
        assertThat(middle.getHx())
                .isCloseTo(
                        path.stream()
                                .mapToDouble(state -> osculating(state).getHx())
                                .average()
                                .orElseThrow(),
                        within(2e-5));
    }

    @Test
    void theMeanC3OfAHyperbolaIsTheSquareOfTheSpeedFarAway() {
        PVCoordinates start = Probe.state(-2e7, 1.35, 1, 0.3, 1, 0);
        Orbit far = osculating(flown(start, 2e6).get(SAMPLES - 1));

        assertThat(mean(start).getA()).isCloseTo(far.getA(), within(0.1));
        assertThat(Math.abs(osculating(start).getA() - far.getA())).isGreaterThan(1e4);
    }
}
