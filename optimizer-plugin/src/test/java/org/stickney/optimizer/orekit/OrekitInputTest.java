package org.stickney.optimizer.orekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.orekit.Application.EARTH_MU;
import static org.stickney.optimizer.orekit.Application.EPOCH;
import static org.stickney.optimizer.orekit.Application.GCRF;
import static org.stickney.optimizer.orekit.Application.TILTED;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.Relativity;
import org.orekit.forces.maneuvers.Control3DVectorCostType;
import org.orekit.forces.maneuvers.propulsion.ThrustPropulsionModel;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.ParameterDriver;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.Maneuvers;
import org.stickney.api.orekit.OrekitEphemeris;
import org.stickney.api.orekit.OrekitForce;
import org.stickney.api.orekit.OrekitStates;
import org.stickney.api.orekit.OrekitThruster;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;

@ExtendWith(Tripwire.class)
class OrekitInputTest {
    private final Toolkit installed = Installed.toolkit();
    private final Ephemeris ephemeris = new OrekitEphemeris(
            Application.bodies(), EPOCH.shiftedBy(-1e8), EPOCH.shiftedBy(2e9), installed.ephemeris());

    @Test
    void aStateIsTurnedToIcrfAxes() {
        Orbit orbit = new KeplerianOrbit(7e6, 0.1, 1, 2, 3, 4, PositionAngleType.TRUE, TILTED, EPOCH, EARTH_MU);
        Step.Reach reach = OrekitStates.reach(orbit, Body.EARTH);
        Place.AtState place = (Place.AtState) reach.place();
        assertThat(place.position().distance(orbit.getPosition(GCRF))).isLessThan(1e-7);
        assertThat(place.velocity()
                        .orElseThrow()
                        .distance(orbit.getPVCoordinates(GCRF).getVelocity()))
                .isLessThan(1e-10);
        assertThat(reach.timing()).isEqualTo(Timing.at(EPOCH));
        assertThatThrownBy(() -> new BodyFrame(Body.EARTH, new Frame(GCRF, Transform.IDENTITY, "ITRF", false)))
                .hasMessageContaining("ITRF rotates");
    }

