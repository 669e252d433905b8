package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.conics.LambertArc.Branch;
import org.stickney.api.dynamics.PropagationException;

/** What every provider of {@link Conics} must do. Unless a test says otherwise, mu is 1. */
abstract class ConicsContract {
    private final Conics conics;
    private final Random random = new Random(1);

    ConicsContract(Conics conics) {
        this.conics = conics;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.7, 0.99, 1.01, 1.5, 30})
    void keplerAgreesWithOrekit(double eccentricity) {
        for (int i = 0; i < 300; i++) {
            KeplerianOrbit orbit = new KeplerianOrbit(
                    7e6 / (1 - eccentricity),
                    eccentricity,
                    random.nextDouble(3),
                    random.nextDouble(6),
                    random.nextDouble(6),
                    random.nextDouble(-1.5, 1.5),
                    PositionAngleType.TRUE,
                    Frame.getRoot(),
                    AbsoluteDate.ARBITRARY_EPOCH,
                    4e14);
            double duration = Math.copySign(Math.pow(10, random.nextDouble(-3, 6)), random.nextGaussian());
            PVCoordinates end = conics.kepler(4e14, orbit.getPVCoordinates(), duration);
            assertClose(end, orbit.shiftedBy(duration).getPVCoordinates(), 1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-300, -1, 0, 1e-9, 0.5, 4, 1e3})
    void keplerFollowsBarkersEquation(double tangent) {
        PVCoordinates end = conics.kepler(1, state(2, 0, 0, 1), 4 * (tangent + Math.pow(tangent, 3) / 3));
        double square = tangent * tangent;
        assertClose(end, state(2 * (1 - square), 4 * tangent, -tangent / (1 + square), 1 / (1 + square)), 1e-12);
    }

    @Test
    void keplerFallsStraightDown() {
        PVCoordinates end = conics.kepler(1, state(2, 0, 0, 0), Math.PI / 2 + 1);
        assertClose(end, state(1, 0, -1, 0), 1e-14);
    }

    @Test
    void keplerKeepsItsPrecisionThroughAFlybyFromAfar() {
        // With a = -1 and e = 2, from a hyperbolic anomaly of -12 to its mirror image at 12.
        double x = 2 - Math.cosh(12);
        double y = Math.sqrt(3) * Math.sinh(12);
        double vx = Math.sinh(12) / Math.hypot(x, y);
        double vy = Math.sqrt(3) * Math.cosh(12) / Math.hypot(x, y);
        PVCoordinates end = conics.kepler(1, state(x, -y, vx, vy), 2 * (2 * Math.sinh(12) - 12));
        assertClose(end, state(x, y, -vx, vy), 1e-10);
    }

    @Test
    void keplerCountsAMillionTurns() {
        PVCoordinates end = conics.kepler(1, state(1, 0, 0, 1), 7e6);
        assertClose(end, state(Math.cos(7e6), Math.sin(7e6), -Math.sin(7e6), Math.cos(7e6)), 1e-9);
    }

    @Test
    void keplerComposesOnAnyConic() {
        for (int i = 0; i < 20_000; i++) {
            double nearEscape = Math.sqrt(2) + random.nextGaussian() * Math.pow(10, random.nextDouble(-16, -1));
            double speed = i % 2 == 0 ? nearEscape : Math.pow(10, random.nextDouble(-0.5, 2));
            PVCoordinates start = new PVCoordinates(direction(), direction().scalarMultiply(speed));
            double period = speed * speed < 2 ? 2 * Math.PI / Math.pow(2 - speed * speed, 1.5) : Double.MAX_VALUE;
            double duration = Math.pow(10, random.nextDouble(-3, 8)) % (3 * period);
            PVCoordinates halves = conics.kepler(1, conics.kepler(1, start, duration / 2), duration / 2);
            assertClose(halves, conics.kepler(1, start, duration), 1e-9);
        }
    }

    @Test
    void keplerRefusesWhatIsNoConic() {
        assertThatThrownBy(() -> conics.kepler(1, state(0, 0, 1, 0), 1)).isInstanceOf(PropagationException.class);
        assertThatThrownBy(() -> conics.kepler(0, state(1, 0, 0, 1), 1)).isInstanceOf(PropagationException.class);
        assertThatThrownBy(() -> conics.kepler(1, state(1, 0, 0, 1), Double.NaN))
                .isInstanceOf(PropagationException.class);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "lambert.csv")
    void lambertGivesThePublishedVelocities(
            String name,
            double mu,
            String from,
            String to,
            double duration,
            int revolutions,
            String normal,
            String departure,
            String arrival,
            int digits) {
        List<LambertArc> arcs = conics.lambert(mu, vector(from), vector(to), duration, vector(normal), revolutions);
        assertThat(arcs).hasSize(2 * revolutions + 1).anySatisfy(arc -> {
            assertThat(arc.revolutions()).isEqualTo(revolutions);
            assertClose(arc.departureVelocity(), vector(departure), Math.pow(10, -digits));
            if (arrival != null) {
                assertClose(arc.arrivalVelocity(), vector(arrival), Math.pow(10, -digits));
            }
        });
    }

    @Test
    void lambertLeavesOutTurnsThatDoNotFit() {
        Vector3D from = new Vector3D(22592.145603, -1599.915239, -19783.950506);
        Vector3D to = new Vector3D(1922.067697, 4054.157051, -8925.727465);
        assertThat(conics.lambert(398600.4418, from, to, 18000, Vector3D.PLUS_K, Integer.MAX_VALUE))
                .extracting(LambertArc::branch)
                .containsExactly(Branch.DIRECT);
    }

    @Test
    void lambertKeepsToARangeOfRevolutions() {
        for (int i = 0; i < 500; i++) {
            Vector3D from = direction();
            Vector3D to = direction().scalarMultiply(random.nextDouble(0.3, 4));
            Vector3D normal = direction();
            double duration = random.nextDouble(0.5, 60);
            List<LambertArc> all = conics.lambert(1, from, to, duration, normal, Integer.MAX_VALUE);
            // Also ranges that are empty, start below zero, or ask for more than the time allows.
            int min = random.nextInt(-1, 6);
            int max = random.nextInt(-1, 9);
            assertThat(conics.lambert(1, from, to, duration, normal, min, max))
                    .isEqualTo(all.stream()
                            .filter(arc -> arc.revolutions() >= min && arc.revolutions() <= max)
                            .toList());
        }
    }

    @Test
    void lambertGivesBothBranchesOfOneCountAmongHundreds() {
        // The unit circle makes 200 turns and a quarter in this time.
        double duration = 200.25 * 2 * Math.PI;
        assertThat(conics.lambert(1, Vector3D.PLUS_I, Vector3D.PLUS_J, duration, Vector3D.PLUS_K, 200, 200))
                .allMatch(arc -> arc.revolutions() == 200)
                .anySatisfy(arc -> assertClose(arc.departureVelocity(), Vector3D.PLUS_J, 1e-10))
                .extracting(LambertArc::branch)
                .containsExactly(Branch.SHORT_PERIOD, Branch.LONG_PERIOD);
    }

    @Test
    void lambertFindsTheConicThatJoinedThePoints() {
        for (int i = 0; i < 20_000; i++) {
            double nearEscape = Math.sqrt(2) + random.nextGaussian() * Math.pow(10, random.nextDouble(-16, -1));
            double speed = i % 4 == 0 ? nearEscape : Math.pow(10, random.nextDouble(-0.4, 0.6));
            PVCoordinates start = new PVCoordinates(direction(), direction().scalarMultiply(speed));
            double duration = Math.pow(10, random.nextDouble(-3, 1.5));
            int turns = speed * speed < 2 ? (int) (duration * Math.pow(2 - speed * speed, 1.5) / (2 * Math.PI)) : 0;
            PVCoordinates end = conics.kepler(1, start, duration);
            assertThat(conics.lambert(1, start.getPosition(), end.getPosition(), duration, start.getMomentum(), 99))
                    .filteredOn(arc -> arc.revolutions() == turns)
                    .anyMatch(arc -> arc.departureVelocity().distance(start.getVelocity()) < 1e-9 * speed);
        }
    }

    @Test
    void lambertArcsArriveAndAreNamedByTheirPeriods() {
        for (int i = 0; i < 3000; i++) {
            Vector3D from = direction();
            Vector3D to = direction().scalarMultiply(random.nextDouble(0.3, 4));
            Vector3D normal = direction();
            double duration = random.nextDouble(0.5, 60);
            List<LambertArc> arcs = conics.lambert(1, from, to, duration, normal, 4);
            assertThat(arcs.size()).isOdd();
            for (int k = 0; k < arcs.size(); k++) {
                LambertArc arc = arcs.get(k);
                assertArrives(from, to, duration, arc);
                assertThat(from.crossProduct(arc.departureVelocity()).dotProduct(normal))
                        .isPositive();
                assertThat(arc.revolutions()).isEqualTo((k + 1) / 2);
                assertThat(arc.branch())
                        .isEqualTo(k == 0 ? Branch.DIRECT : k % 2 == 1 ? Branch.SHORT_PERIOD : Branch.LONG_PERIOD);
                if (arc.branch() == Branch.LONG_PERIOD) {
                    assertThat(arc.departureVelocity().getNorm())
                            .isGreaterThan(arcs.get(k - 1).departureVelocity().getNorm());
                }
            }
        }
    }

    @Test
    void lambertTakesTheHohmannTransferInThePlaneOfTheNormal() {
        for (int i = 0; i < 200; i++) {
            Vector3D from = i == 0 ? Vector3D.PLUS_K : direction();
            Vector3D normal = i == 0 ? Vector3D.PLUS_I : direction();
            double duration = Math.PI * Math.pow(2, 1.5);
            LambertArc arc = conics.lambert(1, from, from.scalarMultiply(-3), duration, normal, 0)
                    .get(0);
            Vector3D along = normal.crossProduct(from).normalize();
            assertClose(arc.departureVelocity(), along.scalarMultiply(Math.sqrt(1.5)), 1e-13);
            assertClose(arc.arrivalVelocity(), along.scalarMultiply(-Math.sqrt(1.5) / 3), 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Math.PI, 2 * Math.PI})
    void lambertArrivesAtAnglesNear(double angle) {
        for (int i = 0; i < 3000; i++) {
            Vector3D normal = direction();
            Vector3D from = normal.orthogonal();
            double gap = Math.pow(10, random.nextDouble(angle == Math.PI ? -17 : -11, -2));
            double side = angle == 0 || (angle == Math.PI && random.nextBoolean()) ? 1 : -1;
            Vector3D to = new Rotation(normal, angle + side * gap, RotationConvention.VECTOR_OPERATOR)
                    .applyTo(from)
                    .scalarMultiply(random.nextBoolean() ? 1 : random.nextDouble(0.5, 2));
            double duration = random.nextDouble(1, 20);
            assertThat(conics.lambert(1, from, to, duration, normal, 2))
                    .isNotEmpty()
                    .allSatisfy(arc -> assertArrives(from, to, duration, arc));
        }
    }

    @Test
    void lambertSolvesProblemsOfAnyProportions() {
        for (int i = 0; i < 20_000; i++) {
            Vector3D from = direction();
            Vector3D to = direction().scalarMultiply(Math.pow(10, random.nextDouble(0, 5)));
            double duration = Math.pow(to.getNorm(), 1.5) * Math.pow(10, random.nextDouble(-5, 1));
            Vector3D normal = from.crossProduct(to);
            LambertArc out = conics.lambert(1, from, to, duration, normal, 0).get(0);
            LambertArc back =
                    conics.lambert(1, to, from, duration, normal.negate(), 0).get(0);
            PVCoordinates end = conics.kepler(1, new PVCoordinates(from, out.departureVelocity()), duration);
            assertClose(end.getPosition(), to, 1e-8);
            assertClose(back.arrivalVelocity().negate(), out.departureVelocity(), 1e-10);
        }
    }

    @Test
    void lambertBranchesMergeAtTheLeastTime() {
        Vector3D to = new Vector3D(-0.4, 1.3, 0);
        double without = 1;
        double with = 30;
        while (with - without > 1e-13) {
            double middle = (without + with) / 2;
            if (conics.lambert(1, Vector3D.PLUS_I, to, middle, Vector3D.PLUS_K, 1)
                            .size()
                    == 3) {
                with = middle;
            } else {
                without = middle;
            }
        }
        List<LambertArc> arcs = conics.lambert(1, Vector3D.PLUS_I, to, with, Vector3D.PLUS_K, 1);
        assertArrives(Vector3D.PLUS_I, to, with, arcs.get(1));
        assertArrives(Vector3D.PLUS_I, to, with, arcs.get(2));
        assertThat(arcs.get(1).departureVelocity().distance(arcs.get(2).departureVelocity()))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void lambertHasNoArcForADegenerateProblem() {
        Vector3D x = Vector3D.PLUS_I;
        Vector3D y = Vector3D.PLUS_J;
        Vector3D z = Vector3D.PLUS_K;
        for (double duration : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(conics.lambert(1, x, y, duration, z, 3)).isEmpty();
        }
        assertThat(conics.lambert(0, x, y, 1, z, 3)).isEmpty();
        assertThat(conics.lambert(1, x, x, 9, z, 3)).isEmpty();
        assertThat(conics.lambert(1, Vector3D.ZERO, y, 1, z, 3)).isEmpty();
        assertThat(conics.lambert(1, x, Vector3D.ZERO, 1, z, 3)).isEmpty();
        assertThat(conics.lambert(1, x, Vector3D.NaN, 1, z, 3)).isEmpty();
        assertThat(conics.lambert(1, x, x.negate(), 3, x, 3)).isEmpty();
    }

    private void assertArrives(Vector3D from, Vector3D to, double duration, LambertArc arc) {
        PVCoordinates end = conics.kepler(1, new PVCoordinates(from, arc.departureVelocity()), duration);
        assertClose(end.getPosition(), to, 1e-10);
        assertThat(end.getVelocity().distance(arc.arrivalVelocity())).isLessThan(1e-9);
    }

    private Vector3D direction() {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
    }

    private static PVCoordinates state(double x, double y, double vx, double vy) {
        return new PVCoordinates(new Vector3D(x, y, 0), new Vector3D(vx, vy, 0));
    }

    private static Vector3D vector(String text) {
        return new Vector3D(
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }

    private static void assertClose(PVCoordinates actual, PVCoordinates expected, double tolerance) {
        assertClose(actual.getPosition(), expected.getPosition(), tolerance);
        assertClose(actual.getVelocity(), expected.getVelocity(), tolerance);
    }

    private static void assertClose(Vector3D actual, Vector3D expected, double tolerance) {
        assertThat(actual.distance(expected) / expected.getNorm()).isLessThan(tolerance);
    }
}
