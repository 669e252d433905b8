package org.stickney.benchmarks.families;

import static org.stickney.api.ephemeris.Body.EARTH;
import static org.stickney.api.ephemeris.Body.JUPITER;
import static org.stickney.api.ephemeris.Body.MARS;
import static org.stickney.api.ephemeris.Body.MERCURY;
import static org.stickney.api.ephemeris.Body.SATURN;
import static org.stickney.api.ephemeris.Body.VENUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.benchmarks.witness.Apsides;
import org.stickney.benchmarks.witness.Tour;
import org.stickney.benchmarks.witness.TourSearch;

/**
 * From a low Earth orbit to a capture, by one to four flybys. The witness is searched for first, and the mission's dates
 * are then opened around it: by years for a study, or by weeks for a mission whose plan is known.
 */
record TourMissions(Draw draw) {
    private static final double DAY = Constants.JULIAN_DAY;

    /** The launch dates that are searched: more than two synodic periods of Venus. */
    private static final double SEARCHED = 4 * Constants.JULIAN_YEAR;

    /** A manoeuvre below this, in m/s, is what the search leaves of none. */
    private static final double BALLISTIC = 5;

    /** A witness flies by this much higher than it must, as a share of the radius, for the error of patched conics. */
    private static final double MARGIN = 0.005;

    /** The planets after the Earth, and a delta-v in m/s above which nobody would fly them. */
    private record Route(double dearest, List<Body> planets) {
        Route(double dearest, Body... planets) {
            this(dearest, List.of(planets));
        }
    }

    private static final List<Route> ROUTES = List.of(
            new Route(7500, VENUS, MARS),
            new Route(12_000, VENUS, MERCURY),
            new Route(6500, EARTH, JUPITER),
            new Route(8000, JUPITER, SATURN),
            new Route(10_000, VENUS, VENUS, MERCURY),
            new Route(7000, MARS, EARTH, JUPITER),
            new Route(7000, VENUS, EARTH, JUPITER),
            new Route(6500, VENUS, EARTH, MARS),
            new Route(7000, EARTH, JUPITER, SATURN),
            new Route(6500, VENUS, EARTH, EARTH, JUPITER),
            new Route(6500, VENUS, VENUS, EARTH, JUPITER),
            new Route(7000, VENUS, EARTH, EARTH, SATURN),
            new Route(10_000, EARTH, VENUS, VENUS, MERCURY),
            new Route(7000, VENUS, VENUS, EARTH, JUPITER, SATURN),
            new Route(7000, VENUS, EARTH, EARTH, JUPITER, SATURN),
            new Route(7000, VENUS, EARTH, MARS, EARTH, JUPITER),
            new Route(7000, EARTH, VENUS, EARTH, EARTH, JUPITER));

    Optional<Problem> next() {
        Dice dice = draw.dice();
        // The seed sets the count, or the routes that are most often cheap would crowd out the others.
        int flybys = 1 + Math.floorMod(draw.seed(), 4);
        Route route = dice.pick(ROUTES.stream()
                .filter(each -> each.planets.size() == flybys + 1)
                .toList());
        List<Body> planets =
                Stream.concat(Stream.of(EARTH), route.planets.stream()).toList();
        List<Bounds> durations = new ArrayList<>();
        for (int i = 1; i < planets.size(); i++) {
            durations.add(duration(planets.get(i - 1), planets.get(i)));
        }
        double low = dice.stepped(200e3, 400e3, 50e3);
        double opens = dice.date();
        TourSearch search = new TourSearch(
                draw.conics(),
                draw.mu(Body.SUN),
                planets.stream()
                        .map(planet -> new TourSearch.Planet(
                                draw.aboutTheSun(planet),
                                draw.mu(planet),
                                (1 + MARGIN) * (draw.radius(planet) + leastAltitude(planet))))
                        .toList(),
                draw.altitudes(EARTH, low, low),
                capture(planets.get(planets.size() - 1)),
                new Bounds(opens, opens + SEARCHED),
                durations);
        return search.best(dice.seed())
                .filter(tour -> tour.deltaV() < route.dearest)
                .map(tour -> problem(planets, search, tour));
    }

