package org.stickney.benchmarks.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.mission.Timing;
import org.stickney.api.time.Dates;
import org.stickney.benchmarks.witness.ApsidalTransfer;
import org.stickney.benchmarks.witness.Apsides;
import org.stickney.benchmarks.witness.Impulse;
import org.stickney.benchmarks.witness.ImpulseSearch;

/** A chaser that starts at its perigee and ascending node, and meets a target on a circle about a point-mass Earth. */
final class PhasingMissions {
    private static final Body TARGET = Body.of("target");

    /** The least altitude of a witness. */
    private static final double FLOOR = 150e3;

    private static final double GEOSTATIONARY_ALTITUDE = 35_786e3;

    private final Draw draw;
    private final Dice dice;
    private final double mu;
    private final AbsoluteDate epoch;
    private final double start;
    private final int revolutions;
    private final double inclination;
    private final double node;
    private final Apsides circle;

    PhasingMissions(Draw draw) {
        this.draw = draw;
        dice = draw.dice();
        mu = draw.mu(Body.EARTH);
        epoch = Schedule.nearestMidnight(dice.date());
        start = Dates.tdbSeconds(epoch);
        revolutions = (int) dice.logUniform(3, 200);
        double regime = dice.uniform(0, 1);
        boolean geostationary = regime < 0.25;
        double altitude = regime < 0.4 ? dice.figure(19_000e3, 24_000e3) : dice.figure(400e3, 1400e3);
        circle = Apsides.circle(mu, draw.radius(Body.EARTH) + (geostationary ? GEOSTATIONARY_ALTITUDE : altitude));
        inclination = geostationary ? 0 : dice.degrees(28, 99);
        node = geostationary ? 0 : dice.degrees(0, 359);
    }

    /** On one orbit, more time always saves delta-v, so only a rendezvous from below may have a free duration. */
    Optional<Problem> next() {
        return draw.schedule() == Schedule.FREE || dice.chance(0.35) ? fromBelow() : alongTheOrbit();
    }

    /** The witness is the best Lambert arc that ends in the last two revolutions allowed. */
    private Optional<Problem> alongTheOrbit() {
        double lead = dice.pick(List.of(1, -1)) * dice.degrees(2, Math.min(180, 10 * revolutions));
        double period = circle.period();
        boolean many = dice.chance(0.4);
        // With two impulses and no choice of time, an analyst takes that of the phasing ellipse.
        boolean timed = draw.schedule() == Schedule.FIXED && !many;
        double allowed =
                60 * Math.rint(period * (revolutions + (timed ? -lead / (2 * Math.PI) : dice.uniform(0, 1))) / 60);
        PVCoordinates chaser = onCircle(0);
        List<Impulse> impulses = new ImpulseSearch(
                        draw.conics(),
                        mu,
                        draw.radius(Body.EARTH) + FLOOR,
                        time -> chaser,
                        time -> onCircle(lead + 2 * Math.PI * (time - start) / period),
                        Bounds.exactly(start),
                        new Bounds(timed ? allowed : allowed - 2 * period, allowed))
                .twoImpulses();
        if (impulses.isEmpty()
                || Impulse.total(impulses) > 0.05 * chaser.getVelocity().getNorm()) {
            return Optional.empty();
        }
        MissionBuilder mission = depart(circle, inclination, lead);
        return meet(
                many ? mission.impulses(Span.FREE) : mission.impulse().coast().impulse(), allowed, impulses);
    }

