package org.stickney.benchmarks.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.benchmarks.Installed;
import org.stickney.benchmarks.witness.Impulse;
import org.stickney.benchmarks.witness.Motion;
import org.stickney.benchmarks.witness.OrekitFlight;

class FamilyTest {
    static LongStream seeds() {
        return LongStream.range(0, 18);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPhasingWitnessFliesTheMissionAsWritten(long seed) {
        Problem problem = Family.PHASING.problem(Installed.TOOLKIT, seed);
        Mission mission = problem.mission();
        Step.Depart depart = (Step.Depart) mission.timeline().get(0);
        Bounds elapsed = ((Step.Reach) mission.timeline().get(mission.timeline().size() - 1))
                .timing()
                .elapsed();
        double start = depart.timing().tdbSeconds().min();
        List<Impulse> impulses = problem.witness().impulses();
        double flown = impulses.get(impulses.size() - 1).time() - start;
        assertThat(flown).isLessThan(elapsed.max() + 1e-6);

        double end = start + elapsed.clamp(flown);
        BodyConstants earth = Installed.TOOLKIT.ephemeris().constants(Body.EARTH);
        PVCoordinates miss = new PVCoordinates(
                Motion.of(mission.ephemeris(Installed.TOOLKIT.ephemeris()), Body.of("target"), Body.EARTH)
                        .at(end),
                new OrekitFlight(earth.mu(), start, state((Place.OnOrbit) depart.place(), earth), 1)
                        .apply(impulses)
                        .coastTo(end)
                        .state());
        assertThat(miss.getPosition().getNorm()).isLessThan(1);
        assertThat(miss.getVelocity().getNorm()).isLessThan(1e-3);
        assertThat(problem.witness().cost()).isCloseTo(Impulse.total(impulses), within(1e-9));
    }

    @Test
    void consecutiveSeedsHaveFixedBoundedAndFreeDurations() {
        List<Bounds> durations = LongStream.range(0, 3)
                .mapToObj(seed -> Family.ORBITS.problem(Installed.TOOLKIT, seed).mission())
                .map(mission -> ((Step.Cruise) mission.timeline().get(1)).span().duration())
                .toList();
        assertThat(durations).extracting(Bounds::isFixed).containsExactly(true, false, false);
        assertThat(durations).extracting(Bounds::isFree).containsExactly(false, false, true);
    }

    private static PVCoordinates state(Place.OnOrbit orbit, BodyConstants earth) {
        boolean circular = orbit.bounds(OrbitElement.ALTITUDE).isFixed();
        double low = earth.radius()
                + orbit.bounds(circular ? OrbitElement.ALTITUDE : OrbitElement.PERIAPSIS_ALTITUDE)
                        .min();
        double high = circular
                ? low
                : earth.radius() + orbit.bounds(OrbitElement.APOAPSIS_ALTITUDE).min();
        return new KeplerianOrbit(
                        (low + high) / 2,
                        (high - low) / (high + low),
                        orbit.bounds(OrbitElement.INCLINATION).min(),
                        orbit.bounds(OrbitElement.ARGUMENT_OF_PERIAPSIS).clamp(0),
                        orbit.bounds(OrbitElement.NODE).clamp(0),
                        orbit.bounds(OrbitElement.TRUE_ANOMALY).min(),
                        PositionAngleType.TRUE,
                        Frame.getRoot(),
                        AbsoluteDate.ARBITRARY_EPOCH,
                        earth.mu())
                .getPVCoordinates();
    }
}
