package org.stickney.optimizer.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.api.mission.OrbitElement.ALTITUDE;
import static org.stickney.api.mission.OrbitElement.APOAPSIS_ALTITUDE;
import static org.stickney.api.mission.OrbitElement.APOAPSIS_RADIUS;
import static org.stickney.api.mission.OrbitElement.ARGUMENT_OF_PERIAPSIS;
import static org.stickney.api.mission.OrbitElement.C3;
import static org.stickney.api.mission.OrbitElement.ECCENTRICITY;
import static org.stickney.api.mission.OrbitElement.INCLINATION;
import static org.stickney.api.mission.OrbitElement.NODE;
import static org.stickney.api.mission.OrbitElement.PERIAPSIS_ALTITUDE;
import static org.stickney.api.mission.OrbitElement.PERIAPSIS_RADIUS;
import static org.stickney.api.mission.OrbitElement.RADIUS;
import static org.stickney.api.mission.OrbitElement.SEMI_MAJOR_AXIS;
import static org.stickney.api.mission.OrbitElement.TRUE_ANOMALY;
import static org.stickney.optimizer.conditions.Probe.MU;
import static org.stickney.optimizer.conditions.Probe.SURFACE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;

class OrbitConditionTest {
    private static final Place.OnOrbit ANY = Place.orbit(Body.EARTH);

    private static Map<OrbitElement, Double> randomElements(Random random) {
        double e = random.nextBoolean() ? random.nextDouble(0.05, 0.95) : random.nextDouble(1.05, 3);
        double periapsis = random.nextDouble(1.1, 8) * SURFACE;
        double a = periapsis / (1 - e);
        Map<OrbitElement, Double> elements = new EnumMap<>(OrbitElement.class);
        elements.put(PERIAPSIS_RADIUS, periapsis);
        elements.put(PERIAPSIS_ALTITUDE, periapsis - SURFACE);
        if (e < 1) {
            elements.put(APOAPSIS_RADIUS, a * (1 + e));
            elements.put(APOAPSIS_ALTITUDE, a * (1 + e) - SURFACE);
        }
        elements.put(SEMI_MAJOR_AXIS, a);
        elements.put(ECCENTRICITY, e);
        elements.put(C3, -MU / a);
        elements.put(INCLINATION, random.nextDouble(0.2, 2.9));
        elements.put(NODE, random.nextDouble(-7, 7));
        elements.put(ARGUMENT_OF_PERIAPSIS, random.nextDouble(-7, 7));
        elements.put(TRUE_ANOMALY, random.nextDouble(-1, 1) * (e < 1 ? Math.PI : 1.7));
        return elements;
    }

    private static PVCoordinates state(Map<OrbitElement, Double> elements) {
        double[] x = Stream.of(SEMI_MAJOR_AXIS, ECCENTRICITY, INCLINATION, NODE, ARGUMENT_OF_PERIAPSIS, TRUE_ANOMALY)
                .mapToDouble(element -> Objects.requireNonNull(elements.get(element)))
                .toArray();
        return Probe.state(x[0], x[1], x[2], x[3], x[4], x[5]);
    }

