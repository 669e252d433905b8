package org.stickney.benchmarks.witness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.time.Dates;

/**
 * A direct coast from a perigee to a periselene, in the gravity of the Earth and the bodies given. It is flown backwards
 * from the Moon, and the excess velocity there is targeted on the perigee's radius, inclination and time.
 *
 * @param perturbers the Moon, and any other body that attracts
 * @param inclination of the parking orbit, to the ICRF equator
 * @param lunarInclination of the lunar orbit, to the Moon's equator
 */
public record LunarTransfer(
        Ephemeris ephemeris,
        List<Body> perturbers,
        Apsides parking,
        double inclination,
        Apsides lunarOrbit,
        double lunarInclination) {
    /** The points of the patched-conic grid, along each of the date and the duration. */
    private static final int GRID = 12;

    /** The longest correction of the excess velocity, in m/s. */
    private static final double LONGEST_STEP = 100;

    /**
     * One coast.
     *
     * @param perigee about the Earth
     * @param periselene about the Moon
     */
    public record Coast(double departure, PVCoordinates perigee, double duration, PVCoordinates periselene) {}

    /** A patched-conic guess. The plane is 1 or -1, for the two of the right inclination that hold the Moon. */
    private record Guess(double departure, double duration, int plane, Vector3D excess, double deltaV) {}

    /** The cheapest coast from the best guess in each plane, passing the Moon on either side. */
    public Optional<Coast> best(Bounds dates, Bounds durations) {
        return Stream.of(1, -1)
                .flatMap(plane -> bestGuess(dates, durations, plane).stream())
                .flatMap(guess -> Stream.of(1, -1).flatMap(side -> target(guess, side).stream()))
                .min(Comparator.comparingDouble(
                        coast -> coast.perigee.getVelocity().getNorm()
                                + coast.periselene.getVelocity().getNorm()));
    }

    private Optional<Guess> bestGuess(Bounds dates, Bounds durations, int plane) {
        List<Guess> guesses = new ArrayList<>();
        for (int i = 0; i <= GRID; i++) {
            for (int j = 0; j <= GRID; j++) {
                guesses.add(guess(
                        dates.min() + (dates.max() - dates.min()) * i / GRID,
                        durations.min() + (durations.max() - durations.min()) * j / GRID,
                        plane));
            }
        }
        return guesses.stream()
                .filter(guess -> Double.isFinite(guess.deltaV))
                .min(Comparator.comparingDouble(Guess::deltaV));
    }

    /** The conic from the perigee that is at the Moon's distance after the duration, by bisection on its anomaly. */
    private Guess guess(double departure, double duration, int plane) {
        PVCoordinates moon = Motion.of(ephemeris, Body.MOON, Body.EARTH).at(departure + duration);
        double mu = parking.mu();
        double low = parking.periapsis();
        double distance = moon.getPosition().getNorm();
        double early = 0.1;
        double late = 2 * Math.PI - 0.1;
        double anomaly = Math.PI;
        double axis = distance;
        for (int i = 0; i < 40; i++) {
            anomaly = (early + late) / 2;
            axis = (distance - low * Math.cos(anomaly)) / (1 - Math.cos(anomaly));
            if ((anomaly - (1 - low / axis) * Math.sin(anomaly)) * Math.sqrt(axis * axis * axis / mu) < duration) {
                early = anomaly;
            } else {
                late = anomaly;
            }
        }
        double perigeeSpeed = Math.sqrt(mu * (2 / low - 1 / axis));
        Vector3D radial = moon.getPosition().normalize();
        Vector3D excess = new Vector3D(
                        Math.sqrt(mu * axis) * (1 - low / axis) * Math.sin(anomaly) / distance,
                        radial,
                        low * perigeeSpeed / distance,
                        normal(radial, Vector3D.PLUS_K, inclination, plane).crossProduct(radial))
                .subtract(moon.getVelocity());
        return new Guess(departure, duration, plane, excess, perigeeSpeed + lunarOrbit.impulseTo(excess.getNorm()));
    }

    /** One of the two unit normals to a unit vector that make an angle with a pole. It is NaN if there is none. */
    private static Vector3D normal(Vector3D held, Vector3D pole, double angle, int side) {
        Vector3D east = pole.crossProduct(held).normalize();
        Vector3D north = held.crossProduct(east);
        double cosine = Math.cos(angle) / north.dotProduct(pole);
        return new Vector3D(cosine, north, side * Math.sqrt(1 - cosine * cosine), east);
    }

    private Optional<Coast> target(Guess guess, int side) {
        double arrival = guess.departure + guess.duration;
        try {
            return Newton.solve(
                            excess -> miss(guess, flyBack(arrival, guess.duration, periselene(arrival, excess, side))),
                            guess.excess,
                            LONGEST_STEP)
                    .map(excess -> flyBack(arrival, guess.duration, periselene(arrival, excess, side)));
        } catch (MathRuntimeException e) {
            // A step of the targeting hit a centre, or asked for an inclination that its asymptote cannot have.
            return Optional.empty();
        }
    }

    /** The errors in the time, and in the two components of the angular momentum across the line of apsides. */
    private Vector3D miss(Guess guess, Coast coast) {
        Vector3D r = coast.perigee.getPosition();
        Vector3D outwards = r.normalize().negate();
        double low = parking.periapsis();
        double speed =
                Math.sqrt(coast.perigee.getVelocity().getNormSq() + 2 * parking.mu() * (1 / low - 1 / r.getNorm()));
        Vector3D normal = normal(outwards, Vector3D.PLUS_K, inclination, guess.plane);
        Vector3D momentum = coast.perigee.getMomentum();
        return new Vector3D(
                coast.duration - guess.duration,
                momentum.dotProduct(normal) - low * speed,
                momentum.dotProduct(normal.crossProduct(outwards)));
    }

    /** The periapsis of the hyperbola that has an incoming excess velocity and the lunar orbit's inclination. */
    private PVCoordinates periselene(double time, Vector3D excess, int side) {
        Vector3D asymptote = excess.normalize();
        Vector3D normal =
                normal(asymptote, ephemeris.pole(Body.MOON, Dates.ofTdbSeconds(time)), lunarInclination, side);
        double radius = lunarOrbit.periapsis();
        double cosine = 1 / (1 + radius * excess.getNormSq() / lunarOrbit.mu());
        Vector3D apse = new Vector3D(cosine, asymptote, Math.sqrt(1 - cosine * cosine), asymptote.crossProduct(normal));
        return new PVCoordinates(
                apse.scalarMultiply(radius),
                normal.crossProduct(apse).scalarMultiply(Math.sqrt(excess.getNormSq() + 2 * lunarOrbit.mu() / radius)));
    }

    private Coast flyBack(double arrival, double duration, PVCoordinates periselene) {
        PVCoordinates end = new PVCoordinates(
                1, periselene, 1, Motion.of(ephemeris, Body.MOON, Body.EARTH).at(arrival));
        Vector3D r = end.getPosition();
        Vector3D v = end.getVelocity();
        List<Motion> motions = perturbers.stream()
                .map(body -> Motion.of(ephemeris, body, Body.EARTH))
                .toList();
        double[] mus = perturbers.stream()
                .mapToDouble(body -> ephemeris.constants(body).mu())
                .toArray();
        ODEStateAndDerivative start = Flight.until(
                (time, y) -> {
                    Vector3D position = new Vector3D(y[0], y[1], y[2]);
                    Vector3D g = pull(parking.mu(), position.negate());
                    for (int i = 0; i < mus.length; i++) {
                        Vector3D body = motions.get(i).at(arrival + time).getPosition();
                        g = g.add(pull(mus[i], body.subtract(position))).subtract(pull(mus[i], body));
                    }
                    return new double[] {y[3], y[4], y[5], g.getX(), g.getY(), g.getZ()};
                },
                new ODEState(0, new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()}),
                -2 * duration,
                // A perigee, but not one of those that passing the Moon makes far from the Earth.
                y -> Math.min(
                        -(y[0] * y[3] + y[1] * y[4] + y[2] * y[5]),
                        r.getNormSq() / 4 - (y[0] * y[0] + y[1] * y[1] + y[2] * y[2])),
                Constants.JULIAN_DAY / 100,
                List.of());
        double[] y = start.getPrimaryState();
        return new Coast(
                arrival + start.getTime(),
                new PVCoordinates(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5])),
                -start.getTime(),
                periselene);
    }

    private static Vector3D pull(double mu, Vector3D towards) {
        return towards.scalarMultiply(mu / (towards.getNormSq() * towards.getNorm()));
    }
}
