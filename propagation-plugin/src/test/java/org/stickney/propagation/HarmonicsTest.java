package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Force.Order;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.GravityField;
import org.stickney.api.mission.Mission;
import org.stickney.api.orekit.OrekitForce;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;

class HarmonicsTest {
    private static final Ephemeris EPHEMERIS = new BuiltinEphemeris();

    private static Environment environment(Body body, BodySettings settings, Body centre) {
        Mission mission = Arcs.mission(Body.SUN, Body.EARTH, Body.MOON, Body.MARS, Body.JUPITER)
                .body(body, settings)
                .build();
        return new Environment(mission, EPHEMERIS, mission.gravity(), centre);
    }

    /** Seeded coefficients that fall off by Kaula's rule. */
    private static GravityField rough(int degree, int order) {
        SplittableRandom random = new SplittableRandom(degree);
        List<GravityField.Harmonic> terms = new ArrayList<>();
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                terms.add(new GravityField.Harmonic(
                        n, m, random.nextGaussian() * 1e-4 / (n * n), random.nextGaussian() * 1e-4 / (n * n)));
            }
        }
        return new GravityField(4e14, 6.378e6, terms);
    }

    /** The Moon's axes nod within two weeks, which tests the interpolation. */
    @ParameterizedTest
    @CsvSource({
        "earth, earth, 12, 12, 1e-9",
        "earth, moon, 9, 4, 1e-9",
        "mars, sun, 5, 5, 1e-8",
        "moon, earth, 8, 8, 1e-7",
        "jupiter, jupiter, 6, 0, 1e-9"
    })
    void agreesWithOrekitInEveryDerivative(String name, String centre, int degree, int order, double tolerance) {
        Body body = Body.of(name);
        Environment environment =
                environment(body, BodySettings.DEFAULT.withHarmonics(rough(degree, order)), Body.of(centre));
        BodyForce model = new Harmonics().models(environment).get(0);
        Force orekit = new OrekitForce("harmonics", model.model(), model.about())
                .bind(environment)
                .orElseThrow();
        Force own = new Harmonics().bind(environment).orElseThrow();
        for (double t = -3e8; t < 1e9; t += 4.321e8) {
            double[] z = Arcs.recentre(Arcs.lowOrbit(), EPHEMERIS, body, Body.of(centre), t);
            Acceleration expected = at(orekit, t, z, Order.VARIATION);
            Acceleration actual = at(own, t, z, Order.VARIATION);
            assertClose(actual.value(), expected.value(), tolerance);
            assertClose(
                    at(own, t, z, Order.VALUE).value(),
                    at(orekit, t, z, Order.VALUE).value(),
                    tolerance);
            assertClose(actual.gradient(), expected.gradient(), tolerance);
            assertClose(actual.curvature(), expected.curvature(), tolerance);
            // A zonal field at the centre changes only by the pole's drift, which is a small difference on both sides.
            assertClose(actual.rate(), expected.rate(), order == 0 ? 1e-4 : tolerance);
            assertClose(actual.gradientRate(), expected.gradientRate(), order == 0 ? 1e-4 : tolerance);
        }
    }

    @Test
    void agreesWithOrekitAtTheHighestDegreeNearAndFar() {
        Environment environment =
                environment(Body.EARTH, BodySettings.DEFAULT.withHarmonics(rough(80, 80)), Body.EARTH);
        BodyForce model = new Harmonics().models(environment).get(0);
        Force own = new Harmonics().bind(environment).orElseThrow();
        for (double distance : new double[] {6.4e6, 1e7, 4e8}) {
            Vector3D position = new Vector3D(distance, new Vector3D(0.7, 0.2));
            assertClose(
                    at(own, 0, Arrays.copyOf(position.toArray(), Flow.SIZE), Order.VALUE)
                            .value(),
                    model.acceleration(0, position, Vector3D.PLUS_I, 1).toArray(),
                    1e-11);
        }
    }

    @Test
    void isTheJ2TermAtDegreeTwoEvenOverThePole() {
        BodyConstants earth = EPHEMERIS.constants(Body.EARTH);
        GravityField field = new GravityField(
                earth.mu(), earth.radius(), List.of(new GravityField.Harmonic(2, 0, -1e-3 / Math.sqrt(5), 0)));
        Force own = new Harmonics()
                .bind(environment(Body.EARTH, BodySettings.DEFAULT.withHarmonics(field), Body.EARTH))
                .orElseThrow();
        Force bulge = new J2()
                .bind(environment(Body.EARTH, BodySettings.DEFAULT.withJ2(1e-3), Body.EARTH))
                .orElseThrow();
        double[] z = Arcs.lowOrbit();
        System.arraycopy(new double[] {0, 0, 7e6}, 0, z, 0, 3);
        assertClose(
                at(own, 0, z, Order.VARIATION).value(),
                at(bulge, 0, z, Order.VARIATION).value(),
                1e-13);
        assertClose(
                at(own, 0, z, Order.VARIATION).curvature(),
                at(bulge, 0, z, Order.VARIATION).curvature(),
                1e-13);
    }

    /** C22 is positive because the Moon's long axis points at the Earth, so the pull inwards is greatest along it. */
    @Test
    void theMoonsLongAxisPointsAtTheEarth() {
        GravityField whole = GravityField.builtIn(Body.MOON);
        GravityField sectoral = new GravityField(
                whole.mu(), whole.radius(), List.of(whole.terms().get(2)));
        Force own = new Harmonics()
                .bind(environment(Body.MOON, BodySettings.DEFAULT.withHarmonics(sectoral), Body.MOON))
                .orElseThrow();
        double greatest = 9 * 2.24e-5 * whole.mu() / (whole.radius() * whole.radius());
        for (double t = 0; t < 1e9; t += 1.234e8) {
            Vector3D up = EPHEMERIS
                    .state(Body.EARTH, Body.MOON, Dates.ofTdbSeconds(t))
                    .getPosition()
                    .normalize();
            double[] z = Arrays.copyOf(up.scalarMultiply(whole.radius()).toArray(), Flow.SIZE);
            assertThat(-new Vector3D(at(own, t, z, Order.VALUE).value()).dotProduct(up) / greatest)
                    .isBetween(0.94, 1.01);
        }
    }

    @Test
    void aFieldThatTurnsNeedsAKnownRotation() {
        assertThatThrownBy(() -> new Harmonics()
                        .bind(environment(Body.JUPITER, BodySettings.DEFAULT.withHarmonics(rough(2, 2)), Body.SUN)))
                .hasMessageStartingWith("bodies.jupiter.harmonics: the rotation of jupiter is not known");
    }

    private static Acceleration at(Force force, double t, double[] z, Order order) {
        Acceleration sum = new Acceleration();
        force.add(t, z, order, sum);
        return sum;
    }

    private static void assertClose(double[] actual, double[] expected, double tolerance) {
        double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(actual).containsExactly(expected, within(tolerance * size));
    }
}
