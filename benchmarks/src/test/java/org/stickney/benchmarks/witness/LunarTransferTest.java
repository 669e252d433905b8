package org.stickney.benchmarks.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.time.Dates;
import org.stickney.benchmarks.Installed;

class LunarTransferTest {
    private static final Ephemeris EPHEMERIS = Installed.TOOLKIT.ephemeris();

    @ParameterizedTest
    @CsvSource({"2027-03-01, 3.5, 51.6, 90", "2031-08-10, 5, 31, 140"})
    void orekitFliesFromTheParkingOrbitToThePeriselene(String day, double days, double inclination, double lunar) {
        double mu = EPHEMERIS.constants(Body.EARTH).mu();
        double date = Dates.tdbSeconds(Dates.parse(day));
        List<Body> perturbers = List.of(Body.MOON, Body.SUN);
        LunarTransfer.Coast coast = new LunarTransfer(
                        EPHEMERIS,
                        perturbers,
                        Apsides.circle(mu, 6578e3),
                        Math.toRadians(inclination),
                        Apsides.circle(EPHEMERIS.constants(Body.MOON).mu(), 1838e3),
                        Math.toRadians(lunar))
                .best(Bounds.exactly(date), Bounds.exactly(days * Constants.JULIAN_DAY))
                .orElseThrow();
        OrekitFlight flight = new OrekitFlight(mu, coast.departure(), coast.perigee(), 1);
        KeplerianOrbit first = flight.orbit();
        assertThat(coast.departure()).isCloseTo(date, within(1.0));
        assertThat(first.getPosition().getNorm()).isCloseTo(6578e3, within(100.0));
        assertThat(Math.sin(first.getTrueAnomaly())).isCloseTo(0, within(1e-6));
        assertThat(Math.toDegrees(first.getI())).isCloseTo(inclination, within(1e-3));

        double arrival = coast.departure() + coast.duration();
        PVCoordinates last = new PVCoordinates(
                Motion.of(EPHEMERIS, Body.MOON, Body.EARTH).at(arrival),
                flight.flyTo(
                                arrival,
                                perturbers.stream()
                                        .map(LunarTransferTest::attraction)
                                        .toList())
                        .state());
        Vector3D pole = EPHEMERIS.pole(Body.MOON, Dates.ofTdbSeconds(arrival));
        assertThat(last.getPosition().getNorm()).isCloseTo(1838e3, within(100.0));
        assertThat(last.getVelocity().distance(coast.periselene().getVelocity()))
                .isLessThan(0.1);
        assertThat(Math.toDegrees(Vector3D.angle(last.getMomentum(), pole))).isCloseTo(lunar, within(0.01));
    }

    private static ForceModel attraction(Body body) {
        Motion motion = Motion.of(EPHEMERIS, body, Body.EARTH);
        ExtendedPositionProvider position = new ExtendedPositionProvider() {
            @Override
            public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                    FieldAbsoluteDate<T> date, Frame frame) {
                double time = date.toAbsoluteDate().durationFrom(OrekitFlight.EPOCH);
                return new FieldVector3D<>(date.getField(), motion.at(time).getPosition());
            }
        };
        return new ThirdBodyAttraction(
                position, body.name(), EPHEMERIS.constants(body).mu());
    }
}
