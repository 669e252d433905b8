package org.stickney.benchmarks.families;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.benchmarks.witness.Apsides;
import org.stickney.benchmarks.witness.ElectricCruise;
import org.stickney.benchmarks.witness.Impulse;
import org.stickney.benchmarks.witness.Rocket;
import org.stickney.benchmarks.witness.TangentialBurn;

/** A chemical escape, an electric cruise and a chemical capture. The witness patches the three together. */
record PlanetMissions(Draw draw) {
    private static final double DAY = Constants.JULIAN_DAY;

    Optional<Problem> next() {
        Dice dice = draw.dice();
        Body other = dice.pick(List.of(Body.VENUS, Body.MARS));
        boolean mars = other.equals(Body.MARS);
        boolean outwards = dice.chance(0.7);
        Body from = outwards ? Body.EARTH : other;
        Body to = outwards ? other : Body.EARTH;
        double mass = dice.figure(2000, 20_000);
        double drop = dice.figure(0.01 * mass, 0.05 * mass);
        Rocket upper = new Rocket(dice.figure(1.5 * mass, 6 * mass), dice.stepped(310, 450, 1));
        Rocket electric = new Rocket(dice.figure(1e-5 * mass, 1e-4 * mass), dice.stepped(1600, 4000, 50));
        Rocket braking = new Rocket(dice.figure(0.4 * mass, 1.5 * mass), dice.stepped(300, 330, 1));
        Apsides start = draw.parking(from, false);
        Apsides end = draw.parking(to, dice.chance(0.5));
        double opens = dice.date();
        Bounds dates = new Bounds(opens, opens + DAY * (mars ? 800 : 600));
        double longest = DAY * (mars ? dice.stepped(280, 450, 10) : dice.stepped(160, 300, 10));
        Bounds durations = draw.schedule().searched(80 * DAY, longest, 1.5 * longest);

        // The least gravity loss leaves the greatest mass, so the real spacecraft can follow the cruise.
        double leastLoss = TangentialBurn.escape(start, 0, upper, mass).deltaV() - start.impulseTo(0);
        ElectricCruise cruise = new ElectricCruise(
                draw.conics(),
                draw.mu(Body.SUN),
                draw.aboutTheSun(from),
                draw.aboutTheSun(to),
                electric,
                excess -> upper.massAfter(mass, start.impulseTo(excess) + leastLoss) - drop);
        ElectricCruise.Leg leg = cruise.best(
                dates,
                durations,
                flown -> start.impulseTo(flown.departureExcess().getNorm()) / upper.exhaustSpeed()
                        + Impulse.total(flown.segments()) / electric.exhaustSpeed()
                        + end.impulseTo(flown.arrivalExcess().getNorm()) / braking.exhaustSpeed());
        double escape = TangentialBurn.escape(start, leg.departureExcess().getNormSq(), upper, mass)
                .deltaV();
        double arriving = electric.massAfter(upper.massAfter(mass, escape) - drop, Impulse.total(leg.segments()));
        double capture = TangentialBurn.capture(end, leg.arrivalExcess().getNormSq(), braking, arriving)
                .deltaV();

        Bounds escapes = Bounds.atLeast(0);
        Mission mission = draw.mission(Objective.MAX_MASS)
                .gravity(Body.SUN, from, to)
                .mass(mass)
                .engine("upper", upper.engine())
                .engine("electric", electric.engine())
                .engine("braking", braking.engine())
                .depart(draw.orbitHolding(from, start, leg.departureExcess(), leg.departure()), Schedule.between(dates))
                .burn("upper", Span.FREE)
                .reach(Place.orbit(from).with(OrbitElement.C3, escapes))
                .drop(drop)
                .cruise("electric", Span.FREE)
                .reach(Place.orbit(to).with(OrbitElement.C3, escapes))
                .burn("braking", Span.FREE)
                .reach(
                        draw.orbitHolding(to, end, leg.arrivalExcess(), leg.departure() + leg.duration()),
                        draw.schedule().arrival(dates, leg.departure() + leg.duration(), longest))
                .build();
        String outline = String.format(
                Locale.ROOT,
                "Patched conics from %s for %.1f d. Escape %.0f m/s, cruise %.0f m/s, capture %.0f m/s.",
                Schedule.day(leg.departure()),
                leg.duration() / DAY,
                escape,
                Impulse.total(leg.segments()),
                capture);
        return Optional.of(
                new Problem(mission, new Witness(mass - drop - braking.massAfter(arriving, capture), outline)));
    }
}