    private Problem problem(List<Body> planets, TourSearch search, Tour tour) {
        Dice dice = draw.dice();
        boolean planned = dice.chance(0.35);
        double launch = tour.first().departure();
        double arrival = tour.last().arrival();
        Body last = planets.get(planets.size() - 1);
        MissionBuilder mission = draw.mission(Objective.MIN_DELTA_V)
                .gravity(Stream.concat(Stream.of(Body.SUN), planets.stream())
                        .distinct()
                        .toArray(Body[]::new))
                .depart(
                        planned
                                ? draw.orbitHolding(
                                        EARTH, search.parking(), tour.first().departureExcess(), launch)
                                : draw.orbit(EARTH, search.parking()),
                        around(launch, planned ? 15 : 700))
                .impulse();
        for (int i = 0; i < tour.legs().size(); i++) {
            Tour.Leg leg = tour.legs().get(i);
            if (i > 0) {
                Body planet = planets.get(i);
                mission.step(new Step.Flyby(
                        planet,
                        leastAltitude(planet),
                        Optional.empty(),
                        planned ? around(leg.departure(), 30) : Timing.FREE));
            }
            if (!planned) {
                mission.impulses(Span.FREE);
            } else if (leg.manoeuvre().deltaV().getNorm() < BALLISTIC) {
                mission.coast();
            } else {
                mission.coast().impulse().coast();
            }
        }
        double flown = DAY * Math.rint((arrival - launch) / DAY);
        Timing timing = switch (draw.schedule()) {
            case FIXED -> Timing.elapsed(Bounds.exactly(flown));
            case BOUNDED ->
                Timing.elapsed(Bounds.atMost(50 * DAY * Math.ceil(dice.uniform(1.01, 1.2) * flown / (50 * DAY))));
            case FREE -> around(arrival, planned ? 30 : 400);
        };
        mission.impulse().reach(draw.orbit(last, search.capture()), timing);
        return new Problem(mission.build(), new Witness(tour.deltaV(), outline(search, tour)));
    }

    /** Up to so many days on each side, and at least a fifth of that. */
    private Timing around(double time, double days) {
        Dice dice = draw.dice();
        return Schedule.between(
                new Bounds(time - DAY * days * dice.uniform(0.2, 1), time + DAY * days * dice.uniform(0.2, 1)));
    }

    private static String outline(TourSearch search, Tour tour) {
        return String.format(
                Locale.ROOT,
                "Patched conics on %s %s. Departure %.1f m/s, manoeuvres %s, capture %.1f m/s.",
                Schedule.day(tour.first().departure()),
                tour.legs().stream().map(leg -> Schedule.day(leg.arrival())).collect(Collectors.joining(" ")),
                search.parking().impulseTo(tour.first().departureExcess().getNorm()),
                tour.legs().stream()
                        .map(leg -> String.format(
                                Locale.ROOT,
                                "%.1f m/s on %s",
                                leg.manoeuvre().deltaV().getNorm(),
                                Schedule.day(leg.manoeuvre().time())))
                        .collect(Collectors.joining(", ")),
                search.capture().impulseTo(tour.last().arrivalExcess().getNorm()));
    }

    private static Bounds duration(Body from, Body to) {
        if (to.equals(SATURN)) {
            return days(1100, 2400);
        }
        if (to.equals(JUPITER)) {
            return days(500, 1300);
        }
        if (from.equals(to)) {
            return from.equals(EARTH) ? days(330, 1130) : days(200, 700);
        }
        return from.equals(MARS) || to.equals(MARS) ? days(100, 900) : days(45, 480);
    }

    private static Bounds days(double min, double max) {
        return new Bounds(min * DAY, max * DAY);
    }

    /** Jupiter's keeps a spacecraft out of the worst of its radiation. */
    private static double leastAltitude(Body planet) {
        return planet.equals(JUPITER) ? 350_000e3 : 300e3;
    }

    private Apsides capture(Body planet) {
        Dice dice = draw.dice();
        if (planet.equals(JUPITER)) {
            return draw.altitudes(planet, dice.figure(1e8, 4e8), dice.figure(8e9, 1.5e10));
        }
        if (planet.equals(SATURN)) {
            return draw.altitudes(planet, dice.figure(2e7, 1e8), dice.figure(6e9, 1e10));
        }
        return draw.altitudes(planet, dice.figure(200e3, 600e3), dice.figure(1e7, 4e7));
    }
}
