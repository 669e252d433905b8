package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.time.Dates;

/** Invariants of the certificate's own dynamics, under three bodies and thrust that depends on the Sun's distance. */
class FlightTest {
    private static final double DURATION = 2e6;
    private static final Sample START = new Sample(
            new State(8.4e8, Body.EARTH, new Vector3D(9e8, 3e8, -2e8), new Vector3D(500, 900, 300), 1000),
            new Costate(new Vector3D(1e-8, -2e-8, 3e-8), new Vector3D(0.03, 0.04, -0.01), 0.9));

    private static Setting setting(boolean indirectTerms) {
        MissionBuilder builder = Mission.builder("flight")
                .gravity(Body.EARTH, Body.SUN, Body.JUPITER)
                .mass(1000)
                .engine(
                        "ion",
                        Engine.model("solar")
                                .with("thrust", 0.5, Parameter.Dimension.FORCE)
                                .with("isp", 2000, Parameter.Dimension.TIME))
                .depart(Place.orbit(Body.EARTH))
                .cruise("ion", 0.8, Span.FREE)
                .reach(Place.orbit(Body.SUN));
        return new Setting((indirectTerms ? builder : builder.withoutIndirectTerms()).build(), Bench.TOOLKIT);
    }

    private static Dynamics dynamics(Setting setting, Body centre) {
        return new Dynamics(setting.gravity(1, centre), setting.propulsion(1, centre));
    }

    private static Flight fly(Setting setting, Sample start) {
        Dynamics dynamics = dynamics(setting, start.state().centre());
        return Flight.of(start, DURATION, Scale.of(start, dynamics, 0, 0), dynamics);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theCentreIsOnlyAChoiceOfCoordinates(boolean indirectTerms) {
        Setting setting = setting(indirectTerms);
        Flight near = fly(setting, START);
        Flight far = fly(setting, new Sample(setting.about(Body.SUN, START.state()), START.costate()));
        assertThat(setting.about(Body.SUN, near.end())
                        .position()
                        .distance(far.end().position()))
                .isLessThan(5);
        assertThat(near.endCostate().primer().distance(far.endCostate().primer()))
                .isLessThan(1e-9);
    }

    @Test
    void theIndirectTermIsThePlanetsPullOnTheSun() {
        Setting with = setting(true);
        double time = START.state().time();
        Vector3D position = new Vector3D(1e11, 1e11, 0);
        Vector3D difference = setting(false)
                .gravity(1, Body.SUN)
                .acceleration(time, position)
                .subtract(with.gravity(1, Body.SUN).acceleration(time, position));
        Vector3D pull = Vector3D.ZERO;
        for (Body body : List.of(Body.EARTH, Body.JUPITER)) {
            Vector3D to = Bench.TOOLKIT
                    .ephemeris()
                    .state(body, Body.SUN, Dates.ofTdbSeconds(time))
                    .getPosition();
            pull = pull.add(with.constants(body).mu() / Math.pow(to.getNorm(), 3), to);
        }
        assertThat(difference.distance(pull)).isLessThan(1e-9 * pull.getNorm());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theHamiltonianChangesByItsExplicitTimeDerivative(boolean indirectTerms) {
        Setting setting = setting(indirectTerms);
        Flight flight = fly(setting, START);
        Dynamics dynamics = dynamics(setting, Body.EARTH);
        assertThat(dynamics.hamiltonian(flight.at(DURATION)) - dynamics.hamiltonian(START))
                .isCloseTo(flight.hamiltonianChange(), withinPercentage(1e-4));
    }

    /** Under optimal steering, the costate's product with a small change of state stays the same. */
    @Test
    void theCostateIsAdjointToTheState() {
        Setting setting = setting(true);
        Costate end = fly(setting, START).endCostate();
        Vector3D shift = new Vector3D(3e4, -1e4, 2e4);
        Vector3D kick = new Vector3D(0.01, 0.02, 0.03);
        double change = 0;
        for (double side : new double[] {1, -1}) {
            State s = START.state();
            State moved = new State(
                    s.time(),
                    s.centre(),
                    s.position().add(side, shift),
                    s.velocity().add(side, kick),
                    s.mass() + side * 0.01);
            State flown = fly(setting, new Sample(moved, START.costate())).end();
            change += side
                    / 2
                    * (end.position().dotProduct(flown.position())
                            + end.primer().dotProduct(flown.velocity())
                            + end.mass() * flown.mass());
        }
        Costate p = START.costate();
        assertThat(change)
                .isCloseTo(
                        p.position().dotProduct(shift) + p.primer().dotProduct(kick) + p.mass() * 0.01,
                        withinPercentage(1e-4));
    }

    @Test
    void aPeriapsisBetweenSamplesIsFound() {
        double mu = 4e14;
        Dynamics coast = new Dynamics(new PointMasses(List.of(new PointMasses.Source(mu, null)), true), null);
        for (double anomaly : new double[] {-2, -0.5, -1e-3}) {
            PVCoordinates pv = new KeplerianOrbit(
                            -7e6,
                            2,
                            1,
                            2,
                            3,
                            anomaly,
                            PositionAngleType.TRUE,
                            Frame.getRoot(),
                            Dates.ofTdbSeconds(0),
                            mu)
                    .getPVCoordinates();
            Sample start = new Sample(new State(0, Body.EARTH, pv.getPosition(), pv.getVelocity(), 1), Costate.ZERO);
            Flight flight = Flight.of(start, 1e5, Scale.of(start, coast, 0, 0), coast);
            assertThat(-flight.peak(sample -> -sample.state().position().getNorm())
                            .value())
                    .isCloseTo(7e6, within(1e-2));
        }
    }
}
