package org.stickney.benchmarks.families;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.benchmarks.witness.Apsides;
import org.stickney.benchmarks.witness.FiniteHohmann;
import org.stickney.benchmarks.witness.LunarTransfer;
import org.stickney.benchmarks.witness.Rocket;
import org.stickney.benchmarks.witness.TangentialBurn;

/** Chemical burns from a low Earth orbit to a lunar one, between lunar orbits, and into one from a hyperbola. */
final class MoonMissions {
    private static final double DAY = Constants.JULIAN_DAY;

    private final Draw draw;
    private final Dice dice;
    private final Objective objective;

    /** At the Moon, before its first burn there. */
    private final double mass;

    private final Rocket main;
    private final double lunarInclination;

    MoonMissions(Draw draw) {
        this.draw = draw;
        dice = draw.dice();
        objective = dice.pick(List.of(Objective.MAX_MASS, Objective.MIN_DELTA_V));
        mass = dice.figure(500, 5000);
        main = new Rocket(dice.figure(0.3 * mass, 3 * mass), dice.stepped(290, 330, 1));
        lunarInclination = dice.chance(0.5) ? Math.PI / 2 : dice.degrees(30, 150);
    }

    Optional<Problem> next() {
        double kind = dice.uniform(0, 1);
        return kind < 0.65 ? fromTheEarth() : Optional.of(kind < 0.85 ? betweenOrbits() : capture());
    }

    /**
     * The coast is flown between two periapses in full gravity. Each impulse there is then replaced by a finite burn to
     * the same energy, and the small change that this makes to the coast is neglected.
     */
    private Optional<Problem> fromTheEarth() {
        double low = dice.stepped(180e3, 400e3, 10e3);
        Apsides parking = draw.altitudes(Body.EARTH, low, low);
        double inclination = Math.toRadians(dice.pick(List.of(28.5, 31.0, 40.0, 51.6)));
        Apsides orbit = lunarOrbit();
        boolean sun = dice.chance(0.5);
        double opens = dice.date();
        Bounds dates = new Bounds(opens, opens + DAY * Math.rint(dice.logUniform(1, 30)));
        double longest = DAY * dice.stepped(3, 5.5, 0.25);
        Bounds searched = draw.schedule().searched(2.5 * DAY, longest, 6 * DAY);
        double launched = dice.figure(3 * mass, 3.5 * mass);
        double drop = dice.figure(0.05 * launched, 0.1 * launched);
        Rocket upper = new Rocket(dice.figure(2 * launched, 8 * launched), dice.stepped(320, 450, 1));
        // An hour inside the window leaves room for the first burn.
        Bounds perigees = new Bounds(dates.min() + 3600, dates.max() - 3600);
        List<Body> perturbers = sun ? List.of(Body.MOON, Body.SUN) : List.of(Body.MOON);
        Optional<LunarTransfer.Coast> found = new LunarTransfer(
                        draw.ephemeris(), perturbers, parking, inclination, orbit, lunarInclination)
                .best(perigees, searched);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        LunarTransfer.Coast coast = found.get();
        TangentialBurn injection = TangentialBurn.escape(parking, c3(coast.perigee(), parking), upper, launched);
        double arriving = upper.massAfter(launched, injection.deltaV()) - drop;
        TangentialBurn insertion = TangentialBurn.capture(orbit, c3(coast.periselene(), orbit), main, arriving);
        double between = coast.duration() - (injection.duration() + insertion.duration()) / 2;

        MissionBuilder mission = draw.mission(objective)
                .gravity(sun ? new Body[] {Body.EARTH, Body.MOON, Body.SUN} : new Body[] {Body.EARTH, Body.MOON})
                .mass(launched)
                .engine("upper", upper.engine())
                .engine("main", main.engine())
                .depart(
                        draw.orbit(Body.EARTH, parking).with(OrbitElement.INCLINATION, inclination),
                        Schedule.between(dates))
                .burn("upper", Span.FREE)
                .drop(drop)
                .coast(Span.lasting(draw.schedule().duration(60 * Math.rint(between / 60), longest)))
                .burn("main", Span.FREE)
                .reach(place(orbit));
        return Optional.of(problem(
                mission,
                injection.deltaV() + insertion.deltaV(),
                launched - drop - main.massAfter(arriving, insertion.deltaV()),
                String.format(
                        Locale.ROOT,
                        "Perigee at %s, and %.2f d to the Moon. Injection %.1f m/s, insertion %.1f m/s.",
                        Schedule.text(coast.departure()),
                        coast.duration() / DAY,
                        injection.deltaV(),
                        insertion.deltaV())));
    }

