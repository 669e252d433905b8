package org.stickney.benchmarks.convergence;

import java.util.List;
import java.util.Optional;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.time.Dates;

/** Draws one mission of a {@link Family}. */
record Missions(Toolkit toolkit, Dice dice, MissionBuilder mission) {
    private static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;
    private static final double DAY = Constants.JULIAN_DAY;
    private static final List<Body> PLANETS = List.of(Body.VENUS, Body.EARTH, Body.MARS);

    private double mu(Body body) {
        return toolkit.ephemeris().constants(body).mu();
    }

    private double radius(Body body) {
        return toolkit.ephemeris().constants(body).radius();
    }

    private double period(Body centre, double axis) {
        return 2 * Math.PI * Math.sqrt(axis * axis * axis / mu(centre));
    }

    /** Draws until a flight stays above a distance and makes a number of turns within bounds. */
    private Witness witness(
            Body centre, Bounds periapsis, double eccentricity, Bounds turns, double floor, double isp) {
        while (true) {
            double low = dice.logUniform(periapsis.min(), periapsis.max());
            double e = dice.uniform(0, eccentricity);
            double duration = dice.logUniform(turns.min(), turns.max()) * period(centre, low / (1 - e));
            double deltaV = Math.min(
                    dice.logUniform(0.03, 0.4) * Math.sqrt(mu(centre) / low), isp * Constants.G0_STANDARD_GRAVITY);
            Optional<Witness> flight = Witness.fly(
                            toolkit, dice, centre, dice.onOrbit(mu(centre), low, e), deltaV, duration, isp)
                    .filter(found -> found.lowest() > floor && turns.clamp(found.revolutions()) == found.revolutions());
            if (flight.isPresent()) {
                return flight.get();
            }
        }
    }

    Mission rendezvous() {
        double isp = dice.uniform(1500, 4000);
        Witness flight = witness(Body.SUN, new Bounds(0.6 * AU, 1.6 * AU), 0.3, new Bounds(0.3, 5), 0.25 * AU, isp);
        double surplus = 1 + dice.logUniform(0.03, 99);
        return mission.gravity(Body.SUN)
                .mass(Witness.MASS)
                .engine("engine", Engine.constant(surplus * flight.thrust(), isp))
                .depart(Place.state(Body.SUN, flight.start()))
                .cruise("engine", Span.lasting(flight.duration()))
                .reach(Place.state(Body.SUN, flight.end()))
                .build();
    }

    Mission orbits() {
        Body planet = dice.pick(PLANETS);
        double isp = dice.logUniform(300, 3000);
        double surface = radius(planet);
        Witness flight =
                witness(planet, new Bounds(1.1 * surface, 6 * surface), 0.6, new Bounds(0.5, 5), 1.05 * surface, isp);
        KeplerianOrbit end =
                new KeplerianOrbit(flight.end(), Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, mu(planet));
        Place.OnOrbit target = Place.orbit(planet)
                .in(Place.Plane.ICRF)
                .with(OrbitElement.SEMI_MAJOR_AXIS, end.getA())
                .with(OrbitElement.ECCENTRICITY, end.getE())
                .with(OrbitElement.INCLINATION, end.getI());
        if (dice.chance(0.5)) {
            target = target.with(OrbitElement.NODE, end.getRightAscensionOfAscendingNode());
        }
        if (dice.chance(0.3)) {
            target = target.with(OrbitElement.ARGUMENT_OF_PERIAPSIS, end.getPerigeeArgument());
        }
        boolean fastest = dice.chance(0.3);
        return mission.objective(fastest ? Objective.MIN_TIME : Objective.MAX_MASS)
                .gravity(planet)
                .mass(Witness.MASS)
                .engine("engine", Engine.constant((fastest ? 1 : 1 + dice.logUniform(0.05, 20)) * flight.thrust(), isp))
                .depart(Place.state(planet, flight.start()))
                .cruise("engine", fastest ? Span.FREE : Span.lasting(Bounds.atMost(flight.duration())))
                .reach(target)
                .build();
    }

