package org.stickney.benchmarks.families;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.benchmarks.witness.ApsidalTransfer;
import org.stickney.benchmarks.witness.Apsides;
import org.stickney.benchmarks.witness.Impulse;
import org.stickney.benchmarks.witness.ImpulseSearch;
import org.stickney.benchmarks.witness.Motion;

/** Least delta-v with no flyby: between orbits of a planet, between states about the Sun, and between planets. */
record ImpulsiveMissions(Draw draw) {
    private static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;
    private static final double DAY = Constants.JULIAN_DAY;

    /** The least perihelion of a witness. */
    private static final double CLOSEST_TO_THE_SUN = 0.2 * AU;

    Optional<Problem> next() {
        double kind = draw.dice().uniform(0, 3);
        if (kind < 1) {
            return Optional.of(betweenOrbits());
        }
        // Between fixed states, more time goes on saving delta-v, and a free duration has no optimum.
        return kind < 2 && draw.schedule() != Schedule.FREE ? betweenStates() : betweenPlanets();
    }

    private Problem betweenOrbits() {
        Dice dice = draw.dice();
        Body planet = dice.pick(List.of(Body.VENUS, Body.EARTH, Body.MARS));
        Apsides from = ellipse(planet);
        Apsides to = ellipse(planet);
        double first = dice.degrees(0, 137);
        double last = first + dice.degrees(0, 40);
        Place.OnOrbit start = draw.orbit(planet, from).with(OrbitElement.INCLINATION, first);
        Place.OnOrbit end = draw.orbit(planet, to).with(OrbitElement.INCLINATION, last);
        double nodes = 0;
        if (dice.chance(0.5)) {
            double node = dice.degrees(0, 300);
            start = start.with(OrbitElement.NODE, node);
            if (dice.chance(0.5)) {
                nodes = dice.degrees(0, 40);
                end = end.with(OrbitElement.NODE, node + nodes);
            }
        }
        double planeChange =
                Vector3D.angle(new Vector3D(0, Math.PI / 2 - first), new Vector3D(nodes, Math.PI / 2 - last));
        // With free time the best of three impulses may lie at infinity.
        boolean many = draw.schedule() != Schedule.FREE && dice.chance(0.5);
        double slowest =
                Apsides.between(from.mu(), from.apoapsis(), to.apoapsis()).period() / 2;
        double longest = 600 * Math.ceil(dice.uniform(1, 4) * slowest / 600);
        ApsidalTransfer transfer = ApsidalTransfer.best(from, to, planeChange, many, longest);
        Span span = Span.lasting(draw.schedule().duration(many ? longest : transfer.duration(), longest));
        Mission mission = impulses(
                        draw.mission(Objective.MIN_DELTA_V).gravity(planet).depart(start), many, span)
                .reach(end)
                .build();
        String outline = String.format(
                Locale.ROOT, "Impulses at apsides on the line of nodes, over %.0f s.", transfer.duration());
        return new Problem(mission, new Witness(transfer.deltaV(), outline));
    }

    private Apsides ellipse(Body planet) {
        Dice dice = draw.dice();
        double surface = draw.radius(planet);
        double low = dice.figure(0.05 * surface, 5 * surface);
        double high = dice.chance(0.4) ? low : dice.figure(1.1 * low + 0.1 * surface, 3 * low + 2 * surface);
        return draw.altitudes(planet, low, high);
    }

    /** The target is on another orbit near the first, about where a slow transfer between the two would end. */
    private Optional<Problem> betweenStates() {
        Dice dice = draw.dice();
        double axis = dice.logUniform(0.7 * AU, 1.8 * AU);
        double last = axis * dice.logUniform(0.65, 1.55);
        double inclination = Math.acos(dice.uniform(-1, 1));
        double node = dice.uniform(0, 2 * Math.PI);
        double longitude = dice.uniform(0, 2 * Math.PI);
        double turns = dice.logUniform(0.3, 3);
        double mu = draw.mu(Body.SUN);
        double duration =
                DAY * Math.rint(turns * Apsides.between(mu, axis, last).period() / DAY);
        PVCoordinates start = state(axis, inclination, node, longitude);
        PVCoordinates end = state(
                last,
                Math.abs(Math.min(Math.PI, inclination + dice.uniform(-0.2, 0.2))),
                node,
                longitude + 2 * Math.PI * turns);
        boolean fixed = draw.schedule() == Schedule.FIXED;
        Bounds durations = new Bounds(fixed ? duration : DAY * Math.rint(0.7 * duration / DAY), duration);
        List<Impulse> impulses =
                search(time -> start, time -> end, Bounds.exactly(0), durations).fourImpulses();
        if (impulses.isEmpty()) {
            return Optional.empty();
        }
        Mission mission = draw.mission(Objective.MIN_DELTA_V)
                .gravity(Body.SUN)
                .depart(Place.state(Body.SUN, start))
                .impulses(Span.lasting(durations))
                .reach(Place.state(Body.SUN, end))
                .build();
        return Optional.of(new Problem(mission, Witness.of(impulses, 0)));
    }

