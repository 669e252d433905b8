package org.stickney.optimizer.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.scan.Scans.DAY;
import static org.stickney.optimizer.scan.Scans.options;
import static org.stickney.optimizer.scan.Scans.scan;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.Installed;

class ScanTest {
    private static final Timing AUTUMN_2026 = Timing.between(Dates.parse("2026-08-01"), Dates.parse("2027-01-31"));

    private static MissionBuilder leaving(Timing timing) {
        return Mission.builder("test")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.SUN)
                .depart(Place.body(Body.EARTH), timing);
    }

    private static Span days(double min, double max) {
        return Span.lasting(new Bounds(min * DAY, max * DAY));
    }

    private static MissionBuilder toMars(Timing timing, Span flight) {
        return leaving(timing).impulse().coast(flight).impulse().reach(Place.body(Body.MARS));
    }

    @Test
    void threadsChangeNothing() {
        Mission mission = Installed.example("mars-round-trip-lambert");
        assertThat(scan(mission, options(30, 1, 20, 1)).equals(scan(mission, options(30, 1, 20, 5))))
                .isTrue();
    }

    @Test
    void minimaDoNotDependOnTheStep() {
        Mission mission = Installed.example("mars-round-trip-lambert");
        List<Minimum> fine = scan(mission, options(7, 0, 30, 2)).minima();
        List<Minimum> coarse = scan(mission, options(13, 0, 30, 2)).minima();
        for (int i = 0; i < 30; i++) {
            assertThat(coarse.get(i).deltaV()).isCloseTo(fine.get(i).deltaV(), within(1e-3));
        }
    }

    @Test
    void fixedDatesGiveOneArcAndNoFreedom() {
        Timing date = Timing.at(Dates.parse("2026-10-30T21:22:30"));
        double flight = Dates.tdbSeconds(Dates.parse("2027-09-05T11:40:11"))
                - date.tdbSeconds().min();
        Scan scan = scan(toMars(date, Span.lasting(flight)).build());

        assertThat(scan.porkchops().get(0).transfers()).hasSize(1);
        assertThat(scan.minima()).singleElement().satisfies(only -> {
            assertThat(only.deltaV()).isCloseTo(5614.55, within(0.02)); // computed with DE405
            assertThat(only.curvatures()).isEmpty();
            assertThat(only.activeBounds()).isEmpty();
            assertThat(only.window().isFixed()).isTrue();
        });
    }

    @Test
    void eachArcHasItsDeclinationAndItsType() {
        List<Transfer> arcs = scan(
                        toMars(AUTUMN_2026, Span.lasting(new Bounds(150 * DAY, 400 * DAY)))
                                .build(),
                        options(40, 0, 1, 1))
                .porkchops()
                .get(0)
                .transfers();

        assertThat(arcs).extracting(Transfer::type).containsOnly(1, 2);
        for (Transfer arc : arcs) {
            Vector3D from = Scans.TOOLKIT
                    .ephemeris()
                    .state(Body.EARTH, Body.SUN, Dates.ofTdbSeconds(arc.departure()))
                    .getPosition();
            Vector3D to = Scans.TOOLKIT
                    .ephemeris()
                    .state(Body.MARS, Body.SUN, Dates.ofTdbSeconds(arc.arrival()))
                    .getPosition();
            Vector3D north = Scans.TOOLKIT.ephemeris().pole(Body.SUN, Dates.ofTdbSeconds(0));

            assertThat(arc.declination())
                    .isCloseTo(
                            Scans.excess(Body.EARTH, Body.MARS, arc.departure(), arc.arrival())[0].getDelta(),
                            within(1e-7));
            assertThat(arc.type()).isEqualTo(from.crossProduct(to).dotProduct(north) > 0 ? 1 : 2);
        }
    }

    @Test
    void whatIsLeftOutIsSaid() {
        assertThat(scan(Installed.example("mars-launcher"), options(30, 0, 1, 1))
                        .notes())
                .anyMatch(note -> note.contains("launcher is left out"));
        assertThat(scan(Installed.example("earth-venus-mars-flyby"), options(30, 0, 1, 1))
                        .notes())
                .anyMatch(note -> note.contains("flybys are left out"));
    }

    @Test
    void fixedFlightLeavesOneFreedom() {
        Minimum best = scan(toMars(AUTUMN_2026, Span.lasting(203.3 * DAY)).build())
                .minima()
                .get(0);
        double least = IntStream.range(0, 3660)
                .mapToDouble(i -> AUTUMN_2026.tdbSeconds().min() + i * DAY / 20)
                .map(departure -> Scans.outbound(departure, departure + 203.3 * DAY))
                .min()
                .orElseThrow();

        assertThat(best.deltaV()).isCloseTo(least, within(0.01));
        assertThat(best.curvatures()).hasSize(1);
    }

    @Test
    void waitingBeforeTheFirstImpulseReachesALaterWindow() {
        Scan scan = scan(leaving(Timing.at(Dates.parse("2026-01-01")))
                .stay(Bounds.FREE)
                .impulse()
                .coast(days(100, 400))
                .impulse()
                .reach(Place.body(Body.MARS))
                .stay(Bounds.FREE)
                .build());

        // The thesis's first two impulses: 3.04350 and 2.56928 km/s.
        assertThat(scan.minima().get(0).deltaV()).isCloseTo(5612.78, within(0.02));
        assertThat(scan.minima().get(0).curvatures()).hasSize(2);
        assertThat(scan.notes()).singleElement().asString().contains("Nothing limits the wait at earth");
    }

    @Test
    void impulseAtABodyPassedJoinsTheTwoArcs() {
        Mission mission = leaving(Timing.between(Dates.parse("2023-01-01"), Dates.parse("2023-12-31")))
                .impulse()
                .coast(days(80, 250))
                .reach(new Place.AtBody(Body.VENUS, Place.Match.POSITION))
                .impulse()
                .coast(days(100, 350))
                .impulse()
                .reach(Place.body(Body.MARS))
                .build();
        Minimum best = scan(mission, options(5, 0, 5, 2)).minima().get(0);
        double start = best.legs().get(0).departure();

        assertThat(best.secondOrder()).isEqualTo(Minimum.SecondOrder.STRICT);
        assertThat(best.deltaV())
                .isCloseTo(
                        byVenus(
                                start,
                                best.legs().get(0).duration(),
                                best.legs().get(1).duration()),
                        within(0.01));
        Random random = new Random(1);
        double first = Dates.tdbSeconds(Dates.parse("2023-01-01"));
        for (int i = 0; i < 5000; i++) {
            assertThat(byVenus(
                            first + random.nextDouble(364 * DAY),
                            random.nextDouble(80, 250) * DAY,
                            random.nextDouble(100, 350) * DAY))
                    .isGreaterThan(best.deltaV());
        }
    }

    @Test
    void sharplyCurvedMinimumIsConfirmed() {
        Mission mission = leaving(Timing.between(Dates.parse("2026-09-15"), Dates.parse("2026-11-15")))
                .impulse()
                .coast(days(380, 400))
                .reach(new Place.AtBody(Body.VENUS, Place.Match.POSITION))
                .impulse()
                .coast(days(320, 360))
                .reach(new Place.AtBody(Body.EARTH, Place.Match.POSITION))
                .impulse()
                .coast(days(300, 340))
                .impulse()
                .reach(Place.body(Body.MARS))
                .build();
        Minimum best = scan(mission, options(4, 1, 3, 2)).minima().get(0);

        assertThat(best.secondOrder()).isEqualTo(Minimum.SecondOrder.STRICT);
        assertThat(best.curvatures()).hasSize(4);
    }

    private static double byVenus(double start, double in, double out) {
        Vector3D[] first = Scans.excess(Body.EARTH, Body.VENUS, start, start + in);
        Vector3D[] second = Scans.excess(Body.VENUS, Body.MARS, start + in, start + in + out);
        return first[0].getNorm() + first[1].distance(second[0]) + second[1].getNorm();
    }

    @Test
    void arcsThatPassTooLowAreLeftOut() {
        double floor = 1.2e11;
        MissionBuilder builder = toMars(AUTUMN_2026, days(100, 600));
        List<Transfer> all =
                scan(builder.build(), options(20, 0, 1, 1)).porkchops().get(0).transfers();
        builder.body(Body.SUN, BodySettings.DEFAULT.withRadius(floor));
        Set<Transfer> kept = Set.copyOf(
                scan(builder.build(), options(20, 0, 1, 1)).porkchops().get(0).transfers());

        assertThat(kept).isNotEmpty().hasSizeLessThan(all.size());
        double mu = Scans.TOOLKIT.ephemeris().constants(Body.SUN).mu();
        for (Transfer arc : all) {
            PVCoordinates earth =
                    Scans.TOOLKIT.ephemeris().state(Body.EARTH, Body.SUN, Dates.ofTdbSeconds(arc.departure()));
            Vector3D kick = Scans.excess(Body.EARTH, Body.MARS, arc.departure(), arc.arrival())[0];
            PVCoordinates start =
                    new PVCoordinates(earth.getPosition(), earth.getVelocity().add(kick));
            double lowest = IntStream.rangeClosed(0, 300)
                    .mapToDouble(i -> Scans.TOOLKIT
                            .conics()
                            .kepler(mu, start, arc.duration() * i / 300)
                            .getPosition()
                            .getNorm())
                    .min()
                    .orElseThrow();
            assertThat(kept.contains(arc)).as("%s", arc).isEqualTo(lowest >= floor);
        }
    }

    @Test
    void parkingOrbitsGiveThePlanetsPorkchopAndSaySo() {
        Scan scan = scan(leaving(AUTUMN_2026)
                .impulses(Span.FREE.under(Body.SUN, Body.EARTH, Body.MARS))
                .reach(Place.orbit(Body.MARS).with(OrbitElement.ALTITUDE, 500e3))
                .impulses(Span.FREE.under(Body.MARS))
                .reach(Place.body(Body.PHOBOS), Timing.elapsed(Bounds.atMost(400 * DAY)))
                .build());

        assertThat(scan.porkchops()).singleElement().extracting(Porkchop::to).isEqualTo(Body.MARS);
        assertThat(scan.minima().get(0).deltaV()).isCloseTo(5612.78, within(0.02));
        assertThat(scan.notes().get(0)).contains("not a conic mission");
    }

    @Test
    void whatIsNoConicMissionIsRefusedAtItsStep() {
        refuses(Installed.example("earth-mars-low-thrust"), "timeline.1.cruise", "finite thrust");
        refuses(
                toMars(AUTUMN_2026, Span.FREE.under(Body.SUN, Body.JUPITER)).build(),
                "timeline.2.coast",
                "only attracting");
        refuses(toMars(Timing.FREE, Span.FREE).build(), "timeline.0.depart", "needs a date");
        refuses(
                leaving(AUTUMN_2026)
                        .coast()
                        .impulse()
                        .reach(Place.body(Body.MARS))
                        .build(),
                "timeline.1.coast",
                "an impulse");
        refuses(
                leaving(AUTUMN_2026)
                        .impulse()
                        .coast()
                        .reach(Place.body(Body.MARS))
                        .build(),
                "timeline.3.reach",
                "an impulse");
        refuses(
                leaving(AUTUMN_2026)
                        .impulse()
                        .coast()
                        .impulse()
                        .coast()
                        .impulse()
                        .reach(Place.body(Body.MARS))
                        .build(),
                "timeline.3.impulse",
                "between coasts");
        refuses(
                leaving(AUTUMN_2026)
                        .impulses(Span.FREE)
                        .reach(Place.orbit(Body.SUN))
                        .build(),
                "timeline.2.reach",
                "a body that orbits sun");
        refuses(
                toMars(AUTUMN_2026, days(200, 300))
                        .reach(new Place.Anywhere(), Timing.elapsed(Bounds.atMost(DAY)))
                        .build(),
                "timeline.5.reach.elapsed",
                "cannot be met");
        refuses(toMars(AUTUMN_2026, Span.lasting(0)).build(), "timeline.4.reach", "no arc");
    }

    private static void refuses(Mission mission, String path, String words) {
        assertThatThrownBy(() -> scan(mission))
                .isInstanceOf(MissionException.class)
                .hasMessageStartingWith(path + ":")
                .hasMessageContaining(words);
    }

    @Test
    void gridBeyondTheLimitIsRefusedBeforeItIsMade() {
        assertThatThrownBy(() -> scan(Installed.example("mars-round-trip-lambert"), options(1e-6, 2, 1, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the limit is 2000000");
    }
}