    private Problem betweenOrbits() {
        double low = dice.stepped(50e3, 300e3, 10e3);
        double high = low + dice.figure(200e3, 8000e3);
        boolean up = dice.chance(0.5);
        Apsides from = draw.altitudes(Body.MOON, up ? low : high, up ? low : high);
        Apsides to = draw.altitudes(Body.MOON, up ? high : low, up ? high : low);
        FiniteHohmann transfer = FiniteHohmann.between(from.mu(), from.periapsis(), to.periapsis(), main, mass);
        double longest = 600 * Math.ceil(dice.uniform(1, 3) * transfer.coast() / 600);
        MissionBuilder mission = aboutTheMoon()
                .depart(place(from))
                .burn("main", Span.FREE)
                .coast(Span.lasting(draw.schedule().duration(transfer.coast(), longest)))
                .burn("main", Span.FREE)
                .reach(place(to));
        return problem(
                mission,
                transfer.deltaV(),
                mass - main.massAfter(mass, transfer.deltaV()),
                String.format(
                        Locale.ROOT,
                        "Tangential burns of %.1f s and %.1f s, %.0f s apart.",
                        transfer.first().duration(),
                        transfer.second().duration(),
                        transfer.coast()));
    }

    /** A burn of fixed length would fix the cost, so a mission with a limit on its time has a cruise. */
    private Problem capture() {
        Apsides orbit = lunarOrbit();
        double c3 = dice.figure(0.6e6, 1.5e6);
        TangentialBurn burn = TangentialBurn.capture(orbit, c3, main, mass);
        double allowed = 60 * Math.ceil(dice.uniform(1.2, 3) * burn.duration() / 60);
        MissionBuilder mission = aboutTheMoon().depart(Place.orbit(Body.MOON).with(OrbitElement.C3, c3));
        if (draw.schedule() == Schedule.FREE) {
            mission.burn("main", Span.FREE);
        } else {
            mission.cruise("main", Span.lasting(draw.schedule().duration(allowed, allowed)));
        }
        return problem(
                mission.reach(place(orbit)),
                burn.deltaV(),
                mass - main.massAfter(mass, burn.deltaV()),
                String.format(Locale.ROOT, "A tangential burn of %.1f s about the periapsis.", burn.duration()));
    }

    private MissionBuilder aboutTheMoon() {
        return draw.mission(objective).gravity(Body.MOON).mass(mass).engine("main", main.engine());
    }

    private Apsides lunarOrbit() {
        double low = dice.stepped(100e3, 500e3, 50e3);
        return draw.altitudes(Body.MOON, low, dice.chance(0.5) ? low : dice.figure(1000e3, 10_000e3));
    }

    private Place place(Apsides orbit) {
        return draw.orbit(Body.MOON, orbit).with(OrbitElement.INCLINATION, lunarInclination);
    }

    private Problem problem(MissionBuilder mission, double deltaV, double propellant, String outline) {
        return new Problem(
                mission.build(), new Witness(objective == Objective.MAX_MASS ? propellant : deltaV, outline));
    }

    private static double c3(PVCoordinates state, Apsides about) {
        return state.getVelocity().getNormSq()
                - 2 * about.mu() / state.getPosition().getNorm();
    }
}