    /** The burns are free and the drops small, so chemical thrust alone flies it in any synodic period. */
    Mission planets() {
        Body other = dice.pick(List.of(Body.VENUS, Body.MARS));
        boolean outwards = dice.chance(0.7);
        Body from = outwards ? Body.EARTH : other;
        Body to = outwards ? other : Body.EARTH;
        double mass = dice.logUniform(2000, 20_000);
        Bounds escapes = Bounds.atLeast(0);
        return mission.gravity(Body.SUN, from, to)
                .mass(mass)
                .engine("upper", Engine.constant(mass * dice.uniform(1.5, 6), dice.uniform(310, 450)))
                .engine("electric", Engine.constant(mass * dice.logUniform(1e-5, 1e-4), dice.uniform(1600, 4000)))
                .engine("braking", Engine.constant(mass * dice.uniform(0.4, 1.5), dice.uniform(300, 330)))
                .depart(parking(from, false), window(other.equals(Body.MARS) ? 800 : 600))
                .burn("upper", Span.FREE)
                .reach(Place.orbit(from).with(OrbitElement.C3, escapes))
                .drop(mass * dice.uniform(0.01, 0.05))
                .cruise("electric", Span.FREE)
                .reach(Place.orbit(to).with(OrbitElement.C3, escapes))
                .burn("braking", Span.FREE)
                .reach(
                        parking(to, dice.chance(0.5)),
                        Timing.elapsed(Bounds.atMost(
                                DAY * (other.equals(Body.MARS) ? dice.uniform(280, 450) : dice.uniform(160, 300)))))
                .build();
    }

    private Timing window(double days) {
        AbsoluteDate opens = Dates.ofTdbSeconds(dice.uniform(20, 45) * Constants.JULIAN_YEAR);
        return Timing.between(opens, opens.shiftedBy(days * DAY));
    }

    private Place.OnOrbit parking(Body planet, boolean elliptic) {
        Place.OnOrbit orbit = Place.orbit(planet).with(OrbitElement.INCLINATION, Math.toRadians(dice.uniform(25, 100)));
        double low = dice.logUniform(200e3, 3000e3);
        return elliptic
                ? orbit.with(OrbitElement.PERIAPSIS_ALTITUDE, low)
                        .with(OrbitElement.APOAPSIS_ALTITUDE, low + dice.logUniform(2e6, 6e7))
                : orbit.with(OrbitElement.ALTITUDE, low);
    }

    /** Any two points can be joined in any time by impulses, over a third point if the planet is in the way. */
    Mission impulsive() {
        mission.objective(Objective.MIN_DELTA_V);
        double kind = dice.uniform(0, 3);
        if (kind < 1) {
            Body planet = dice.pick(PLANETS);
            double inclination = dice.uniform(0, 2.4);
            mission.gravity(planet).depart(ellipse(planet, inclination));
            return impulses(Span.lasting(Bounds.atMost(period(planet, 10 * radius(planet)))))
                    .reach(ellipse(planet, inclination + dice.uniform(0, 0.7)))
                    .build();
        }
        if (kind < 2) {
            Witness flight =
                    witness(Body.SUN, new Bounds(0.6 * AU, 1.6 * AU), 0.3, new Bounds(0.3, 3), 0.25 * AU, 3000);
            mission.gravity(Body.SUN).depart(Place.state(Body.SUN, flight.start()));
            return mission.impulses(Span.lasting(flight.duration()))
                    .reach(Place.state(Body.SUN, flight.end()))
                    .build();
        }
        Body other = dice.pick(List.of(Body.MERCURY, Body.VENUS, Body.MARS, Body.JUPITER));
        Bounds flight =
                Bounds.atMost(DAY * (other.equals(Body.JUPITER) ? dice.uniform(700, 1500) : dice.uniform(150, 450)));
        boolean parked = dice.chance(0.5);
        if (parked) {
            mission.gravity(Body.SUN, Body.EARTH, other)
                    .depart(parking(Body.EARTH, false), window(800))
                    .impulse()
                    .coast()
                    .impulse();
        } else {
            mission.gravity(Body.SUN).depart(Place.body(Body.EARTH), window(800));
            impulses(Span.FREE);
        }
        return mission.reach(parked ? parking(other, true) : Place.body(other), Timing.elapsed(flight))
                .build();
    }

    private MissionBuilder impulses(Span span) {
        return dice.chance(0.5)
                ? mission.impulses(span)
                : mission.impulse().coast(span).impulse();
    }

    private Place.OnOrbit ellipse(Body planet, double inclination) {
        double low = radius(planet) * dice.logUniform(1.05, 6);
        Place.OnOrbit orbit = Place.orbit(planet).with(OrbitElement.INCLINATION, inclination);
        if (dice.chance(0.5)) {
            orbit = orbit.with(OrbitElement.NODE, dice.uniform(0, 0.7));
        }
        return dice.chance(0.4)
                ? orbit.with(OrbitElement.RADIUS, low)
                : orbit.with(OrbitElement.PERIAPSIS_RADIUS, low)
                        .with(OrbitElement.APOAPSIS_RADIUS, low * dice.uniform(1.1, 3));
    }
}