    @Test
    void anyElementsOfAnOrbitHoldOnItAndAreIndependent() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            Map<OrbitElement, Double> elements = randomElements(random);
            Place.OnOrbit orbit = ANY;
            for (Map.Entry<OrbitElement, Double> element : elements.entrySet()) {
                double value = element.getValue();
                double margin = 0.02 * Math.abs(value);
                orbit = switch (random.nextInt(5)) {
                    case 0 -> orbit.with(element.getKey(), value);
                    case 1 -> orbit.with(element.getKey(), new Bounds(value - margin, value + 2 * margin));
                    default -> orbit;
                };
            }
            Probe probe = Probe.of(orbit);
            assertThat(probe.miss(state(elements))).as("%s", orbit).isLessThan(1e-11);
            assertThat(Arrays.stream(probe.singularValues(state(elements))))
                    .as("%s", orbit)
                    .allMatch(value -> value > 1e-3);
        }
    }

    @Test
    void rowsHoldExactlyWhereTheBoundsDo() {
        Random random = new Random(2);
        int inside = 0;
        for (int trial = 0; trial < 3000; trial++) {
            Map<OrbitElement, Double> witness = randomElements(random);
            Map<OrbitElement, Double> other = randomElements(random);
            Place.OnOrbit orbit = ANY;
            boolean expected = true;
            for (OrbitElement element : List.of(PERIAPSIS_ALTITUDE, APOAPSIS_RADIUS, ECCENTRICITY, C3, INCLINATION)) {
                Double value = witness.get(element);
                if (value != null && random.nextBoolean()) {
                    double margin = 0.05 * Math.abs(value);
                    Bounds bounds =
                            random.nextBoolean() ? Bounds.atLeast(value - margin) : Bounds.atMost(value + margin);
                    orbit = orbit.with(element, bounds);
                    double actual = other.getOrDefault(element, Double.POSITIVE_INFINITY);
                    expected &= bounds.clamp(actual) == actual;
                }
            }
            assertThat(Probe.of(orbit).miss(state(other)) == 0)
                    .as("%s at %s", orbit, other)
                    .isEqualTo(expected);
            inside += expected ? 1 : 0;
        }
        assertThat(inside).isBetween(500, 2500);
    }

    @Test
    void eachElementIsMissedWhenItIsWrong() {
        Random random = new Random(3);
        for (int trial = 0; trial < 50; trial++) {
            Map<OrbitElement, Double> elements = randomElements(random);
            elements.forEach((element, value) -> {
                double wrong = element.compareTo(INCLINATION) >= 0 ? value + 0.01 : value * 1.01;
                assertThat(Probe.of(ANY.with(element, wrong)).miss(state(elements)))
                        .as("%s", element)
                        .isBetween(1e-5, 0.1);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Math.PI})
    void circularEquatorialOrbitsAreRegular(double inclination) {
        Place.OnOrbit orbit = ANY.with(RADIUS, 4e7).with(INCLINATION, inclination);
        PVCoordinates state = Probe.state(4e7, 0, inclination, 0.3, 0.4, 0.5);
        Probe placed =
                Probe.of(orbit.with(NODE, 0.3).with(ARGUMENT_OF_PERIAPSIS, 0.4).with(TRUE_ANOMALY, 0.5));
        assertThat(placed.miss(state)).isLessThan(1e-14);
        assertThat(Arrays.stream(placed.singularValues(state))).hasSize(6).allMatch(value -> value > 0.3 && value < 3);
        assertThat(Probe.of(orbit).singularValues(state)).hasSize(5);
        assertThat(Probe.of(orbit).miss(Probe.state(4e7, 0, Math.PI - inclination, 0, 0, 1)))
                .isCloseTo(1, within(1e-14));
        for (DerivativeStructure value : placed.evaluate(0, state, 2)) {
            assertThat(Arrays.stream(value.getAllDerivatives())).allMatch(derivative -> Math.abs(derivative) < 10);
        }
    }

    @Test
    void everyWayToAskForACircleGivesItsRows() {
        for (Place.OnOrbit orbit : List.of(
                ANY.with(ALTITUDE, 1e6),
                ANY.with(PERIAPSIS_RADIUS, 7e6).with(APOAPSIS_ALTITUDE, 1e6),
                ANY.with(SEMI_MAJOR_AXIS, 7e6).with(PERIAPSIS_ALTITUDE, 1e6),
                ANY.with(C3, -MU / 7e6).with(ECCENTRICITY, Bounds.atMost(0)),
                ANY.with(PERIAPSIS_RADIUS, Bounds.atLeast(7e6)).with(APOAPSIS_RADIUS, Bounds.atMost(7e6)))) {
            Probe probe = Probe.of(orbit);
            assertThat(probe.names()).containsExactly("radius", "radial velocity", "circular speed");
            assertThat(probe.singularValues(Probe.state(7e6, 0, 1, 2, 3, 4))).hasSize(3);
            assertThat(probe.miss(Probe.state(7e6, 0, 1, 2, 3, 4))).isLessThan(1e-14);
        }
        assertThat(Probe.of(ANY.with(ECCENTRICITY, 0)).names()).containsExactly("radial velocity", "circular speed");
    }

    @Test
    void boundsThatCannotBindAndElementsThatRepeatAreDropped() {
        assertThat(Probe.of(ANY.with(ECCENTRICITY, Bounds.atLeast(0))
                                .with(INCLINATION, new Bounds(0, Math.PI))
                                .with(NODE, new Bounds(0, 2 * Math.PI)))
                        .names())
                .isEmpty();
        assertThat(Probe.of(ANY.with(C3, 0).with(ECCENTRICITY, 1)).names()).hasSize(1);
        assertThat(Probe.of(ANY.with(C3, Bounds.atLeast(0)).with(ECCENTRICITY, Bounds.atLeast(1)))
                        .names())
                .hasSize(1);
        assertThat(Probe.of(ANY.with(C3, 0).with(ECCENTRICITY, 1).with(PERIAPSIS_RADIUS, 7e6))
                        .names())
                .hasSize(2);
    }

    @Test
    void apoapsisAndAxisAreSmoothThroughTheParabola() {
        Probe probe = Probe.of(ANY.with(APOAPSIS_RADIUS, 5e7).with(SEMI_MAJOR_AXIS, 3e7));
        DerivativeStructure[] below = probe.evaluate(0, Probe.state(7e6 / 1e-6, 1 - 1e-6, 1, 2, 3, 0.5), 1);
        DerivativeStructure[] above = probe.evaluate(0, Probe.state(7e6 / -1e-6, 1 + 1e-6, 1, 2, 3, 0.5), 1);
        for (int i = 0; i < 2; i++) {
            assertThat(above[i].getAllDerivatives()).containsExactly(below[i].getAllDerivatives(), within(1e-4));
        }
    }

    @Test
    void anglesWrapAboutTheirRange() {
        Probe probe = Probe.of(ANY.with(NODE, new Bounds(Math.toRadians(350), Math.toRadians(370))));
        assertThat(probe.miss(Probe.state(7e6, 0.1, 1, Math.toRadians(5), 0, 0)))
                .isZero();
        assertThat(probe.miss(Probe.state(7e6, 0.1, 1, Math.toRadians(15), 0, 0)))
                .isCloseTo(Math.toRadians(5), within(1e-12));
        Probe inbound = Probe.of(ANY.with(TRUE_ANOMALY, Bounds.atMost(0)));
        assertThat(inbound.miss(Probe.state(7e6, 0.1, 1, 0, 0, -2))).isZero();
        assertThat(inbound.miss(Probe.state(7e6, 0.1, 1, 0, 0, 0.25))).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void whatCannotBeIsRefused() {
        Map.of(
                        ANY.with(PERIAPSIS_RADIUS, 9e6).with(APOAPSIS_RADIUS, 8e6),
                                "periapsis-radius and this apoapsis-radius",
                        ANY.with(RADIUS, 7e6).with(ECCENTRICITY, 0.1), "no orbit has",
                        ANY.with(C3, 1e6).with(ECCENTRICITY, 0.5), "no orbit has",
                        ANY.with(ECCENTRICITY, -0.1), "no orbit has",
                        ANY.with(ALTITUDE, -1), "inside earth",
                        ANY.with(APOAPSIS_RADIUS, Bounds.atMost(5e6)), "inside earth",
                        ANY.with(PERIAPSIS_RADIUS, 5e6).with(TRUE_ANOMALY, 0), "inside earth",
                        ANY.with(ECCENTRICITY, 2).with(TRUE_ANOMALY, 3), "asymptotes",
                        ANY.with(SEMI_MAJOR_AXIS, new Bounds(-1e7, 1e7)), "bound c3",
                        ANY.with(INCLINATION, 4), "180 deg")
                .forEach((orbit, cause) -> assertThatThrownBy(() -> Probe.of(orbit), "%s", orbit)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
        assertThat(Probe.of(ANY.with(PERIAPSIS_ALTITUDE, -1e6)).names()).containsExactly("periapsis");
    }

    @Test
    void anglesFollowThePoleOfDate() {
        double time = 8e8;
        Place.OnOrbit orbit = Place.orbit(Body.MOON)
                .with(INCLINATION, 1)
                .with(ARGUMENT_OF_PERIAPSIS, 2)
                .with(NODE, new Bounds(2.9, 3.1));
        Vector3D[] axes = OrbitPlanes.axes(orbit, Probe.EPHEMERIS, time);
        assertThat(axes[0].getZ()).isZero();
        assertThat(axes[2]).isEqualTo(Probe.EPHEMERIS.pole(Body.MOON, Dates.ofTdbSeconds(time)));
        PVCoordinates local = Probe.state(7e6, 0.2, 1, 3, 2, 0.5);
        UnaryOperator<Vector3D> turn = v -> new Vector3D(v.getX(), axes[0], v.getY(), axes[1], v.getZ(), axes[2]);
        PVCoordinates state = new PVCoordinates(turn.apply(local.getPosition()), turn.apply(local.getVelocity()));
        Probe probe = Probe.of(orbit);
        assertThat(probe.miss(time, state)).isLessThan(1e-13);

        double step = 5000;
        DerivativeStructure[] now = probe.evaluate(time, state, 2);
        DerivativeStructure[] later = probe.evaluate(time + step, state, 0);
        for (int i = 0; i < now.length; i++) {
            double change = later[i].getValue() - now[i].getValue();
            assertThat(Math.abs(change)).isGreaterThan(1e-8);
            assertThat(now[i].taylor(step, 0, 0, 0, 0, 0, 0) - now[i].getValue())
                    .isCloseTo(change, within(1e-3 * Math.abs(change)));
        }
    }

    @Test
    void theEclipticIsThatOfTheSun() {
        Vector3D ecliptic = OrbitPlanes.axes(ANY.in(Place.Plane.ECLIPTIC), Probe.EPHEMERIS, 0)[2];
        assertThat(ecliptic.distance(OrbitPlanes.axes(Place.orbit(Body.SUN), Probe.EPHEMERIS, 0)[2]))
                .isLessThan(1e-14);
        assertThat(Math.toDegrees(Vector3D.angle(ecliptic, Vector3D.PLUS_K))).isCloseTo(23.43929, within(1e-5));
    }
}
