package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Force.Order;
import org.stickney.api.dynamics.Oblateness;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.orekit.OrekitForce;
import org.stickney.ephemeris.BuiltinEphemeris;

class J2Test {
    private static final BodySettings OBLATE =
            BodySettings.DEFAULT.withRadius(6.378e6).withJ2(1.0826e-3);

    @Test
    void actsOnlyWhereAnOblateBodyAttracts() {
        assertThat(new J2().bind(Perturbed.environment(Body.EARTH, BodySettings.DEFAULT)))
                .isEmpty();
        assertThat(new J2().bind(Perturbed.environment(Body.MARS, OBLATE))).isEmpty();
        assertThat(new J2().models(Perturbed.environment(Body.MARS, OBLATE))).isEmpty();
    }

    @Test
    void needsARadius() {
        assertThatThrownBy(() -> new J2().bind(Perturbed.environment(Body.EARTH, BodySettings.DEFAULT.withJ2(1e-3))))
                .hasMessage("bodies.earth.j2: needs the body's radius");
    }

    /** The Moon's pole nods within two weeks, which tests the interpolation. */
    @ParameterizedTest
    @CsvSource({"earth, earth, 1e-13", "mars, mars, 1e-12", "mars, sun, 1e-9", "moon, earth, 1e-7"})
    void agreesWithOrekitInEveryDerivative(String name, String centre, double tolerance) {
        Body body = Body.of(name);
        Ephemeris ephemeris = new BuiltinEphemeris();
        Mission mission = Arcs.mission(Body.SUN, Body.EARTH, Body.MOON, Body.MARS)
                .body(body, BodySettings.DEFAULT.withJ2(Oblateness.j2(body)))
                .build();
        Environment environment = new Environment(mission, ephemeris, mission.gravity(), Body.of(centre));
        BodyForce model = new J2().models(environment).get(0);
        Force orekit = new OrekitForce("j2", model.model(), model.about())
                .bind(environment)
                .orElseThrow();
        Force own = new J2().bind(environment).orElseThrow();
        for (double t = -3e8; t < 1e9; t += 1.234e8) {
            double[] z = Arcs.recentre(Arcs.lowOrbit(), ephemeris, body, Body.of(centre), t);
            Acceleration expected = new Acceleration();
            Acceleration actual = new Acceleration();
            orekit.add(t, z, Order.VARIATION, expected);
            own.add(t, z, Order.VARIATION, actual);
            assertClose(actual.value(), expected.value(), tolerance);
            assertClose(actual.gradient(), expected.gradient(), tolerance);
            assertClose(actual.curvature(), expected.curvature(), tolerance);
            // At the centre the rates come from the pole's drift alone, which is a small difference on both sides.
            double drifting = name.equals(centre) ? 1e-5 : tolerance;
            assertClose(actual.rate(), expected.rate(), drifting);
            assertClose(actual.gradientRate(), expected.gradientRate(), drifting);
        }
    }

    @Test
    void turnsASunSynchronousOrbitOnceAYear() {
        Mission mission = Arcs.mission(Body.EARTH).body(Body.EARTH, OBLATE).build();
        Environment environment = new Environment(mission, new BuiltinEphemeris(), mission.gravity(), Body.EARTH);
        List<Force> forces = Stream.of(new PointMasses(), new J2())
                .map(term -> term.bind(environment).orElseThrow())
                .toList();
        double radius = 6.378e6 + 8e5;
        double speed = Math.sqrt(CircularSystem.EARTH_MU / radius);
        double inclination = Math.toRadians(98.6);
        double[] x = {radius, 0, 0, 0, speed * Math.cos(inclination), speed * Math.sin(inclination)};
        new FastPropagator().open(new Dynamics(forces, Optional.empty()), 1e-10).coast(0, 864_000, x, x);
        Vector3D normal = new Vector3D(x[0], x[1], x[2]).crossProduct(new Vector3D(x[3], x[4], x[5]));
        assertThat(Math.toDegrees(Math.atan2(normal.getX(), -normal.getY())))
                .isCloseTo(3600 / 365.2422, withinPercentage(1));
    }

    private static void assertClose(double[] actual, double[] expected, double tolerance) {
        double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(actual).containsExactly(expected, within(tolerance * size));
    }
}
