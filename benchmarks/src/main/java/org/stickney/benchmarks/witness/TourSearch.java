package org.stickney.benchmarks.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.mission.Bounds;

/**
 * A seeded search of the MGA-1DSM model for the least delta-v, from a parking orbit to a capture orbit.
 *
 * <p>The variables are the launch date and excess speed, and then four for each leg: its duration, the share of it
 * before the manoeuvre, and two for the direction of the excess velocity that starts it. At launch those are an azimuth
 * and an elevation from the planet's velocity. At a flyby they are the share of the greatest turn, and the B-plane angle.
 *
 * @param planets the launch planet, those flown by, and the last
 * @param durations of each leg
 */
public record TourSearch(
        Conics conics,
        double mu,
        List<Planet> planets,
        Apsides parking,
        Apsides capture,
        Bounds dates,
        List<Bounds> durations) {
    /** Patched conics are poor for an encounter slower than this, in m/s. */
    private static final double SLOWEST = 2000;

    private static final Bounds LAUNCH_EXCESS = new Bounds(SLOWEST, 10_000);

    /** Keeps a manoeuvre clear of the planets' spheres of influence. */
    private static final Bounds MANOEUVRE_SHARE = new Bounds(0.1, 0.9);

    /** More than a turn, so that no direction lies only on a bound. */
    private static final Bounds ANGLE = new Bounds(-1.5 * Math.PI, 1.5 * Math.PI);

    /** A Lambert arc may make a revolution for each such time, which is a little under Venus's period. */
    private static final double SHORTEST_PERIOD = 200 * Constants.JULIAN_DAY;

    private static final int PER_LEG = 4;
    private static final int BALLISTIC_RUNS = 8;
    private static final int FULL_RUNS = 3;

    /**
     * A planet of a tour.
     *
     * @param closest the least periapsis radius of a flyby
     */
    public record Planet(Motion motion, double mu, double closest) {
        double greatestTurn(double excessSpeed) {
            return 2 * Math.asin(1 / (1 + closest * excessSpeed * excessSpeed / mu));
        }
    }

    /** Starts both from near-ballistic tours, which are cheap to find, and from the whole box. */
    public Optional<Tour> best(long seed) {
        List<Bounds> box = new ArrayList<>(List.of(dates, LAUNCH_EXCESS));
        for (int leg = 0; leg < durations.size(); leg++) {
            box.addAll(List.of(durations.get(leg), MANOEUVRE_SHARE));
            box.addAll(leg == 0 ? List.of(ANGLE, new Bounds(-1.2, 1.2)) : List.of(new Bounds(0, 1), ANGLE));
        }
        Minimizer full = new Minimizer(x -> fly(x).map(TourSearch::cost).orElse(Minimizer.INFEASIBLE), box, seed);
        List<Bounds> times = new ArrayList<>(List.of(dates));
        times.addAll(durations);
        Minimizer ballistic = new Minimizer(t -> ballistic(t, new double[box.size()]), times, seed);

        int legs = durations.size();
        List<Minimizer.Point> starts = new ArrayList<>();
        for (int run = 0; run < BALLISTIC_RUNS; run++) {
            double[] x = new double[box.size()];
            ballistic(ballistic.evolve(30, 20 * legs).x, x);
            starts.add(full.at(x));
        }
        for (int run = 0; run < FULL_RUNS; run++) {
            starts.add(full.evolve(40, 300));
        }
        Minimizer.Point best = starts.stream()
                .sorted(Minimizer.Point.BY_COST)
                .limit(4)
                .map(start -> full.refine(start, 0.005, 1200 * legs))
                .min(Minimizer.Point.BY_COST)
                .orElseThrow();
        return fly(full.refine(best, 0.002, 5000 * legs).x).filter(tour -> cost(tour) == tour.deltaV());
    }

    /** The delta-v, and a penalty on each encounter that is too slow. */
    private static double cost(Tour tour) {
        double cost = tour.deltaV();
        for (Tour.Leg leg : tour.legs()) {
            cost += 10 * Math.max(0, SLOWEST - leg.arrivalExcess().getNorm());
        }
        return cost;
    }

    private Optional<Tour> fly(double[] x) {
        List<Tour.Leg> legs = new ArrayList<>();
        double time = x[0];
        double deltaV = parking.impulseTo(x[1]);
        PVCoordinates planet = planets.get(0).motion.at(time);
        Vector3D excess = Vector3D.ZERO;
        for (int leg = 0; leg < durations.size(); leg++) {
            int k = 2 + PER_LEG * leg;
            Vector3D leaving = leg == 0
                    ? Axes.along(planet.getVelocity(), planet).vector(new Vector3D(x[k + 2], x[k + 3]), x[1])
                    : turned(excess, planet, x[k + 2] * planets.get(leg).greatestTurn(excess.getNorm()), x[k + 3]);
            double before = x[k] * x[k + 1];
            PVCoordinates coasted = conics.kepler(
                    mu,
                    new PVCoordinates(planet.getPosition(), planet.getVelocity().add(leaving)),
                    before);
            planet = planets.get(leg + 1).motion.at(time + x[k]);
            Vector3D manoeuvre = Vector3D.POSITIVE_INFINITY;
            for (LambertArc arc : arcs(coasted, planet, x[k] - before)) {
                Vector3D change = arc.departureVelocity().subtract(coasted.getVelocity());
                if (change.getNormSq() < manoeuvre.getNormSq()) {
                    manoeuvre = change;
                    excess = arc.arrivalVelocity().subtract(planet.getVelocity());
                }
            }
            if (manoeuvre.isInfinite()) {
                return Optional.empty();
            }
            legs.add(new Tour.Leg(time, leaving, new Impulse(time + before, manoeuvre), time + x[k], excess));
            deltaV += manoeuvre.getNorm();
            time += x[k];
        }
        return Optional.of(new Tour(legs, deltaV + capture.impulseTo(excess.getNorm())));
    }

    /**
     * The cost of Lambert arcs from planet to planet, with what a flyby cannot give charged as an impulse. The times are
     * the launch date and the durations, and the nearest point of the full model is written to {@code x}.
     */
    private double ballistic(double[] times, double[] x) {
        double time = times[0];
        double cost = 0;
        PVCoordinates planet = planets.get(0).motion.at(time);
        Vector3D excess = Vector3D.ZERO;
        x[0] = time;
        for (int leg = 0; leg < durations.size(); leg++) {
            time += times[leg + 1];
            PVCoordinates next = planets.get(leg + 1).motion.at(time);
            Vector3D leaving = Vector3D.ZERO;
            Vector3D arriving = Vector3D.ZERO;
            double least = Minimizer.INFEASIBLE;
            for (LambertArc arc : arcs(planet, next, times[leg + 1])) {
                Vector3D out = arc.departureVelocity().subtract(planet.getVelocity());
                // A return to the same planet can be flown on the planet's own orbit, which is no flyby.
                if (out.getNorm() < SLOWEST) {
                    continue;
                }
                double price = leg == 0 ? parking.impulseTo(out.getNorm()) : shortfall(planets.get(leg), excess, out);
                if (price < least) {
                    least = price;
                    leaving = out;
                    arriving = arc.arrivalVelocity().subtract(next.getVelocity());
                }
            }
            if (least == Minimizer.INFEASIBLE) {
                return least;
            }
            int k = 2 + PER_LEG * leg;
            x[k] = times[leg + 1];
            x[k + 1] = MANOEUVRE_SHARE.min();
            Vector3D local =
                    Axes.along(leg == 0 ? planet.getVelocity() : excess, planet).components(leaving);
            if (leg == 0) {
                x[1] = leaving.getNorm();
                x[k + 2] = local.getAlpha();
                x[k + 3] = local.getDelta();
            } else {
                x[k + 2] = Vector3D.angle(excess, leaving) / planets.get(leg).greatestTurn(excess.getNorm());
                x[k + 3] = Math.atan2(local.getZ(), local.getY());
            }
            cost += least;
            planet = next;
            excess = arriving;
        }
        return cost + capture.impulseTo(excess.getNorm());
    }

    /** The distance from an outgoing excess velocity to the nearest that an unpowered flyby gives. */
    private static double shortfall(Planet planet, Vector3D in, Vector3D out) {
        double lacking = Math.max(0, Vector3D.angle(in, out) - planet.greatestTurn(in.getNorm()));
        return Math.hypot(out.getNorm() * Math.cos(lacking) - in.getNorm(), out.getNorm() * Math.sin(lacking));
    }

    private List<LambertArc> arcs(PVCoordinates from, PVCoordinates to, double duration) {
        return conics.lambert(mu, from.getPosition(), to.getPosition(), duration, to.getMomentum(), (int)
                (duration / SHORTEST_PERIOD));
    }

    private static Vector3D turned(Vector3D excess, PVCoordinates planet, double turn, double bPlaneAngle) {
        double sine = Math.sin(turn);
        return Axes.along(excess, planet)
                .vector(
                        new Vector3D(Math.cos(turn), sine * Math.cos(bPlaneAngle), sine * Math.sin(bPlaneAngle)),
                        excess.getNorm());
    }

    /** Axes with X along a direction, and Y in the plane of a planet's orbit. */
    private record Axes(Vector3D x, Vector3D y, Vector3D z) {
        static Axes along(Vector3D direction, PVCoordinates planet) {
            Vector3D x = direction.normalize();
            Vector3D y = planet.getMomentum().crossProduct(x).normalize();
            return new Axes(x, y, x.crossProduct(y));
        }

        Vector3D vector(Vector3D unit, double length) {
            return new Vector3D(length * unit.getX(), x, length * unit.getY(), y, length * unit.getZ(), z);
        }

        Vector3D components(Vector3D vector) {
            return new Vector3D(vector.dotProduct(x), vector.dotProduct(y), vector.dotProduct(z));
        }
    }
}
