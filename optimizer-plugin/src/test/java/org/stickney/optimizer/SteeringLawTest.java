package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.orekit.Maneuvers;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.solution.Steering;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.optimizer.direct.DirectOptimizer;

class SteeringLawTest {
    private static final String LINEAR = "timeline.1.steering=linear";
    private static final String TANGENTIAL = "timeline.1.steering=tangential";
    private static final double MU =
            Examples.TOOLKIT.ephemeris().constants(Body.EARTH).mu();

    /** Low orbit to the geostationary one, on a fifth of the weight. */
    private static String[] burns(String... more) {
        return Stream.concat(
                        Stream.of(
                                "objective=max-mass",
                                "mass=1000 kg",
                                "engines={main: {thrust: 2000 N, isp: 350 s}}",
                                "timeline.1={burn: {engine: main}}",
                                "timeline.3={burn: {engine: main}}"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private static Solution transfer(String... more) {
        return Examples.certified("hohmann-plane-change", burns(more));
    }

    @Test
    void aTangentialImpulseLeavesTheWholeTurnToTheOther() {
        double low = 6678e3;
        double high = 42164e3;
        double perigee = Math.sqrt(2 * MU * high / (low * (low + high)));
        double apogee = perigee * low / high;
        double circle = Math.sqrt(MU / high);
        List<Double> impulses = Examples.impulses(Examples.certified("hohmann-plane-change", TANGENTIAL));
        assertThat(impulses.get(0)).isCloseTo(perigee - Math.sqrt(MU / low), within(1e-6));
        assertThat(impulses.get(1))
                .isCloseTo(
                        Math.sqrt(apogee * apogee
                                + circle * circle
                                - 2 * apogee * circle * Math.cos(Math.toRadians(28.5))),
                        within(1e-6));
    }

    @Test
    void eachLawCostsMassAndPassesTheSecondOrderTest() {
        double optimal = Installed.finalMass(transfer());
        assertThat(optimal - Installed.finalMass(transfer(LINEAR))).isBetween(1e-3, 0.1);
        assertThat(optimal - Installed.finalMass(transfer(TANGENTIAL))).isBetween(1.0, 3.0);
        for (String law : List.of(LINEAR, TANGENTIAL)) {
            assertThat(transfer(law).certificate().orElseThrow().checks())
                    .extracting(Certificate.Check::name)
                    .contains("second order");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {LINEAR, TANGENTIAL})
    void theDirectOptimizerFindsTheSameOptimum(String law) {
        Solution direct =
                new DirectOptimizer().solve(transfer(law).mission(), Examples.TOOLKIT, SolveOptions.defaults());
        assertThat(direct.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Installed.finalMass(direct)).isCloseTo(Installed.finalMass(transfer(law)), within(1e-3));
    }

    @Test
    void orekitsOwnTangentialBurnEndsWhereOursDoes() {
        Solution solution = transfer(TANGENTIAL);
        Event start = Examples.event(solution, 0);
        Point end = solution.arcs().stream()
                .filter(arc -> arc.step() == 2)
                .findFirst()
                .orElseThrow()
                .start();
        NumericalPropagator orekit = propagator(new SpacecraftState(new CartesianOrbit(
                        new PVCoordinates(start.position(), start.velocity()), Frame.getRoot(), start.date(), MU))
                .withMass(1000));
        orekit.addForceModel(new ConstantThrustManeuver(
                start.date().shiftedBy(-1),
                1e4,
                2000,
                350,
                new LofOffset(Frame.getRoot(), LOFType.TNW),
                Vector3D.PLUS_I));
        assertThat(orekit.propagate(end.date()).getPosition().distance(end.position()))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {LINEAR, TANGENTIAL})
    void theExportedManeuversFlyTheLaw(String law) {
        Maneuvers maneuvers =
                Maneuvers.of(transfer(law), Examples.TOOLKIT, BodyFrame.icrf(Body.EARTH, Examples.TOOLKIT.ephemeris()));
        NumericalPropagator orekit = propagator(maneuvers.departure());
        maneuvers.addTo(orekit);
        Event arrival = Examples.event(transfer(law), 4);
        assertThat(orekit.propagate(arrival.date()).getPosition().distance(arrival.position()))
                .isLessThan(1.0);
    }

    private static NumericalPropagator propagator(SpacecraftState start) {
        NumericalPropagator orekit = new NumericalPropagator(
                new DormandPrince853Integrator(1e-6, 100, 1e-9, 1e-13), new FrameAlignedProvider(Frame.getRoot()));
        orekit.setOrbitType(OrbitType.CARTESIAN);
        orekit.setInitialState(start);
        return orekit;
    }

    @ParameterizedTest
    @ValueSource(strings = {LINEAR, TANGENTIAL})
    void aLawSurvivesTheSolutionFileAndRestarts(String law, @TempDir Path folder) throws IOException {
        Mission read = transfer(law).mission();
        Mission built = new Mission(
                read.name(),
                read.objective(),
                read.gravity(),
                read.indirectTerms(),
                read.bodies(),
                read.mass(),
                read.engines(),
                read.timeline(),
                Optional.empty());
        Path file = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            new JsonSolutionWriter().write(with(transfer(law), built, arc -> arc), out);
        }
        Solution back = new JsonSolutionReader().read(file);
        assertThat(back.mission().timeline()).isEqualTo(read.timeline());
        assertThat(failures(back)).isEmpty();
        assertThat(Examples.certified(read, SolveOptions.defaults().withGuess(back))
                        .ladder())
                .extracting(Rung::name)
                .doesNotContain("direct");
    }

    @Test
    void theCertificateHoldsASolutionToTheLawsOfItsMission() {
        Solution free = Examples.certified("hohmann-plane-change");
        Solution bound = Examples.certified("hohmann-plane-change", TANGENTIAL);
        assertThat(failures(with(free, bound.mission(), arc -> arc))).contains("steering law");
        assertThat(failures(with(bound, free.mission(), arc -> arc))).contains("primer at impulses");
        assertThat(failures(with(transfer(), transfer(TANGENTIAL).mission(), arc -> arc)))
                .contains("arc velocity");
        assertThat(failures(with(transfer(), transfer(LINEAR).mission(), arc -> arc)))
                .containsExactly("structure");
    }

    @Test
    void theCertificateSeesAKinkInALinearLaw() {
        Solution solution = transfer(LINEAR);
        Arc second = solution.arcs().get(1);
        Steering law = second.steering().orElseThrow();
        Steering kinked = new Steering(
                law.xAxis(),
                law.zAxis(),
                new Steering.Angles(law.start().azimuth() + 1e-7, law.start().elevation()),
                law.end());
        assertThat(failures(with(
                        solution,
                        solution.mission(),
                        arc -> arc.equals(second)
                                ? new Arc(
                                        arc.step(),
                                        arc.centre(),
                                        arc.engine(),
                                        arc.start(),
                                        arc.end(),
                                        Optional.of(kinked))
                                : arc)))
                .contains("steering law");
    }

    @Test
    void theCertificateSeesAnglesThatThePrimerWouldTurn() {
        Solution solution = transfer(LINEAR);
        assertThat(failures(with(solution, solution.mission(), arc -> {
                    Point start = arc.start();
                    Vector3D tilted = start.velocityCostate()
                            .add(1e-4 * start.velocityCostate().getNorm(), Vector3D.PLUS_K);
                    return new Arc(
                            arc.step(),
                            arc.centre(),
                            arc.engine(),
                            new Point(
                                    start.date(),
                                    start.position(),
                                    start.velocity(),
                                    start.mass(),
                                    start.positionCostate(),
                                    tilted,
                                    start.massCostate()),
                            arc.end(),
                            arc.steering());
                })))
                .contains("steering angles");
    }

    @Test
    void aTangentialCruiseSwitchesOnThePrimerAlongTheVelocity() {
        Solution cruise = transfer("timeline.1={cruise: {engine: main, steering: tangential, duration: {max: 1 h}}}");
        assertThat(Installed.finalMass(cruise)).isCloseTo(Installed.finalMass(transfer(TANGENTIAL)), within(1e-6));
    }

    @Test
    void aLawThatAStepCannotHaveIsRefused() {
        assertThatThrownBy(() -> Installed.example("hohmann", LINEAR))
                .hasMessageContaining("linear steering is for a burn");
        assertThatThrownBy(() -> Installed.example("hohmann", TANGENTIAL, "gravity=[earth, moon]"))
                .hasMessageContaining("tangential needs around");
        assertThatThrownBy(() -> Installed.example("hohmann", "timeline.1.steering=tangental"))
                .hasMessageContaining("did you mean 'tangential'");
    }

    private static Solution with(Solution solution, Mission mission, UnaryOperator<Arc> change) {
        return new Solution(
                solution.status(),
                mission,
                solution.totals(),
                solution.events(),
                solution.arcs().stream().map(change).toList(),
                solution.certificate(),
                solution.ladder(),
                solution.failure(),
                solution.services());
    }

    private static List<String> failures(Solution solution) {
        return new StandardCertifier()
                .certify(solution, Examples.TOOLKIT).checks().stream()
                        .filter(check -> !check.passed())
                        .map(Certificate.Check::name)
                        .toList();
    }
}
