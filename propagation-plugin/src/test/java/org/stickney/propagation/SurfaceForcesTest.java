package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Drag;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.SolarPressure;
import org.stickney.api.orekit.OrekitForce;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;

/** Drag and solar pressure, against Orekit's models. */
class SurfaceForcesTest {

    private static final Ephemeris EPHEMERIS = new BuiltinEphemeris();
    private static final AirDrag DRAG = new AirDrag();
    private static final Mission MISSION = Arcs.mission(Body.SUN, Body.EARTH, Body.MOON)
            .mass(300)
            .drag(new Drag(20, 2.2))
            .solarPressure(new SolarPressure(20, 1.3))
            .build();
    private static final OneAxisEllipsoid EARTH =
            new OneAxisEllipsoid(MeanAtmosphere.RADIUS, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot());

    private static Environment about(Body centre) {
        return new Environment(MISSION, EPHEMERIS, MISSION.gravity(), centre);
    }

    /** On a circle 400 km high, at an angle from the middle of the Earth's shadow. */
    private static double[] state(double t, double angle) {
        Vector3D night = EPHEMERIS
                .state(Body.EARTH, Body.SUN, Dates.ofTdbSeconds(t))
                .getPosition()
                .normalize();
        Vector3D side = night.orthogonal();
        double[] z = Arcs.lowOrbit();
        System.arraycopy(
                new Vector3D(6778e3 * Math.cos(angle), night, 6778e3 * Math.sin(angle), side).toArray(), 0, z, 0, 3);
        System.arraycopy(
                new Vector3D(-7670 * Math.sin(angle), night, 7670 * Math.cos(angle), side).toArray(), 0, z, 3, 3);
        return z;
    }

    /** An angle of 1.226 is in the penumbra. */
    @ParameterizedTest
    @CsvSource({"true, earth, 2", "true, moon, 0.7", "false, earth, 2", "false, earth, 1.226", "false, moon, 1.226"})
    void theyAgreeWithTheCertificatesModelsInEveryDerivative(boolean drag, String centre, double angle) {
        ForceTerm term = drag ? DRAG : new LightPressure();
        Environment environment = about(Body.of(centre));
        BodyForce model = term.models(environment).get(0);
        double t = 8e8;
        double[] z = Arcs.recentre(state(t, angle), EPHEMERIS, Body.EARTH, Body.of(centre), t);
        for (Force.Order order : Force.Order.values()) {
            Acceleration expected = new Acceleration();
            Acceleration actual = new Acceleration();
            new OrekitForce("orekit", model.model(), model.about())
                    .bind(environment)
                    .orElseThrow()
                    .add(t, z, order, expected);
            term.bind(environment).orElseThrow().add(t, z, order, actual);

            assertThat(new Vector3D(actual.value()).getNorm()).isGreaterThan(1e-9);
            for (Function<Acceleration, double[]> part : List.<Function<Acceleration, double[]>>of(
                    Acceleration::value,
                    Acceleration::gradient,
                    Acceleration::rate,
                    Acceleration::curvature,
                    Acceleration::gradientRate,
                    Acceleration::motionGradient,
                    Acceleration::motionCurvature)) {
                double[] wanted = part.apply(expected);
                double size = Arrays.stream(wanted).map(Math::abs).max().orElseThrow();
                for (int i = 0; i < wanted.length; i++) {
                    assertThat(part.apply(actual)[i])
                            .isCloseTo(wanted[i], within(1e-7 * Math.abs(wanted[i]) + 1e-11 * size));
                }
            }
        }
    }

    @Test
    void theSlopesOfTheDensityAreThoseOfItsValues() {
        MeanAtmosphere air = new MeanAtmosphere(150, 15);
        double[][] out = new double[3][3];
        for (double height = 20e3; height < 1e7; height *= 1.7) {
            for (int i = 0; i < 3; i++) {
                air.logarithm(height + (i - 1), 2, out[i]);
            }

            assertThat((out[2][0] - out[0][0]) / 2).isCloseTo(out[1][1], within(1e-11));
            assertThat((out[2][1] - out[0][1]) / 2).isCloseTo(out[1][2], within(1e-15));
        }
    }

    /** The model is sampled at random places and dates, with the real Sun. */
    @ParameterizedTest
    @CsvSource({"70, 4", "150, 15", "250, 40"})
    void theDensityIsTheAverageOfOrekitsNrlmsise(double flux, double ap) {
        MeanAtmosphere air = new MeanAtmosphere(flux, ap);
        NRLMSISE00 model = new NRLMSISE00(
                new MeanAtmosphere.Activity(flux, ap),
                new TrackPosition(EPHEMERIS.track(Body.SUN, Body.EARTH)),
                EARTH,
                Dates.utc());
        for (double height : new double[] {100e3, 150e3, 250e3, 400e3, 600e3, 1000e3}) {
            SplittableRandom random = new SplittableRandom(1);
            double exact = 0;
            double mean = 0;
            for (int i = 0; i < 600; i++) {
                AbsoluteDate date = Dates.ofTdbSeconds(random.nextDouble(Constants.JULIAN_YEAR));
                Vector3D place = EARTH.transform(
                        new GeodeticPoint(Math.asin(random.nextDouble(-1, 1)), random.nextDouble(2 * Math.PI), height));
                exact += model.getDensity(date, place, Frame.getRoot());
                mean += air.getDensity(date, place, Frame.getRoot());
            }

            assertThat(mean).as("at %s m", height).isCloseTo(exact, withinPercentage(5));
        }
    }

    @Test
    void aPassThroughTheShadowPushesAsOrekitsConicalOneDoes() {
        double t = 8e8;
        Environment environment = about(Body.EARTH);
        Force own = new LightPressure().bind(environment).orElseThrow();
        BodyForce conical = new BodyForce(
                new SolarRadiationPressure(
                        Constants.IAU_2012_ASTRONOMICAL_UNIT,
                        4.5398e-6,
                        new TrackPosition(EPHEMERIS.track(Body.SUN, Body.EARTH)),
                        new OneAxisEllipsoid(
                                MISSION.constants(Body.EARTH, EPHEMERIS).radius(), 0, Frame.getRoot()),
                        new IsotropicRadiationSingleCoefficient(20, 1.3)),
                BodyFrame.icrf(Body.EARTH, EPHEMERIS));
        double full = 4.54e-6 * 20 * 1.3 / Arcs.lowOrbit()[Flow.MASS];
        Vector3D gap = Vector3D.ZERO;
        for (double angle = 0; angle < Math.PI; angle += 5e-4) {
            double[] z = state(t, angle);
            Acceleration sum = new Acceleration();
            own.add(t, z, Force.Order.VALUE, sum);
            Vector3D miss = new Vector3D(sum.value())
                    .subtract(conical.acceleration(
                            t, new Vector3D(z[0], z[1], z[2]), new Vector3D(z[3], z[4], z[5]), z[Flow.MASS]));
            gap = gap.add(5e-4 * 6778e3 / 7670, miss);
        }
        assertThat(gap.getNorm() / full).as("seconds of sunlight").isLessThan(0.5);
    }
}
