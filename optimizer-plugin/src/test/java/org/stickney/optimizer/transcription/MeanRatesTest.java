package org.stickney.optimizer.transcription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.transcription.MeanRates.numbers;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.Constants;
import org.stickney.optimizer.ocp.Rv;

/** The averaged equations against Orekit's Jacobians and closed forms. */
class MeanRatesTest {
    private static final double MU = 3.986004418e14;
    private static final double RADIUS = 6378137;

    @Test
    void gaussAgreesWithTheElementsGradients() {
        SplittableRandom random = new SplittableRandom(5);
        Equinoctial frame = Equinoctial.about(MU, new Vector3D(1, 2, 3));
        for (int station = 0; station < MeanRates.STATIONS; station++) {
            double[] in = random.doubles(8, -0.6, 0.6).toArray();
            in[Equinoctial.LOG_AXIS] += 17;
            double[] elements = Arrays.copyOf(in, 6);
            elements[Equinoctial.LONGITUDE] = station * MeanRates.SPACING;
            double[] state = frame.state(elements, PositionAngleType.TRUE);
            Vector3D up = Rv.of(state).r().normalize();
            Vector3D normal = Rv.of(state).momentum().normalize();
            Vector3D kick = new Vector3D(in[5], up, in[6], normal.crossProduct(up), in[7], normal);
            DerivativeStructure[] change = MeanRates.gauss(MU, station, numbers(in));
            for (int i = 0; i < Equinoctial.SLOW; i++) {
                assertThat(change[i].getValue())
                        .isCloseTo(
                                Rv.vector(frame.gradients(state, PositionAngleType.TRUE)[i], 3)
                                        .dotProduct(kick),
                                within(1e-14));
            }
        }
    }

    @Test
    void theStationsShareAWholePeriod() {
        DerivativeStructure[] e = numbers(0.5, -0.5);
        assertThat(IntStream.range(0, MeanRates.STATIONS)
                        .mapToDouble(k -> MeanRates.dwell(k, e[0], e[1]).getValue())
                        .sum())
                .isCloseTo(1, within(1e-6));
    }

    /** At 800 km an orbit inclined 98.6 deg follows the Sun. */
    @Test
    void aSunSynchronousNodeTurnsOnceAYear() {
        double tilt = Math.tan(Math.toRadians(98.603) / 2);
        DerivativeStructure[] change = MeanRates.oblateness(
                MU,
                1.08263e-3 * RADIUS * RADIUS,
                numbers(Math.log(RADIUS + 800e3), 0, 0, tilt, 0, Constants.JULIAN_YEAR));
        assertThat(change[Equinoctial.HY].getValue() / tilt).isCloseTo(2 * Math.PI, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(doubles = {7e6, 2e7, 42164e3})
    void aShadowInThePlaneCoversItsOwnAngle(double size) {
        DerivativeStructure[] night = numbers(0.6, 0.8, 0);
        DerivativeStructure[] shadow =
                MeanRates.shadow(RADIUS, numbers(Math.log(size), 0, 0, 0, 0), new FieldVector3D<>(night));
        double lit = IntStream.range(0, MeanRates.STATIONS)
                .mapToDouble(
                        k -> MeanRates.light(k, shadow[0], shadow[1], shadow[2]).getValue())
                .average()
                .orElseThrow();
        double dark = Math.asin(RADIUS / size) / Math.PI;
        assertThat(1 - lit).isCloseTo(dark, within(0.03 * dark));
    }
}
