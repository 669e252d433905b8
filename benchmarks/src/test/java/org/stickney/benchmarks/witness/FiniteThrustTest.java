package org.stickney.benchmarks.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;

/** The witnesses with finite burns, flown by Orekit. */
class FiniteThrustTest {
    private static final double MU = 4.9028e12;
    private static final double MASS = 1000;
    private static final Rocket ROCKET = new Rocket(400, 320);

    @Test
    void anExtremalEndsWhereItWasFlownBackFrom() {
        PVCoordinates end = new PVCoordinates(new Vector3D(3e6, 0, 0), new Vector3D(100, 1350, 200));
        // The gradient of the energy, whose primer is the velocity: the engine is on about each periapsis.
        PVCoordinates costates = new PVCoordinates(new Vector3D(MU / 9e12, 0, 0), end.getVelocity());
        Extremal extremal = Extremal.endingAt(MU, end, costates, 1340, 0.005, ROCKET.exhaustSpeed(), 50_000)
                .orElseThrow();
        Rocket rocket = new Rocket(MASS * extremal.initialAcceleration(), ROCKET.isp());
        OrekitFlight flight = new OrekitFlight(MU, 0, extremal.start(), MASS);
        for (Extremal.Burn burn : extremal.burns()) {
            flight.coastTo(burn.start()).burnTo(burn.end(), rocket, (time, velocity) -> extremal.primer(time));
        }
        assertThat(extremal.burns()).hasSizeGreaterThan(2);
        assertThat(flight.coastTo(50_000).state().getPosition().distance(end.getPosition()))
                .isLessThan(1);
        assertThat(flight.state().getVelocity().distance(end.getVelocity())).isLessThan(1e-3);
        assertThat(MASS - flight.mass()).isCloseTo(MASS * extremal.propellant(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1.9e6, 6e6", "6e6, 1.9e6", "1.9e6, 2.1e6"})
    void twoBurnsEndOnTheOtherCircle(double from, double to) {
        FiniteHohmann transfer = FiniteHohmann.between(MU, from, to, ROCKET, MASS);
        double sense = Math.signum(to - from);
        double second = transfer.first().duration() + transfer.coast();
        OrekitFlight flight = onCircle(from)
                .burnTo(transfer.first().duration(), ROCKET, (time, velocity) -> velocity.scalarMultiply(sense))
                .coastTo(second)
                .burnTo(
                        second + transfer.second().duration(),
                        ROCKET,
                        (time, velocity) -> velocity.scalarMultiply(sense));
        assertThat(flight.orbit().getA()).isCloseTo(to, within(1.0));
        assertThat(flight.orbit().getE()).isLessThan(1e-6);
        assertThat(flight.mass()).isCloseTo(ROCKET.massAfter(MASS, transfer.deltaV()), within(1e-6));
    }

    @Test
    void anEscapeReachesItsEnergy() {
        TangentialBurn burn = TangentialBurn.escape(Apsides.circle(MU, 1.9e6), 7e5, ROCKET, MASS);
        OrekitFlight flight = onCircle(1.9e6).burnTo(burn.duration(), ROCKET, (time, velocity) -> velocity);
        assertThat(-MU / flight.orbit().getA()).isCloseTo(7e5, within(1.0));
        assertThat(flight.mass()).isCloseTo(ROCKET.massAfter(MASS, burn.deltaV()), within(1e-6));
    }

    @Test
    void aCaptureEndsOnItsEllipse() {
        TangentialBurn burn = TangentialBurn.capture(new Apsides(MU, 1.9e6, 8e6), 7e5, ROCKET, MASS);
        TangentialBurn.Conic far = burn.far();
        PVCoordinates start =
                new PVCoordinates(new Vector3D(far.radius(), 0, 0), new Vector3D(-far.radial(), far.transverse(), 0));
        KeplerianOrbit end = new OrekitFlight(MU, 0, start, MASS)
                .burnTo(burn.duration(), ROCKET, (time, velocity) -> velocity.negate())
                .orbit();
        assertThat(far.c3()).isCloseTo(7e5, within(1.0));
        assertThat(end.getA() * (1 - end.getE())).isCloseTo(1.9e6, within(1.0));
        assertThat(end.getA() * (1 + end.getE())).isCloseTo(8e6, within(10.0));
    }

    @Test
    void aStrongEngineLosesNothingToGravity() {
        Apsides orbit = new Apsides(MU, 1.9e6, 8e6);
        double impulse = Math.sqrt(7e5 + 2 * MU / 1.9e6) - Math.sqrt(2 * MU * 8e6 / (1.9e6 * 9.9e6));
        assertThat(TangentialBurn.capture(orbit, 7e5, new Rocket(1e5, 320), MASS)
                        .deltaV())
                .isCloseTo(impulse, withinPercentage(1e-3));
        assertThat(TangentialBurn.capture(orbit, 7e5, ROCKET, MASS).deltaV())
                .isBetween(1.001 * impulse, 1.03 * impulse);
    }

    private static OrekitFlight onCircle(double radius) {
        return new OrekitFlight(
                MU, 0, new PVCoordinates(new Vector3D(radius, 0, 0), new Vector3D(0, Math.sqrt(MU / radius), 0)), MASS);
    }
}