    @Test
    void theApplicationsBodiesMoveAndCarryTheirMoons() {
        AbsoluteDate date = EPOCH.shiftedBy(3e7);
        PVCoordinates mars = Application.MARS.getPVCoordinates(date, GCRF);
        double[] out = new double[12];
        ephemeris.track(Body.MARS, Body.SUN).evaluate(Dates.tdbSeconds(date), 3, out);
        Vector3D r = mars.getPosition();
        Vector3D v = mars.getVelocity();
        Vector3D jerk = v.subtract(3 * r.dotProduct(v) / r.getNormSq(), r)
                .scalarMultiply(-Application.SUN_MU / Math.pow(r.getNorm(), 3));
        assertThat(new Vector3D(out[9], out[10], out[11]).distance(jerk)).isLessThan(1e-7 * jerk.getNorm());

        Vector3D phobos =
                r.add(installed.ephemeris().state(Body.PHOBOS, Body.MARS, date).getPosition());
        assertThat(ephemeris.state(Body.PHOBOS, Body.SUN, date).getPosition().distance(phobos))
                .isLessThan(0.01);
        assertThat(ephemeris.state(Body.SUN, Body.PHOBOS, date).getPosition().distance(phobos.negate()))
                .isLessThan(0.01);
        assertThat(ephemeris.constants(Body.MARS).mu()).isEqualTo(Application.MARS_MU);
        assertThatThrownBy(() -> ephemeris.track(Body.VENUS, Body.SUN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("venus");
        assertThatThrownBy(() -> ephemeris.state(Body.MARS, Body.SUN, EPOCH.shiftedBy(1e9)))
                .isInstanceOf(CoverageException.class)
                .hasMessageContaining("no data");
        assertThatThrownBy(() -> ephemeris.state(Body.MARS, Body.SUN, EPOCH.shiftedBy(-2e8)))
                .isInstanceOf(CoverageException.class)
                .hasMessageContaining("covers mars from 2026");
    }

    @Test
    void aVaryingPropulsionModelSolvesAsTheBuiltInSolarEngineDoes() {
        Mission builtIn =
                Installed.example("earth-mars-low-thrust", "engines.ion.model=solar", "engines.ion.thrust=0.9 N");
        Mission own = Installed.example("earth-mars-low-thrust", "engines.ion={model: array}");
        Toolkit toolkit =
                installed.withThrusterModel(new OrekitThruster("array", new InverseSquare(), installed.ephemeris()));
        assertThat(Installed.finalMass(solve(own, toolkit)))
                .isCloseTo(Installed.finalMass(solve(builtIn, installed)), within(1e-6));
        assertThatThrownBy(() -> solve(Installed.example("earth-mars-low-thrust", "engines.ion.model=array"), toolkit))
                .hasMessageContaining("takes no parameters");
    }

    @Test
    void sunlightAndRelativityActOnARendezvousWithTheApplicationsMars() {
        BodyFrame sun = BodyFrame.icrf(Body.SUN, ephemeris);
        OneAxisEllipsoid earth = new OneAxisEllipsoid(6.378e6, 0, GCRF);
        ForceModel light = new SolarRadiationPressure(
                Application.bodies().getSun(), earth, new IsotropicRadiationSingleCoefficient(500, 1.5));
        ForceModel relativity = new Relativity(Application.SUN_MU);
        Toolkit toolkit = installed
                .withEphemeris(ephemeris)
                .withForce(new OrekitForce("light", light, sun))
                .withForce(new OrekitForce("relativity", relativity, sun));
        Orbit ahead = Application.EARTH.shiftedBy(1e6);
        SpacecraftState start = new SpacecraftState(new CartesianOrbit(
                        new PVCoordinates(ahead.getPosition(), ahead.getVelocity()),
                        sun.frame(),
                        EPOCH,
                        Application.SUN_MU))
                .withMass(1000);
        Mission mission = Mission.builder("sail")
                .gravity(Body.SUN)
                .mass(1000)
                .engine("stage", Engine.constant(1000, 450))
                .step(OrekitStates.depart(start, Body.SUN))
                .impulse("stage")
                .drop(20)
                .coast(Span.lasting(2.2e7))
                .impulse("stage")
                .reach(Place.body(Body.MARS))
                .drop(10)
                .build();
        Solution solution = solve(mission, toolkit);

        NumericalPropagator propagator = Application.propagator(start, light, relativity);
        Maneuvers.of(solution, toolkit, sun).addTo(propagator);
        SpacecraftState arrival = propagator.propagate(new SolutionPropagator(solution, toolkit, sun).getMaxDate());
        PVCoordinates mars = Application.MARS.getPVCoordinates(arrival.getDate(), GCRF);
        assertThat(arrival.getPosition().distance(mars.getPosition())).isLessThan(500);
        assertThat(arrival.getVelocity().distance(mars.getVelocity())).isLessThan(1e-4);
        assertThat(arrival.getMass()).isCloseTo(Installed.finalMass(solution), within(1e-8));
    }

    private static Solution solve(Mission mission, Toolkit toolkit) {
        Solution solution = new PontryaginOptimizer().solve(mission, toolkit, SolveOptions.defaults());
        assertThat(solution.failure()).isEmpty();
        return solution;
    }

    /** 0.9 N at 1 au, at 2000 s. */
    private static final class InverseSquare implements ThrustPropulsionModel {
        private static final double STRENGTH =
                0.9 * Constants.IAU_2012_ASTRONOMICAL_UNIT * Constants.IAU_2012_ASTRONOMICAL_UNIT;
        private static final double EXHAUST = 2000 * Constants.G0_STANDARD_GRAVITY;

        @Override
        public Vector3D getThrustVector(SpacecraftState state) {
            return new Vector3D(STRENGTH / state.getPosition().getNormSq(), Vector3D.PLUS_J);
        }

        @Override
        public double getFlowRate(SpacecraftState state) {
            return -getThrustVector(state).getNorm() / EXHAUST;
        }

        @Override
        public Vector3D getThrustVector(SpacecraftState state, double[] parameters) {
            return getThrustVector(state);
        }

        @Override
        public double getFlowRate(SpacecraftState state, double[] parameters) {
            return getFlowRate(state);
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getThrustVector(
                FieldSpacecraftState<T> state, T[] parameters) {
            return new FieldVector3D<>(
                    state.getPosition().getNormSq().reciprocal().multiply(STRENGTH), Vector3D.PLUS_J);
        }

        @Override
        public <T extends CalculusFieldElement<T>> T getFlowRate(FieldSpacecraftState<T> state, T[] parameters) {
            return getThrustVector(state, parameters).getNorm().divide(-EXHAUST);
        }

        @Override
        public Control3DVectorCostType getControl3DVectorCostType() {
            return Control3DVectorCostType.TWO_NORM;
        }

        @Override
        public List<ParameterDriver> getParametersDrivers() {
            return List.of();
        }
    }
}