    /**
     * The witness waits, and makes the best two-impulse transfer, which no rendezvous can beat; the target is put where
     * that ends. With many impulses the second is split in two along its own line, which costs nothing, and the chaser
     * phases on the orbit between.
     */
    private Optional<Problem> fromBelow() {
        double radius = circle.periapsis();
        double apogee =
                1e3 * Math.rint((radius - draw.radius(Body.EARTH) - radius * dice.logUniform(0.004, 0.04)) / 1e3);
        double perigee = dice.chance(0.5) ? apogee : apogee - dice.stepped(10e3, 100e3, 5e3);
        if (perigee < FLOOR) {
            return Optional.empty();
        }
        Apsides chaser = draw.altitudes(Body.EARTH, perigee, apogee);
        double tilt = dice.chance(0.3) ? Math.toRadians(dice.stepped(0.1, 1, 0.1)) : 0;
        boolean many = draw.schedule() == Schedule.FIXED || dice.chance(0.5);
        int phasing = many ? (int) dice.uniform(0, revolutions) : 0;
        Apsides transfer = new Apsides(mu, chaser.periapsis(), radius);
        double between =
                inclination + tilt - ApsidalTransfer.firstTurn(chaser, chaser.periapsis(), circle, radius, tilt);

        List<Impulse> impulses = new ArrayList<>();
        double time = start + (revolutions - 1 - phasing) * chaser.period();
        impulses.add(new Impulse(
                time,
                atNode(transfer.speedAt(chaser.periapsis()), between)
                        .subtract(atNode(chaser.speedAt(chaser.periapsis()), inclination + tilt))));
        time += transfer.period() / 2;
        Vector3D arriving = atNode(-transfer.speedAt(radius), between);
        Vector3D second = atNode(-circle.speedAt(radius), inclination).subtract(arriving);
        if (phasing > 0) {
            Vector3D part = second.scalarMultiply(dice.uniform(0.1, 0.9));
            impulses.add(new Impulse(time, part));
            time += phasing
                    * Apsides.circle(mu, 1 / (2 / radius - arriving.add(part).getNormSq() / mu))
                            .period();
            second = second.subtract(part);
        }
        impulses.add(new Impulse(time, second));

        double flown = time - start;
        double allowed = 600 * Math.ceil((flown + dice.uniform(0, 1) * circle.period()) / 600);
        MissionBuilder mission = depart(chaser, inclination + tilt, Math.PI - 2 * Math.PI * flown / circle.period());
        return meet(
                many
                        ? mission.impulses(Span.FREE)
                        : mission.coast().impulse().coast().impulse(),
                allowed,
                impulses);
    }

    private MissionBuilder depart(Apsides chaser, double chaserInclination, double lead) {
        Place.OnOrbit orbit = draw.orbit(Body.EARTH, chaser)
                .with(OrbitElement.INCLINATION, chaserInclination)
                .with(OrbitElement.TRUE_ANOMALY, 0);
        if (chaserInclination != 0) {
            orbit = orbit.with(OrbitElement.NODE, node);
        }
        if (chaser.apoapsis() > chaser.periapsis()) {
            orbit = orbit.with(OrbitElement.ARGUMENT_OF_PERIAPSIS, 0);
        }
        BodyOrbit target = new BodyOrbit(
                Body.EARTH,
                epoch,
                Place.Plane.EQUATOR,
                circle.periapsis(),
                0,
                inclination,
                node,
                0,
                MathUtils.normalizeAngle(lead, Math.PI));
        return draw.mission(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .body(TARGET, BodySettings.DEFAULT.withOrbit(target))
                .depart(orbit, Timing.at(epoch));
    }

    private Optional<Problem> meet(MissionBuilder mission, double allowed, List<Impulse> impulses) {
        mission.reach(Place.body(TARGET), Timing.elapsed(draw.schedule().duration(allowed, allowed)));
        return Optional.of(new Problem(mission.build(), Witness.of(impulses, start)));
    }

    /** On the target's orbit, at an argument of latitude. */
    private PVCoordinates onCircle(double latitude) {
        double radius = circle.periapsis();
        Vector3D ascending = new Vector3D(node, 0);
        Vector3D ahead = atNode(1, inclination);
        double speed = circle.speedAt(radius);
        return new PVCoordinates(
                new Vector3D(radius * Math.cos(latitude), ascending, radius * Math.sin(latitude), ahead),
                new Vector3D(-speed * Math.sin(latitude), ascending, speed * Math.cos(latitude), ahead));
    }

    /** A level velocity at the ascending node; with a negative speed, at the descending one. */
    private Vector3D atNode(double speed, double orbitInclination) {
        return new Vector3D(speed, new Vector3D(node + Math.PI / 2, orbitInclination));
    }
}