    /** On an ellipse of random shape, at a mean argument of latitude. */
    private PVCoordinates state(double axis, double inclination, double node, double latitude) {
        double periapsis = draw.dice().uniform(0, 2 * Math.PI);
        KeplerianOrbit orbit = new KeplerianOrbit(
                axis,
                draw.dice().uniform(0, 0.3),
                inclination,
                periapsis,
                node,
                latitude - periapsis,
                PositionAngleType.MEAN,
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                draw.mu(Body.SUN));
        return new PVCoordinates(orbit.getPosition(), orbit.getPVCoordinates().getVelocity());
    }

    private Optional<Problem> betweenPlanets() {
        Dice dice = draw.dice();
        Body other = dice.pick(List.of(Body.MERCURY, Body.VENUS, Body.MARS, Body.JUPITER));
        double longest = DAY * (other.equals(Body.JUPITER) ? dice.stepped(700, 1500, 10) : dice.stepped(150, 450, 10));
        double opens = dice.date();
        Bounds dates = new Bounds(opens, opens + 800 * DAY);
        ImpulseSearch search = search(
                draw.aboutTheSun(Body.EARTH),
                draw.aboutTheSun(other),
                dates,
                draw.schedule().searched(50 * DAY, longest, longest + 600 * DAY));
        if (dice.chance(0.5)) {
            return parked(other, search);
        }
        boolean many = dice.chance(0.5);
        List<Impulse> impulses = many ? search.fourImpulses() : search.twoImpulses();
        if (impulses.isEmpty()) {
            return Optional.empty();
        }
        MissionBuilder mission = draw.mission(Objective.MIN_DELTA_V)
                .gravity(Body.SUN)
                .depart(Place.body(Body.EARTH), Schedule.between(dates));
        return Optional.of(new Problem(
                impulses(mission, many, Span.FREE)
                        .reach(
                                Place.body(other),
                                draw.schedule()
                                        .arrival(
                                                dates,
                                                impulses.get(impulses.size() - 1)
                                                        .time(),
                                                longest))
                        .build(),
                Witness.of(impulses, impulses.get(0).time())));
    }

    private Optional<Problem> parked(Body other, ImpulseSearch search) {
        Apsides start = draw.parking(Body.EARTH, false);
        Apsides end = draw.parking(other, true);
        List<Impulse> excess =
                search.twoImpulses(pair -> start.impulseTo(pair.get(0).deltaV().getNorm())
                        + end.impulseTo(pair.get(1).deltaV().getNorm()));
        if (excess.isEmpty()) {
            return Optional.empty();
        }
        Impulse out = excess.get(0);
        Impulse in = excess.get(1);
        Mission mission = draw.mission(Objective.MIN_DELTA_V)
                .gravity(Body.SUN, Body.EARTH, other)
                .depart(
                        draw.orbitHolding(Body.EARTH, start, out.deltaV(), out.time()),
                        Schedule.between(search.dates()))
                .impulse()
                .coast()
                .impulse()
                .reach(
                        draw.orbitHolding(other, end, in.deltaV(), in.time()),
                        draw.schedule()
                                .arrival(
                                        search.dates(),
                                        in.time(),
                                        search.durations().max()))
                .build();
        return Optional.of(new Problem(
                mission,
                new Witness(
                        start.impulseTo(out.deltaV().getNorm())
                                + end.impulseTo(in.deltaV().getNorm()),
                        "Patched conics from " + Schedule.day(out.time()) + " to " + Schedule.day(in.time()) + ".")));
    }

    private ImpulseSearch search(Motion from, Motion to, Bounds dates, Bounds durations) {
        return new ImpulseSearch(draw.conics(), draw.mu(Body.SUN), CLOSEST_TO_THE_SUN, from, to, dates, durations);
    }

    private static MissionBuilder impulses(MissionBuilder mission, boolean many, Span span) {
        return many ? mission.impulses(span) : mission.impulse().coast(span).impulse();
    }
}
