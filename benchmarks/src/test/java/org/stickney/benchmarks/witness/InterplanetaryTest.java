package org.stickney.benchmarks.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.time.Dates;
import org.stickney.benchmarks.Installed;

/** The patched-conic witnesses, with each leg flown by Orekit. */
class InterplanetaryTest {
    private static final double DAY = Constants.JULIAN_DAY;
    private static final Ephemeris EPHEMERIS = Installed.TOOLKIT.ephemeris();
    private static final double MU = mu(Body.SUN);

    @Test
    void aTourJoinsUpAndBeatsTheDirectFlight() {
        List<TourSearch.Planet> planets = Stream.of(Body.EARTH, Body.VENUS, Body.EARTH, Body.EARTH, Body.JUPITER)
                .map(body -> new TourSearch.Planet(
                        motion(body), mu(body), EPHEMERIS.constants(body).radius() + 300e3))
                .toList();
        Apsides parking = Apsides.circle(mu(Body.EARTH), 6578e3);
        Apsides capture = new Apsides(mu(Body.JUPITER), 3.6e8, 1.5e10);
        Tour tour = new TourSearch(
                        Installed.TOOLKIT.conics(),
                        MU,
                        planets,
                        parking,
                        capture,
                        dates("1989-09-01", "1989-12-31"),
                        List.of(days(80, 200), days(250, 350), days(650, 800), days(900, 1200)))
                .best(0)
                .orElseThrow();
        double deltaV = parking.impulseTo(tour.first().departureExcess().getNorm())
                + capture.impulseTo(tour.last().arrivalExcess().getNorm());
        for (int i = 0; i < tour.legs().size(); i++) {
            Tour.Leg leg = tour.legs().get(i);
            TourSearch.Planet planet = planets.get(i);
            assertMeets(
                    leaving(planet.motion(), leg.departure(), leg.departureExcess(), 1)
                            .apply(List.of(leg.manoeuvre())),
                    planets.get(i + 1).motion(),
                    leg.arrival(),
                    leg.arrivalExcess(),
                    1e3);
            deltaV += leg.manoeuvre().deltaV().getNorm();
            if (i > 0) {
                Vector3D in = tour.legs().get(i - 1).arrivalExcess();
                double eccentricity = 1 / Math.sin(Vector3D.angle(in, leg.departureExcess()) / 2);
                assertThat(leg.departure()).isEqualTo(tour.legs().get(i - 1).arrival());
                assertThat(leg.departureExcess().getNorm()).isCloseTo(in.getNorm(), within(1e-6));
                assertThat((eccentricity - 1) * planet.mu() / in.getNormSq()).isGreaterThan(planet.closest() - 1);
            }
        }
        // Hohmann's transfer leaves the Earth at 8.79 km/s. The flybys save a third of that launch.
        assertThat(tour.deltaV())
                .isCloseTo(deltaV, within(1e-6))
                .isLessThan(0.7 * parking.impulseTo(8790) + capture.impulseTo(5640));
    }

    @Test
    void anElectricLegCanBeFlownOnFiniteThrust() {
        Rocket engine = new Rocket(0.1, 3000);
        ElectricCruise.Leg leg = new ElectricCruise(
                        Installed.TOOLKIT.conics(), MU, motion(Body.EARTH), motion(Body.MARS), engine, excess -> 1000)
                .best(
                        dates("2026-08-01", "2027-01-31"),
                        days(200, 350),
                        flown -> flown.departureExcess().getNormSq()
                                + flown.arrivalExcess().getNormSq());
        assertMeets(
                leaving(motion(Body.EARTH), leg.departure(), leg.departureExcess(), 1)
                        .apply(leg.segments()),
                motion(Body.MARS),
                leg.departure() + leg.duration(),
                leg.arrivalExcess(),
                1e4);

        OrekitFlight flight = leaving(motion(Body.EARTH), leg.departure(), leg.departureExcess(), 1000);
        for (Impulse segment : leg.segments()) {
            double burn = (flight.mass()
                            - engine.massAfter(flight.mass(), segment.deltaV().getNorm()))
                    / engine.massFlow();
            assertThat(burn).isLessThan(leg.duration() / leg.segments().size() + 1);
            flight.coastTo(segment.time() - burn / 2)
                    .burnTo(segment.time() + burn / 2, engine, (time, velocity) -> segment.deltaV());
        }
        double arrival = leg.departure() + leg.duration();
        PVCoordinates relative = new PVCoordinates(
                motion(Body.MARS).at(arrival), flight.coastTo(arrival).state());
        assertThat(Impulse.total(leg.segments())).isGreaterThan(2000);
        assertThat(relative.getVelocity().distance(leg.arrivalExcess()))
                .isLessThan(0.01 * Impulse.total(leg.segments()));
        assertThat(relative.getPosition().getNorm() / leg.duration()).isLessThan(0.01 * Impulse.total(leg.segments()));
    }

    private static OrekitFlight leaving(Motion planet, double time, Vector3D excess, double mass) {
        PVCoordinates state = planet.at(time);
        return new OrekitFlight(
                MU,
                time,
                new PVCoordinates(state.getPosition(), state.getVelocity().add(excess)),
                mass);
    }

    private static void assertMeets(OrekitFlight flight, Motion planet, double time, Vector3D excess, double distance) {
        PVCoordinates relative =
                new PVCoordinates(planet.at(time), flight.coastTo(time).state());
        assertThat(relative.getPosition().getNorm()).isLessThan(distance);
        assertThat(relative.getVelocity().distance(excess)).isLessThan(1e-3);
    }

    private static double mu(Body body) {
        return EPHEMERIS.constants(body).mu();
    }

    private static Motion motion(Body planet) {
        return Motion.of(EPHEMERIS, planet, Body.SUN);
    }

    private static Bounds days(double min, double max) {
        return new Bounds(min * DAY, max * DAY);
    }

    private static Bounds dates(String first, String last) {
        return new Bounds(Dates.tdbSeconds(Dates.parse(first)), Dates.tdbSeconds(Dates.parse(last)));
    }
}
