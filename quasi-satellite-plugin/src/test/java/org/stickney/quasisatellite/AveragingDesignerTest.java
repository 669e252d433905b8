package org.stickney.quasisatellite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.Oblateness;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.quasisatellite.Flight;
import org.stickney.api.quasisatellite.NoOrbitException;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.quasisatellite.Overflight.Forces;
import org.stickney.api.quasisatellite.QuasiSatellite;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;

class AveragingDesignerTest {
    private static final Ephemeris EPHEMERIS = new BuiltinEphemeris();
    private static final AbsoluteDate DATE = Dates.parse("2027-09-15");
    private static final double DAY = 86400;

    @ParameterizedTest
    @CsvSource({
        "phobos, 63, 90, 30, SHARED, 0.6",
        "phobos, 63, 90, 5, LISTED, 1.4",
        "phobos, 213, 200, 5, SHARED, 1.5",
        "deimos, 58, 270, 30, SHARED, 0.02"
    })
    void anotherIntegratorFliesTheSamePath(
            String moon, double km, double east, double days, Forces forces, double deviationKm) {
        QuasiSatellite orbit = design(moon, km, east, days, forces);
        Flight flight = orbit.corrected();
        PVCoordinates start = new PVCoordinates(orbit.moon(), flight.states().get(0));
        assertThat(start.getPosition().getNorm()).isCloseTo(km * 1e3, within(1e-3));
        Vector3D toPlanet = orbit.moon().getPosition().negate().normalize();
        Vector3D ninetyEast = orbit.moon().getMomentum().normalize().crossProduct(toPlanet);
        Vector3D up =
                new Vector3D(Math.cos(Math.toRadians(east)), toPlanet, Math.sin(Math.toRadians(east)), ninetyEast);
        assertThat(Vector3D.angle(start.getPosition(), up)).isLessThan(1e-9);

        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-3, 3000, 1e-8, 1e-11);
        integrator.addStepHandler(step -> {
            for (double t = step.getPreviousState().getTime();
                    t < step.getCurrentState().getTime();
                    t += 30) {
                distances.accept(
                        position(step.getInterpolatedState(t).getPrimaryState()).getNorm());
            }
        });
        double[] first = MathArrays.concatenate(
                start.getPosition().toArray(), start.getVelocity().toArray());
        double[] last = integrator
                .integrate(new AboutMoon(Body.of(moon), forces), new ODEState(0, first), days * DAY)
                .getPrimaryState();
        TimeStampedPVCoordinates end = flight.states().get(flight.states().size() - 1);
        Vector3D offset = end.getPosition()
                .subtract(
                        EPHEMERIS.state(Body.of(moon), Body.MARS, end.getDate()).getPosition());
        assertThat(offset.distance(position(last))).isLessThan(10);
        assertThat(flight.leastDistance()).isCloseTo(distances.getMin(), within(10.0));
        assertThat(flight.greatestDistance()).isCloseTo(distances.getMax(), within(10.0));
        assertThat(flight.deviation())
                .isLessThan(deviationKm * 1e3)
                .isLessThan(orbit.uncorrected().deviation());
    }

    /** Deimos is far from the planet's bulge and nearly circular, so a wrong scale or velocity would show at once. */
    @Test
    void hillsStateNeedsAlmostNoCorrectionCloseToDeimos() {
        QuasiSatellite orbit = design("deimos", 25, 40, 10, Forces.SHARED);
        assertThat(orbit.hillLength()).isCloseTo(23_458e3 * Math.cbrt(9.6156e-5 / 42828.37), withinPercentage(0.1));
        assertThat(orbit.uncorrected().deviation()).isLessThan(100);
    }

    @Test
    void hillsStateCarriesTheEccentricityOfPhobos() {
        QuasiSatellite orbit = design("phobos", 45, 90, 3, Forces.SHARED);
        assertThat(orbit.hill().point().eccentricity()).isCloseTo(0.015, within(0.001));
        assertThat(orbit.uncorrected().deviation()).isLessThan(1000);
    }

    @Test
    void orbitThatCutsTheMoonIsNoOrbit() {
        assertThatThrownBy(() -> design("phobos", 14, 90, 1, Forces.SHARED))
                .isInstanceOf(NoOrbitException.class)
                .hasMessageContaining("radius is 13.0 km");
    }

    @ParameterizedTest
    @CsvSource({
        "sun, 50, 30, orbits nothing",
        "phobos, 12, 30, between 13.0 and",
        "phobos, 5000, 30, not 5000",
        "phobos, 60, 0.5, between 0.96 and",
        "phobos, 60, 5000, must last",
        "earth, 5e6, 30, must last"
    })
    void refusesWithTheRange(String moon, double km, double days, String words) {
        assertThatThrownBy(() -> design(moon, km, 90, days, Forces.SHARED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static QuasiSatellite design(String moon, double km, double east, double days, Forces forces) {
        return new AveragingDesigner()
                .design(
                        new Overflight(Body.of(moon), km * 1e3, Math.toRadians(east), DATE, 200, days * DAY, forces),
                        EPHEMERIS);
    }

    private static Vector3D position(double[] state) {
        return new Vector3D(state[0], state[1], state[2]);
    }

    /** Motion about the moon, with Orekit's J2. */
    private record AboutMoon(Body moon, Forces forces) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 6;
        }

        @Override
        public double[] computeDerivatives(double t, double[] state) {
            AbsoluteDate date = DATE.shiftedBy(t);
            PVCoordinates centre = EPHEMERIS.state(moon, Body.MARS, date);
            Vector3D sun = EPHEMERIS.state(Body.SUN, Body.MARS, date).getPosition();
            Rotation equator = new Rotation(EPHEMERIS.pole(Body.MARS, date), Vector3D.PLUS_K);
            Vector3D fall = forces == Forces.SHARED
                    ? field(centre.getPosition(), sun, equator)
                    : centre.getAcceleration()
                            .add(pull(moon, centre.getPosition()))
                            .add(pull(Body.SUN, sun));
            Vector3D acceleration = field(centre.getPosition().add(position(state)), sun, equator)
                    .add(pull(moon, position(state).negate()))
                    .subtract(fall);
            return MathArrays.concatenate(Arrays.copyOfRange(state, 3, 6), acceleration.toArray());
        }

        private static Vector3D field(Vector3D at, Vector3D sun, Rotation equator) {
            BodyConstants mars = EPHEMERIS.constants(Body.MARS);
            Vector3D bulge = J2OnlyPerturbation.computeAccelerationInJ2Frame(
                    equator.applyTo(at), mars.mu(), mars.radius(), Oblateness.j2(Body.MARS));
            return pull(Body.MARS, at.negate())
                    .add(pull(Body.SUN, sun.subtract(at)))
                    .add(equator.applyInverseTo(bulge));
        }

        private static Vector3D pull(Body body, Vector3D towards) {
            return towards.scalarMultiply(EPHEMERIS.constants(body).mu() / Math.pow(towards.getNorm(), 3));
        }
    }
}
