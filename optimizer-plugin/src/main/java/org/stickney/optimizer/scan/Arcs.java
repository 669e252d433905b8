package org.stickney.optimizer.scan;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.scan.Transfer;
import org.stickney.api.time.Dates;

/**
 * The prograde Lambert arcs of one leg. They fall into families, each smooth in the two dates: family 0 makes no whole
 * turn, and families 2n - 1 and 2n are the two branches with n turns. Thread-safe.
 */
final class Arcs {
    private final Leg leg;
    private final Conics conics;
    private final Track from;
    private final Track to;
    private final double mu;
    private final double floor;

    /** The pole of the body that is left, at a time. */
    private final DoubleFunction<Vector3D> poles;

    /** The last one that was looked up, since a grid asks for each many times over. */
    private volatile Pole pole = new Pole(Double.NaN, Vector3D.PLUS_K);

    private record Pole(double time, Vector3D north) {}

    /** An arc's velocities relative to the bodies at its ends. */
    record Excess(Vector3D departure, Vector3D arrival) {}

    Arcs(Leg leg, Body centre, Mission mission, Ephemeris ephemeris, Conics conics) {
        this.leg = leg;
        this.conics = conics;
        from = ephemeris.track(leg.from(), centre);
        to = ephemeris.track(leg.to(), centre);
        BodyConstants constants = mission.constants(centre, ephemeris);
        mu = constants.mu();
        poles = time -> {
            try {
                return ephemeris.pole(leg.from(), Dates.ofTdbSeconds(time));
            } catch (InputException unknown) {
                return Vector3D.PLUS_K;
            }
        };
        floor = constants.radius() + mission.settings(centre).minAltitude();
    }

    Leg leg() {
        return leg;
    }

    /** Throws the ephemeris's own error unless it covers the dates. */
    void requireCoverage(Bounds departures, Bounds arrivals) {
        double[] unused = new double[3];
        from.evaluate(departures.min(), 0, unused);
        from.evaluate(departures.max(), 0, unused);
        to.evaluate(arrivals.min(), 0, unused);
        to.evaluate(arrivals.max(), 0, unused);
    }

    PVCoordinates origin(double time) {
        return state(from, time);
    }

    PVCoordinates target(double time) {
        return state(to, time);
    }

    /** A difference may step just past the end of a track, which is then continued in a straight line. */
    private static PVCoordinates state(Track track, double time) {
        double covered = Math.max(track.start(), Math.min(track.end(), time));
        double past = time - covered;
        double[] x = new double[6];
        track.evaluate(covered, 1, x);
        return new PVCoordinates(
                new Vector3D(x[0] + past * x[3], x[1] + past * x[4], x[2] + past * x[5]),
                new Vector3D(x[3], x[4], x[5]));
    }

    /** The period of an orbit with this semi-major axis. */
    double period(double axis) {
        return 2 * Math.PI * Math.sqrt(axis * axis * axis / mu);
    }

    List<LambertArc> all(PVCoordinates origin, PVCoordinates target, double duration, int revolutions) {
        Vector3D r = origin.getPosition();
        return conics.lambert(mu, r, target.getPosition(), duration, cross(r, origin.getVelocity()), revolutions);
    }

    /** Null if the arc passes too low. */
    @Nullable
    Excess excess(LambertArc arc, PVCoordinates origin, PVCoordinates target) {
        return clearsFloor(arc, origin.getPosition(), target.getPosition())
                ? new Excess(
                        arc.departureVelocity().subtract(origin.getVelocity()),
                        arc.arrivalVelocity().subtract(target.getVelocity()))
                : null;
    }

    /** Null if the family has no arc here that may be flown. */
    @Nullable
    Excess one(PVCoordinates origin, PVCoordinates target, double duration, int family) {
        for (LambertArc arc : all(origin, target, duration, revolutions(family))) {
            if (family(arc) == family) {
                return excess(arc, origin, target);
            }
        }
        return null;
    }

    @Nullable
    Excess at(double[] times, int family) {
        double start = times[leg.start()];
        double end = times[leg.end()];
        return one(origin(start), target(end), end - start, family);
    }

    private boolean clearsFloor(LambertArc arc, Vector3D start, Vector3D end) {
        double latus = cross(start, arc.departureVelocity()).getNormSq() / mu;
        double inverseAxis = 2 / start.getNorm() - arc.departureVelocity().getNormSq() / mu;
        if (latus / (1 + Math.sqrt(Math.max(0, 1 - latus * inverseAxis))) >= floor) {
            return true;
        }
        boolean fallsFirst = start.dotProduct(arc.departureVelocity()) < 0;
        boolean fallsLast = end.dotProduct(arc.arrivalVelocity()) < 0;
        // With the same sense at both ends, the arc passed both apsides if it ends up on the other side of its start.
        boolean passesPeriapsis =
                fallsFirst == fallsLast ? fallsFirst == (end.getNorm() > start.getNorm()) : fallsFirst;
        return arc.revolutions() == 0 && !passesPeriapsis && Math.min(start.getNorm(), end.getNorm()) >= floor;
    }

    /**
     * @param launch the size of the first impulse
     */
    Transfer transfer(double departure, double duration, int family, Excess excess, double launch) {
        double arrival = excess.arrival().getNorm();
        LambertArc.Branch branch = family % 2 == 1 ? LambertArc.Branch.SHORT_PERIOD : LambertArc.Branch.LONG_PERIOD;
        Pole known = pole;
        if (known.time() != departure) {
            known = new Pole(departure, poles.apply(departure));
            pole = known;
        }
        PVCoordinates start = origin(departure);
        Vector3D swept = cross(start.getPosition(), target(departure + duration).getPosition());
        boolean longWay = swept.dotProduct(cross(start.getPosition(), start.getVelocity())) < 0;
        return new Transfer(
                departure,
                duration,
                revolutions(family),
                family == 0 ? LambertArc.Branch.DIRECT : branch,
                excess.departure().getNorm(),
                arrival,
                launch + (leg.matches() ? arrival : 0),
                Math.atan2(
                        excess.departure().dotProduct(known.north()),
                        cross(excess.departure(), known.north()).getNorm()),
                2 * revolutions(family) + (longWay ? 2 : 1));
    }

    /** The size of the first impulse, given the arc before this one if there is any. */
    double launch(@Nullable Excess before, Excess excess) {
        if (leg.launch() == Leg.Launch.PASSING && before != null) {
            return excess.departure().distance(before.arrival());
        }
        return leg.launch() == Leg.Launch.FREE ? 0 : excess.departure().getNorm();
    }

    static int family(LambertArc arc) {
        return 2 * arc.revolutions() - (arc.branch() == LambertArc.Branch.SHORT_PERIOD ? 1 : 0);
    }

    private static int revolutions(int family) {
        return (family + 1) / 2;
    }

    /** Vector3D's own is compensated, and would take as long as Lambert's problem. */
    private static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }
}
