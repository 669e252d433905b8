package org.stickney.optimizer.orekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.orekit.Application.EARTH_MU;
import static org.stickney.optimizer.orekit.Application.EPOCH;
import static org.stickney.optimizer.orekit.Application.GCRF;
import static org.stickney.optimizer.orekit.Application.TILTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.maneuvers.propulsion.BasicConstantThrustPropulsionModel;
import org.orekit.forces.maneuvers.propulsion.PropulsionModel;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.Maneuvers;
import org.stickney.api.orekit.OrekitEphemeris;
import org.stickney.api.orekit.OrekitForce;
import org.stickney.api.orekit.OrekitStates;
import org.stickney.api.orekit.OrekitThruster;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.optimizer.Installed;

/** Runs the code of docs/orekit.md. */
@ExtendWith(Tripwire.class)
class ManualTest {
    @Test
    void theApplicationsPropagatorFliesTheManeuversToTheTarget() {
        Toolkit installed = Installed.toolkit();
        CelestialBodies bodies = Application.bodies();
        AbsoluteDate first = EPOCH.shiftedBy(-1e8);
        AbsoluteDate last = EPOCH.shiftedBy(1e8);
        Orbit parking =
                new KeplerianOrbit(6.678e6, 0.001, 0.9, 0.3, 0.5, 0.1, PositionAngleType.TRUE, TILTED, EPOCH, EARTH_MU);
        SpacecraftState start = new SpacecraftState(parking).withMass(800);
        PropulsionModel engine = new BasicConstantThrustPropulsionModel(400, 310, Vector3D.PLUS_I, "apogee");
        OneAxisEllipsoid earth = new OneAxisEllipsoid(6.378e6, 0, GCRF);
        ForceModel drag =
                new DragForce(new SimpleExponentialAtmosphere(earth, 2e-10, 3e5, 6e4), new IsotropicDrag(30, 2.2));

        BodyFrame frame = new BodyFrame(Body.EARTH, start.getFrame());
        Ephemeris ephemeris = new OrekitEphemeris(bodies, first, last, installed.ephemeris());
        Toolkit toolkit = installed
                .withEphemeris(ephemeris)
                .withThrusterModel(new OrekitThruster("apogee", engine, ephemeris))
                .withForce(new OrekitForce("drag", drag, frame));

        Mission mission = Mission.builder("Raise the orbit")
                .gravity(Body.EARTH)
                .mass(start.getMass())
                .engine("main", Engine.model("apogee"))
                .step(OrekitStates.depart(start, Body.EARTH))
                .burn("main", Span.FREE)
                .coast(Span.lasting(Bounds.atMost(3000)))
                .burn("main", Span.FREE)
                .reach(Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, 7000e3))
                .build();
        Optimizer optimizer = ServiceLoader.load(Optimizer.class).findFirst().orElseThrow();
        Solution solution = optimizer.solve(mission, toolkit, SolveOptions.defaults());
        assertThat(solution.failure()).isEmpty();

        BoundedPropagator trajectory = new SolutionPropagator(solution, toolkit, frame);
        SpacecraftState early = trajectory.propagate(trajectory.getMinDate().shiftedBy(60));
        double[] thrust = early.getAdditionalState(SolutionPropagator.THRUST);

        NumericalPropagator propagator = Application.propagator(start, drag);
        Maneuvers.of(solution, toolkit, frame).addTo(propagator);
        SpacecraftState arrival = propagator.propagate(trajectory.getMaxDate());

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(new Vector3D(thrust).getNorm()).isCloseTo(400, within(1e-9));
        assertThat(arrival.getOrbit().getA()).isCloseTo(7000e3, within(0.01));
        assertThat(arrival.getOrbit().getE()).isLessThan(2e-9);
        assertThat(arrival.getMass()).isCloseTo(Installed.finalMass(solution), within(1e-7));

        NumericalPropagator airless = Application.propagator(start);
        Maneuvers.of(solution, toolkit, frame).addTo(airless);
        assertThat(airless.propagate(trajectory.getMaxDate()).getOrbit().getA()).isGreaterThan(7000.1e3);
    }

    @Test
    void theManualShowsThisCode() throws IOException {
        List<String> code =
                Files.readAllLines(Path.of("src/test/java/org/stickney/optimizer/orekit/ManualTest.java")).stream()
                        .map(String::strip)
                        .toList();
        String manual = Files.readString(Path.of("../docs/orekit.md"));
        List<String> shown = Pattern.compile("```java(.*?)```", Pattern.DOTALL)
                .matcher(manual)
                .results()
                .flatMap(block -> block.group(1).lines())
                .map(String::strip)
                .toList();
        assertThat(shown).hasSizeGreaterThan(20).isSubsetOf(code);
    }
}
