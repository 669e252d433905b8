package org.stickney.optimizer.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.CelestialBodies;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.InterpolationMethod;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.time.UTCScale;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.ImmutableTimeStampedCache;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinatesHermiteInterpolator;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.Installed;

/** Orekit's parser reads the messages back, and Orekit's propagators fly the maneuvers. */
class CcsdsExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hohmann", "hyperbolas", "spiral"})
    void anOemInterpolatesWithinTheStatedError(String name) throws IOException {
        Solution solution = Flights.named(name);
        Flights.Truth truth = new Flights.Truth(solution);
        Random random = new Random(1);
        for (OemSegment segment : oem(solution)) {
            assertThat(segment.getMetadata().getInterpolationMethod()).isEqualTo(InterpolationMethod.HERMITE);
            List<TimeStampedPVCoordinates> states = segment.getCoordinates();
            for (int samples : List.of(segment.getInterpolationSamples(), 4)) {
                ImmutableTimeStampedCache<TimeStampedPVCoordinates> cache =
                        new ImmutableTimeStampedCache<>(samples, states);
                TimeStampedPVCoordinatesHermiteInterpolator hermite =
                        new TimeStampedPVCoordinatesHermiteInterpolator(samples, CartesianDerivativesFilter.USE_PV);
                for (int i = 1; i < states.size(); i += 1 + states.size() / 500) {
                    double past =
                            (0.02 + 0.96 * random.nextDouble()) * states.get(i).durationFrom(states.get(i - 1));
                    AbsoluteDate date = states.get(i - 1).getDate().shiftedBy(past);
                    truth.check(centre(segment), date, hermite.interpolate(date, cache.getNeighbors(date)));
                }
            }
        }
    }

    /** GMAT takes the eight states whose first and last are most nearly centred on the time. */
    @ParameterizedTest
    @ValueSource(strings = {"hohmann", "hyperbolas", "spiral"})
    void anOemForGmatInterpolatesWithinTheStatedError(String name) throws IOException {
        Solution solution = Flights.named(name);
        Flights.Truth truth = new Flights.Truth(solution);
        Random random = new Random(1);
        Oem message = parsers().buildOemParser().parseMessage(source(solution, "oem-gmat"));
        assertThat(message.getHeader().getFormatVersion()).isEqualTo(1);
        for (OemSegment segment : message.getSegments()) {
            assertThat(segment.getMetadata().getInterpolationMethod()).isEqualTo(InterpolationMethod.LAGRANGE);
            assertThat(segment.getMetadata().getInterpolationDegree()).isEqualTo(7);
            assertThat(segment.getMetadata().getTimeSystem()).hasToString("UTC");
            List<TimeStampedPVCoordinates> states = segment.getCoordinates();
            for (int i = 1; i < states.size(); i += 1 + states.size() / 500) {
                double past =
                        (0.02 + 0.96 * random.nextDouble()) * states.get(i).durationFrom(states.get(i - 1));
                AbsoluteDate date = states.get(i - 1).getDate().shiftedBy(past);
                int first = IntStream.range(Math.max(0, i - 7), states.size() - 7)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                k -> Math.abs(states.get(k).durationFrom(date)
                                        + states.get(k + 7).durationFrom(date))))
                        .orElseThrow();
                truth.check(centre(segment), date, lagrange(states.subList(first, first + 8), date));
            }
        }
    }

    private static PVCoordinates lagrange(List<TimeStampedPVCoordinates> states, AbsoluteDate date) {
        PVCoordinates sum = PVCoordinates.ZERO;
        for (int i = 0; i < states.size(); i++) {
            double weight = 1;
            for (int k = 0; k < states.size(); k++) {
                weight *= k == i
                        ? 1
                        : date.durationFrom(states.get(k)) / states.get(i).durationFrom(states.get(k));
            }
            sum = new PVCoordinates(1, sum, weight, states.get(i));
        }
        return sum;
    }

    @Test
    void anOpmIsOfVersion2OnlyIfEveryManeuverLosesMass() throws IOException {
        assertThat(opm(Flights.named("hohmann")).getHeader().getFormatVersion()).isEqualTo(3);
        Opm burns = opm(Flights.named("hyperbolas"));
        assertThat(burns.getHeader().getFormatVersion()).isEqualTo(2);
        assertThat(burns.getManeuvers()).allMatch(maneuver -> maneuver.getDeltaMass() < 0);
    }

    @Test
    void eachCentreAndBurnHasItsSegment() throws IOException {
        Solution solution = Flights.named("hyperbolas");
        List<OemSegment> segments = oem(solution);
        assertThat(segments.stream().map(CcsdsExportTest::centre).distinct())
                .containsExactly(Body.EARTH, Body.SUN, Body.MARS);
        for (Arc arc : solution.arcs()) {
            AbsoluteDate middle = arc.start()
                    .date()
                    .shiftedBy(arc.end().date().durationFrom(arc.start().date()) / 2);
            assertThat(segments)
                    .filteredOn(segment -> middle.isBetween(segment.getStart(), segment.getStop()))
                    .singleElement()
                    .satisfies(segment -> {
                        assertThat(centre(segment)).isEqualTo(arc.centre());
                        assertThat(segment.getMetadata().getComments().get(0))
                                .contains("Step " + arc.step(), arc.engine().orElse("coast"));
                    });
        }
    }

    @Test
    void aSpiralIsOneSegmentThatEndsWhereTheSolutionDoes() throws IOException {
        Solution solution = Flights.named("spiral");
        List<OemSegment> segments = oem(solution);
        assertThat(segments).hasSize(1);
        List<TimeStampedPVCoordinates> states = segments.get(0).getCoordinates();
        Point end = solution.arcs().get(solution.arcs().size() - 1).end();
        assertThat(states).hasSizeBetween(1000, 6000);
        assertThat(states.get(states.size() - 1).durationFrom(end.date())).isCloseTo(0, within(1e-9));
        Flights.assertClose(new PVCoordinates(end.position(), end.velocity()), states.get(states.size() - 1));
    }

    @Test
    void theImpulsesOfAnOpmAreHohmanns() throws IOException {
        Opm opm = opm(Flights.named("hohmann"));
        double mu = Flights.TOOLKIT.ephemeris().constants(Body.EARTH).mu();
        Orbit orbit = new CartesianOrbit(opm.getPVCoordinates(), Frame.getRoot(), mu);
        assertThat(orbit.getA()).isCloseTo(7000e3, within(1.0));
        assertThat(opm.getManeuvers()).hasSize(2);
        for (Maneuver impulse : opm.getManeuvers()) {
            PVCoordinates before = orbit.shiftedBy(impulse.getEpochIgnition().durationFrom(orbit))
                    .getPVCoordinates();
            PVCoordinates after =
                    new PVCoordinates(before.getPosition(), before.getVelocity().add(impulse.getDV()));
            orbit = new CartesianOrbit(after, Frame.getRoot(), impulse.getEpochIgnition(), mu);
        }
        assertThat(orbit.getA()).isCloseTo(42_164e3, within(1.0));
        assertThat(orbit.getE()).isLessThan(1e-7);
    }

    @Test
    void theBurnsOfAnOpmFlyToMars() throws IOException {
        Solution solution = Flights.named("earth-mars-low-thrust");
        Opm opm = opm(solution);
        Orbit orbit = new CartesianOrbit(opm.getPVCoordinates(), Frame.getRoot(), 1.32712440018e20);
        NumericalPropagator orekit = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 1e6, 1e-3, 1e-10), new FrameAlignedProvider(Frame.getRoot()));
        orekit.setOrbitType(OrbitType.CARTESIAN);
        double mass = opm.getData().getMass();
        orekit.setInitialState(new SpacecraftState(orbit.shiftedBy(-1)).withMass(mass));
        for (Maneuver burn : opm.getManeuvers()) {
            double exhaust = burn.getDV().getNorm() / Math.log(mass / (mass + burn.getDeltaMass()));
            double thrust = -exhaust * burn.getDeltaMass() / burn.getDuration();
            assertThat(thrust).isCloseTo(0.5, within(2e-4));
            orekit.addForceModel(new ConstantThrustManeuver(
                    burn.getEpochIgnition(),
                    burn.getDuration(),
                    thrust,
                    exhaust / 9.80665,
                    burn.getDV().normalize()));
            mass += burn.getDeltaMass();
        }
        Event arrival = solution.events().get(1);
        SpacecraftState end = orekit.propagate(arrival.date());
        // Parts of 5 degrees are exact to the second order, which is 5 degrees squared over 12.
        assertThat(end.getPosition().distance(arrival.position()))
                .isLessThan(6e-4 * arrival.position().getNorm());
        assertThat(end.getMass()).isCloseTo(arrival.mass(), within(1e-3));
    }

    @Test
    void anOpmAccountsForTheWholeMassAndDeltaV() throws IOException {
        Solution solution = Flights.named("hyperbolas");
        Opm opm = opm(solution);
        assertThat(opm.getManeuvers()).isSortedAccordingTo(Comparator.comparing(Maneuver::getEpochIgnition));
        assertThat(opm.getManeuvers().stream()
                        .filter(one -> one.getDuration() == 0)
                        .map(one -> Math.rint(one.getDeltaMass())))
                .containsExactly(-735.0, -350.0, -180.0);
        assertThat(opm.getData().getMass()
                        + opm.getManeuvers().stream()
                                .mapToDouble(Maneuver::getDeltaMass)
                                .sum())
                .isCloseTo(Installed.finalMass(solution), within(1e-5));
        double deltaV = solution.totals().orElseThrow().deltaV();
        // A turn of 5 degrees shortens the sum by 0.032%.
        assertThat(opm.getManeuvers().stream()
                        .mapToDouble(one -> one.getDV().getNorm())
                        .sum())
                .isBetween(deltaV * (1 - 3.3e-4), deltaV);
    }

    private List<OemSegment> oem(Solution solution) throws IOException {
        return parsers().buildOemParser().parseMessage(source(solution, "oem")).getSegments();
    }

    private Opm opm(Solution solution) throws IOException {
        return parsers().buildOpmParser().parseMessage(source(solution, "opm"));
    }

    private DataSource source(Solution solution, String format) throws IOException {
        return new DataSource(Flights.export(solution, format, folder).toFile());
    }

    private static Body centre(OemSegment segment) {
        return Body.of(segment.getMetadata().getCenter().getName());
    }

    /** With no data folder: the centres are known by their names alone. */
    private static ParserBuilder parsers() {
        TimeScales scales = TimeScales.of(((UTCScale) Dates.utc()).getBaseOffsets(), (conventions, all) -> List.of());
        CelestialBodies none = (CelestialBodies) Proxy.newProxyInstance(
                CelestialBodies.class.getClassLoader(),
                new Class<?>[] {CelestialBodies.class},
                (self, method, args) -> null);
        DataContext empty = new LazyLoadedDataContext();
        return new ParserBuilder(new CompositeDataContext(
                        scales,
                        Frames.of(scales, Frame::getRoot),
                        none,
                        empty.getGravityFields(),
                        empty.getGeoMagneticFields()))
                .withMu(1);
    }
}
