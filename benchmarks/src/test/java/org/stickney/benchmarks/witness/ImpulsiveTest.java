package org.stickney.benchmarks.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.mission.Bounds;
import org.stickney.benchmarks.Installed;

/** The impulsive witnesses about one point mass, beside closed forms. */
class ImpulsiveTest {
    private static final double MU = 3.986004418e14;
    private static final double LOW = 7e6;
    private static final double SPEED = Math.sqrt(MU / LOW);
    private static final double PERIOD = 2 * Math.PI * LOW / SPEED;

    @Test
    void betweenCoplanarCirclesItIsHohmanns() {
        ApsidalTransfer transfer = ApsidalTransfer.best(circle(1), circle(6), 0, true, 1e9);
        assertThat(transfer.deltaV()).isCloseTo(hohmann(6), within(1e-3));
        assertThat(ApsidalTransfer.best(circle(6), circle(1), 0, false, 1e9).duration())
                .isCloseTo(PERIOD * Math.pow(3.5, 1.5) / 2, within(1e-6));
    }

    @Test
    void aLargePlaneChangeIsMadeFarOutIfTimeAllows() {
        double turn = Math.toRadians(50);
        double half = Math.sin(turn / 2);
        // Between equal circles the transfer is symmetric: a grid over its apoapsis and its first turn finds it.
        double least = Double.POSITIVE_INFINITY;
        for (double ratio = 1; ratio < 5; ratio += 0.01) {
            double v = Math.sqrt(2 * ratio / (1 + ratio));
            for (double first = 0; first < turn / 2; first += 0.001) {
                double outer = Math.sqrt(1 + v * v - 2 * v * Math.cos(first));
                least = Math.min(least, 2 * SPEED * (outer + v / ratio * Math.sin(turn / 2 - first)));
            }
        }
        assertThat(ApsidalTransfer.best(circle(1), circle(1), turn, false, 1e9).deltaV())
                .isCloseTo(2 * SPEED * half, within(1e-3));
        assertThat(ApsidalTransfer.best(circle(1), circle(1), turn, true, 1e9).deltaV())
                .isCloseTo(least, within(0.1));
        ApsidalTransfer hurried = ApsidalTransfer.best(circle(1), circle(1), turn, true, 1.2 * PERIOD);
        assertThat(hurried.duration()).isCloseTo(1.2 * PERIOD, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 60, 199})
    void phasingCostsWhatThePhasingEllipseDoes(int revolutions) {
        double lead = 0.3;
        double axis = Math.pow(1 - lead / (2 * Math.PI * revolutions), 2.0 / 3);
        Bounds durations = new Bounds((revolutions - 1.5) * PERIOD, (revolutions + 0.5) * PERIOD);
        assertThat(Impulse.total(search(moving(1, lead), durations).twoImpulses()))
                .isCloseTo(2 * SPEED * (1 - Math.sqrt(2 - 1 / axis)), withinPercentage(0.1));
    }

    @Test
    void withTimeToSpareFourImpulsesWaitForHohmannsTransfer() {
        double transfer = PERIOD * Math.pow(1.15, 1.5) / 2;
        double meeting = 0.3 * PERIOD + transfer;
        Motion target = moving(1.3, 2 * Math.PI * (0.8 - meeting / (PERIOD * Math.pow(1.3, 1.5))));
        double end = meeting + 0.2 * PERIOD;
        List<Impulse> impulses = search(target, Bounds.exactly(end)).fourImpulses();
        PVCoordinates flown = new OrekitFlight(MU, 0, moving(1, 0).at(0), 1)
                .apply(impulses)
                .coastTo(end)
                .state();
        assertThat(Impulse.total(impulses)).isCloseTo(hohmann(1.3), withinPercentage(0.5));
        assertThat(flown.getPosition().distance(target.at(end).getPosition())).isLessThan(0.01);
        assertThat(flown.getVelocity().distance(target.at(end).getVelocity())).isLessThan(1e-5);
    }

    private static ImpulseSearch search(Motion target, Bounds durations) {
        return new ImpulseSearch(
                Installed.TOOLKIT.conics(), MU, 6.5e6, moving(1, 0), target, Bounds.exactly(0), durations);
    }

    private static double hohmann(double ratio) {
        return SPEED * (Math.sqrt(2 * ratio / (1 + ratio)) - 1 + (1 - Math.sqrt(2 / (1 + ratio))) / Math.sqrt(ratio));
    }

    private static Apsides circle(double ratio) {
        return Apsides.circle(MU, ratio * LOW);
    }

    private static Motion moving(double ratio, double phase) {
        return time -> {
            double angle = phase + 2 * Math.PI * time / (PERIOD * Math.pow(ratio, 1.5));
            return new PVCoordinates(
                    new Vector3D(ratio * LOW, new Vector3D(angle, 0)),
                    new Vector3D(SPEED / Math.sqrt(ratio), new Vector3D(angle + Math.PI / 2, 0)));
        };
    }
}
