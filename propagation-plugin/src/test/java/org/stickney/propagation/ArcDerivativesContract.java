package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.api.dynamics.Flow.COSTATE;
import static org.stickney.api.dynamics.Flow.SIZE;
import static org.stickney.api.dynamics.Flow.TIME;
import static org.stickney.propagation.SampleArc.EPOCH;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.Flow;

/** Every derivative that an {@link ArcPropagator} gives, against finite differences and invariants. */
abstract class ArcDerivativesContract {
    private static final double STEP = 2e-4;

    /** The time in which the bodies' places change noticeably. */
    private static final double TIME_SCALE = 3e6;

    private final ArcPropagator propagator;

    ArcDerivativesContract(ArcPropagator propagator) {
        this.propagator = propagator;
    }

    @ParameterizedTest
    @EnumSource
    void sensitivitiesMatchFiniteDifferences(SampleArc arc) {
        Flow flow = propagator.open(arc.dynamics(), 1e-13);
        double[] end = new double[SIZE];
        double[][] sensitivities = new double[SIZE][TIME + 1];
        flow.propagate(EPOCH, arc.duration(), arc.start(), end, sensitivities);
        double[] rows = Arcs.sizes(end);
        double[] columns = scales(arc);
        for (int j = 0; j <= TIME; j++) {
            double[] expected = difference(arc, j, (t, z) -> Arcs.fly(flow, t, arc.duration(), z));
            for (int i = 0; i < SIZE; i++) {
                assertThat(sensitivities[i][j])
                        .as("row %d, column %d", i, j)
                        .isCloseTo(expected[i], within(1e-7 * Math.abs(expected[i]) + 1e-9 * rows[i] / columns[j]));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void sensitivitiesDoNotMoveTheEnd(SampleArc arc) {
        Flow flow = propagator.open(arc.dynamics(), 1e-7);
        double[] z = arc.start();
        flow.propagate(EPOCH, arc.duration(), z, z, new double[SIZE][TIME + 1]);
        Arcs.assertClose(z, Arcs.fly(flow, EPOCH, arc.duration(), arc.start()), 1e-14);
    }

    @ParameterizedTest
    @EnumSource
    void sensitivitiesAreSymplectic(SampleArc arc) {
        double[][] phi = new double[SIZE][TIME + 1];
        propagator.open(arc.dynamics(), 1e-13).propagate(EPOCH, arc.duration(), arc.start(), new double[SIZE], phi);
        double[] sizes = scales(arc);
        double action = sizes[Flow.VELOCITY] * sizes[Flow.VELOCITY_COSTATE];
        for (int a = 0; a < SIZE; a++) {
            for (int b = a + 1; b < SIZE; b++) {
                double form = 0;
                for (int i = 0; i < COSTATE; i++) {
                    form += phi[i][a] * phi[COSTATE + i][b] - phi[COSTATE + i][a] * phi[i][b];
                }
                assertThat(form).isCloseTo(b == a + COSTATE ? 1 : 0, within(1e-10 * action / (sizes[a] * sizes[b])));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHamiltoniansGradientMatchesFiniteDifferencesAndTheRates(SampleArc arc) {
        Flow flow = propagator.open(arc.dynamics(), 1e-13);
        double[] gradient = new double[TIME + 1];
        double hamiltonian = flow.hamiltonian(EPOCH, arc.start(), gradient);
        double[] scales = scales(arc);
        for (int j = 0; j <= TIME; j++) {
            double expected = difference(arc, j, (t, z) -> new double[] {flow.hamiltonian(t, z, new double[15])})[0];
            assertThat(gradient[j])
                    .as("entry %d", j)
                    .isCloseTo(expected, within(1e-8 * Math.abs(expected) + 1e-10 * Math.abs(hamiltonian) / scales[j]));
        }
        double[] rates = new double[SIZE];
        flow.rates(EPOCH, arc.start(), rates);
        double[] canonical = new double[SIZE];
        Arrays.setAll(canonical, i -> i < COSTATE ? gradient[COSTATE + i] : -gradient[i - COSTATE]);
        Arcs.assertClose(rates, canonical, 1e-14);
    }

    private static double[] scales(SampleArc arc) {
        double[] scales = Arrays.copyOf(Arcs.sizes(arc.start()), TIME + 1);
        scales[TIME] = TIME_SCALE;
        return scales;
    }

    /** A central difference of order 4 in one entry of the start, or in time. */
    private static double[] difference(SampleArc arc, int j, BiFunction<Double, double[], double[]> function) {
        double step = STEP * scales(arc)[j];
        double[][] values = new double[4][];
        int[] multiples = {-2, -1, 1, 2};
        for (int k = 0; k < 4; k++) {
            double[] point = Arrays.copyOf(arc.start(), TIME + 1);
            point[TIME] = EPOCH;
            point[j] += multiples[k] * step;
            values[k] = function.apply(point[TIME], Arrays.copyOf(point, SIZE));
        }
        double[] slope = new double[values[0].length];
        Arrays.setAll(slope, i -> (8 * (values[2][i] - values[1][i]) - (values[3][i] - values[0][i])) / (12 * step));
        return slope;
    }
}
