package org.stickney.optimizer.orekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.Maneuvers;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;
import org.stickney.optimizer.direct.DirectOptimizer;

@ExtendWith(Tripwire.class)
class OrekitOutputTest {
    private final Toolkit toolkit = Installed.toolkit();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void orekitFliesTheLowThrustManeuversAlongTheTrajectory(boolean steered) {
        Optimizer optimizer = steered ? new DirectOptimizer() : new PontryaginOptimizer();
        Mission mission = Installed.example("earth-mars-low-thrust");
        Solution solution = optimizer.solve(mission, toolkit, SolveOptions.defaults());
        BodyFrame sun = BodyFrame.icrf(Body.SUN, toolkit.ephemeris());
        SolutionPropagator trajectory = new SolutionPropagator(solution, toolkit, sun);
        Maneuvers maneuvers = Maneuvers.of(solution, toolkit, sun);
        NumericalPropagator propagator = Application.propagator(maneuvers.departure());
        maneuvers.addTo(propagator);
        List<SpacecraftState> flown = new ArrayList<>();
        propagator.getMultiplexer().add(1e6, flown::add);
        SpacecraftState arrival = propagator.propagate(trajectory.getMaxDate());

        Place.AtState target = (Place.AtState) ((Step.Reach) mission.timeline().get(2)).place();
        assertThat(arrival.getPosition().distance(target.position())).isLessThan(1000);
        assertThat(arrival.getVelocity().distance(target.velocity().orElseThrow()))
                .isLessThan(1e-4);
        assertThat(flown).hasSizeGreaterThan(30).allSatisfy(state -> {
            SpacecraftState planned = trajectory.propagate(state.getDate());
            assertThat(planned.getPosition().distance(state.getPosition())).isLessThan(1000);
            assertThat(planned.getMass()).isCloseTo(state.getMass(), within(1e-6));

            Vector3D r = planned.getPosition();
            Vector3D gravity = r.scalarMultiply(-planned.getOrbit().getMu() / Math.pow(r.getNorm(), 3));
            Vector3D push = planned.getPVCoordinates()
                    .getAcceleration()
                    .subtract(gravity)
                    .scalarMultiply(planned.getMass());
            Vector3D thrust = new Vector3D(planned.getAdditionalState(SolutionPropagator.THRUST));
            double[] costate = planned.getAdditionalState(SolutionPropagator.COSTATE);
            assertThat(thrust.distance(push)).isLessThan(1e-12);
            assertThat(thrust.dotProduct(new Vector3D(costate[3], costate[4], costate[5]).normalize()))
                    .isCloseTo(thrust.getNorm(), within(1e-12));
        });
    }

    @Test
    void aStayRidesWithItsBody() {
        Mission mission = Mission.builder("visit")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN)
                .depart(Place.body(Body.EARTH), Timing.at(Dates.parse("2026-11-01")))
                .impulse()
                .coast(Span.lasting(2.6e7))
                .impulse()
                .reach(Place.body(Body.MARS))
                .stay(Bounds.exactly(1e6))
                .build();
        Solution solution = new PontryaginOptimizer().solve(mission, toolkit, SolveOptions.defaults());
        assertThat(solution.failure()).isEmpty();
        SolutionPropagator trajectory =
                new SolutionPropagator(solution, toolkit, BodyFrame.icrf(Body.MARS, toolkit.ephemeris()));
        AbsoluteDate arrival = solution.events().get(3).date();
        assertThat(trajectory.getMaxDate().durationFrom(arrival)).isCloseTo(1e6, within(1e-2));
        assertThat(trajectory.propagate(arrival.shiftedBy(-1)).getVelocity().getNorm())
                .isCloseTo(solution.events().get(2).deltaV().orElseThrow().getNorm(), within(1e-3));
        assertThat(trajectory.propagate(arrival).getVelocity().getNorm()).isLessThan(1e-6);
        assertThat(trajectory.propagate(trajectory.getMaxDate()).getPosition()).isEqualTo(Vector3D.ZERO);
    }

    @Test
    void aTrajectoryIsSeenFromAnyCentreThroughItsDrops() {
        Solution solution = Installed.OblateOutbound.SOLUTION;
        SolutionPropagator fromEarth =
                new SolutionPropagator(solution, toolkit, new BodyFrame(Body.EARTH, Application.TILTED));
        SolutionPropagator fromPhobos =
                new SolutionPropagator(solution, toolkit, BodyFrame.icrf(Body.PHOBOS, toolkit.ephemeris()));

        SpacecraftState first = fromEarth.getInitialState();
        assertThat(first.getPosition().getNorm()).isCloseTo(6578.16e3, within(0.01));
        assertThat(Math.toDegrees(
                        Vector3D.angle(first.getPVCoordinates(Frame.getRoot()).getMomentum(), Vector3D.PLUS_K)))
                .isCloseTo(51.6, within(1e-6));
        AbsoluteDate drop = solution.events().get(1).date();
        assertThat(fromEarth.propagate(drop.shiftedBy(-1e-4)).getMass()
                        - fromEarth.propagate(drop).getMass())
                .isCloseTo(735, within(1e-3));

        assertThat(fromPhobos
                        .propagate(fromPhobos.getMaxDate().shiftedBy(-1))
                        .getPosition()
                        .getNorm())
                .isBetween(0.1, 2.0);
        assertThat(fromPhobos.propagate(fromPhobos.getMaxDate()).getMass()).isEqualTo(Installed.finalMass(solution));
        for (Arc arc : solution.arcs()) {
            AbsoluteDate date = arc.start().date().shiftedBy(1);
            assertThat(fromPhobos
                            .getPosition(date, Application.TILTED)
                            .distance(fromEarth.propagate(date).getPosition()))
                    .isLessThan(0.01);
        }
        assertThatThrownBy(() -> fromEarth.propagate(fromEarth.getMaxDate().shiftedBy(1)))
                .isInstanceOf(OrekitException.class)
                .hasMessageContaining("out of range");
    }

    @Test
    void aSolveThatReachedNothingHasNoTrajectory() {
        Solution empty = new PontryaginOptimizer()
                .solve(
                        Installed.example("earth-mars-low-thrust"),
                        toolkit,
                        SolveOptions.defaults().withCancellation(() -> true));
        assertThatThrownBy(() -> Maneuvers.of(empty, toolkit, new BodyFrame(Body.EARTH, Frame.getRoot())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no trajectory");
    }
}
