package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.conditions.ClassicalOrbits;

/**
 * Limits on the orbits that meet a target, about the one body that attracts. They may be wider than the truth, and are
 * never narrower.
 *
 * @param energy per unit mass
 * @param momentum the size of the angular momentum, per unit mass
 * @param distance from the body
 */
record Orbits(Bounds energy, Bounds momentum, Bounds distance) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Orbits ANY = new Orbits(Bounds.FREE, Bounds.atLeast(0), Bounds.atLeast(0));

    /** A body's orbit is looked at so many times, and its limits are widened by their spread and by this share. */
    private static final int LOOKS = 64;

    private static final double WIDENING = 0.01;

    static Orbits at(Problem problem, int step, Body centre) {
        Place place = ((Step.Target) problem.step(step)).place();
        double mu = problem.bodies().mu(centre);
        if (place instanceof Place.AtState at && at.around().equals(centre)) {
            double distance = at.position().getNorm();
            return at.velocity()
                    .map(velocity -> of(mu, at.position(), velocity))
                    .orElse(new Orbits(ANY.energy, ANY.momentum, Bounds.exactly(distance)));
        }
        if (place instanceof Place.OnOrbit on && on.around().equals(centre)) {
            return of(
                    ClassicalOrbits.of(on, mu),
                    mu,
                    problem.bodies().constants(centre).radius());
        }
        if (place instanceof Place.AtBody at
                && problem.bodies().constants(at.body()).primary().equals(Optional.of(centre))
                && problem.mission().settings(at.body()).states().isEmpty()
                && problem.mission().settings(at.body()).tle().isEmpty()) {
            Orbits body = ofBody(problem, step, at.body(), centre);
            return at.match() == Place.Match.STATE ? body : new Orbits(ANY.energy, ANY.momentum, body.distance);
        }
        return ANY;
    }

    private static Orbits of(double mu, Vector3D position, Vector3D velocity) {
        double distance = position.getNorm();
        return distance > 0
                ? new Orbits(
                        Bounds.exactly(velocity.getNormSq() / 2 - mu / distance),
                        Bounds.exactly(position.crossProduct(velocity).getNorm()),
                        Bounds.exactly(distance))
                : ANY;
    }

    private static Orbits of(Place.OnOrbit on, double mu, double radius) {
        Bounds circle = radii(on, OrbitElement.RADIUS, OrbitElement.ALTITUDE, radius);
        Bounds low = meet(circle, radii(on, OrbitElement.PERIAPSIS_RADIUS, OrbitElement.PERIAPSIS_ALTITUDE, radius));
        Bounds high = meet(circle, radii(on, OrbitElement.APOAPSIS_RADIUS, OrbitElement.APOAPSIS_ALTITUDE, radius));
        Bounds axis = on.bounds(OrbitElement.SEMI_MAJOR_AXIS);
        if (axis.min() > 0) {
            double e = Math.min(1, on.bounds(OrbitElement.ECCENTRICITY).max());
            low = meet(low, between(axis.min() * (1 - e), axis.max()));
            high = meet(high, between(axis.min(), axis.max() * (1 + e)));
        }
        low = meet(low, Bounds.atMost(high.max()));
        high = meet(high, Bounds.atLeast(low.min()));
        boolean closed = high.hasMax();
        Bounds energy = between(-mu / (low.min() + high.min()), closed ? -mu / (low.max() + high.max()) : INFINITY);
        Bounds c3 = on.bounds(OrbitElement.C3);
        energy = meet(energy, between(c3.min() / 2, c3.max() / 2));
        if (axis.min() > 0 && axis.hasMax()) {
            energy = meet(energy, between(-mu / (2 * axis.min()), -mu / (2 * axis.max())));
        }
        return new Orbits(
                energy,
                between(momentum(mu, low.min(), high.min()), closed ? momentum(mu, low.max(), high.max()) : INFINITY),
                between(low.min(), high.max()));
    }

    private static Bounds radii(Place.OnOrbit on, OrbitElement radius, OrbitElement altitude, double surface) {
        Bounds height = on.bounds(altitude);
        return meet(
                Bounds.atLeast(0), meet(on.bounds(radius), between(height.min() + surface, height.max() + surface)));
    }

    private static double momentum(double mu, double periapsis, double apoapsis) {
        return Math.sqrt(2 * mu / (1 / periapsis + 1 / apoapsis));
    }

    private static Orbits ofBody(Problem problem, int step, Body body, Body centre) {
        Bounds dates = problem.schedule().window(step, problem.schedule().blank());
        double first = dates.hasMin() ? dates.min() : dates.clamp(0);
        double last = dates.hasMax() ? dates.max() : first;
        double mu = problem.bodies().mu(centre);
        List<Orbits> seen = IntStream.rangeClosed(0, LOOKS)
                .mapToObj(i -> problem.bodies().state(body, centre, Math.min(last, first + (last - first) * i / LOOKS)))
                .map(state -> of(mu, state.r(), state.v()))
                .toList();
        Bounds energy = widened(seen, Orbits::energy);
        Bounds momentum = meet(ANY.momentum, widened(seen, Orbits::momentum));
        double fastest = Reach.fastest(mu, energy.max(), momentum.min());
        return new Orbits(
                energy, momentum, between(momentum.min() / fastest, Reach.farthest(mu, energy.max(), momentum.min())));
    }

    private static Bounds widened(List<Orbits> seen, Function<Orbits, Bounds> quantity) {
        double min = seen.stream().map(quantity).mapToDouble(Bounds::min).min().orElseThrow();
        double max = seen.stream().map(quantity).mapToDouble(Bounds::max).max().orElseThrow();
        double margin = max - min + WIDENING * Math.abs(max);
        return between(min - margin, max + margin);
    }

    private static Bounds meet(Bounds one, Bounds other) {
        return between(Math.max(one.min(), other.min()), Math.min(one.max(), other.max()));
    }

    /** Rounding may cross the ends of a single value. */
    private static Bounds between(double one, double other) {
        return new Bounds(Math.min(one, other), Math.max(one, other));
    }

    /** How far apart two ranges are; not positive if they overlap. */
    static double gap(Bounds one, Bounds other) {
        return Math.max(one.min() - other.max(), other.min() - one.max());
    }
}
