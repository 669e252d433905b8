package org.stickney.optimizer.guess;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Trajectory;

/** The conditions that a mission sets on the way, which the conic search does not see. */
final class Waypoints {
    /** A sketch that misses a row by less than this, about a sixth of a right angle, is within the solver's reach. */
    private static final double NEAR = 0.25;

    private static final Set<OrbitElement> APSIDES = Set.of(
            OrbitElement.PERIAPSIS_ALTITUDE,
            OrbitElement.PERIAPSIS_RADIUS,
            OrbitElement.APOAPSIS_ALTITUDE,
            OrbitElement.APOAPSIS_RADIUS);

    private static final DSFactory VALUES = new DSFactory(0, 0);

    private Waypoints() {}

    /**
     * Whether a target only sets one apsis within a capture or an escape, and so begins no leg of its own.
     *
     * @param from the target at which its leg begins
     */
    static boolean isApsis(Problem problem, int from, int step) {
        if (!(place(problem, step) instanceof Place.OnOrbit orbit)
                || orbit.around().equals(problem.bodies().heaviest(problem.gravity(step)))) {
            return false;
        }
        List<OrbitElement> sizes = orbit.elements().keySet().stream()
                .filter(element -> element.compareTo(OrbitElement.C3) <= 0)
                .toList();
        boolean captures = IntStream.range(step + 1, problem.steps())
                .filter(later -> problem.step(later) instanceof Step.Target target && Leg.locates(target.place()))
                .limit(1)
                .anyMatch(next -> isAround(place(problem, next), orbit.around()));
        return sizes.size() == 1
                && APSIDES.contains(sizes.get(0))
                && captures != isAround(place(problem, from), orbit.around());
    }

    /** The greatest apoapsis that the conditions within a capture or an escape allow. */
    static double apoapsis(Problem problem, Leg.End end) {
        double surface = problem.bodies().constants(end.host().body()).radius();
        return within(problem, end)
                .mapToDouble(orbit -> Math.min(
                        orbit.bounds(OrbitElement.APOAPSIS_RADIUS).max(),
                        surface + orbit.bounds(OrbitElement.APOAPSIS_ALTITUDE).max()))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** The host's field, with its floor at the least periapsis that those conditions allow. */
    static Field field(Problem problem, Leg.End end) {
        Field host = end.host();
        double surface = problem.bodies().constants(host.body()).radius();
        double lowest = within(problem, end)
                .mapToDouble(orbit -> Math.max(
                        orbit.bounds(OrbitElement.PERIAPSIS_RADIUS).min(),
                        surface + orbit.bounds(OrbitElement.PERIAPSIS_ALTITUDE).min()))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return new Field(
                host.conics(),
                host.body(),
                host.mu(),
                Math.max(host.floor(), Math.min(lowest, end.terminal().size())));
    }

    /** The orbits asked for about an end's host, from the far side of its outermost manoeuvre to its target. */
    private static Stream<Place.OnOrbit> within(Problem problem, Leg.End end) {
        int outermost = end.steps().isEmpty()
                ? end.target()
                : end.steps().get(end.steps().size() - 1);
        int outwards = Integer.signum(outermost - end.target());
        return IntStream.rangeClosed(1, Math.abs(outermost - end.target()) + Math.abs(outwards))
                .mapToObj(away -> problem.step(end.target() + outwards * away))
                .flatMap(step -> step instanceof Step.Reach reach
                                && isAround(reach.place(), end.host().body())
                        ? Stream.of((Place.OnOrbit) reach.place())
                        : Stream.empty());
    }

    private static Place place(Problem problem, int step) {
        return ((Step.Target) problem.step(step)).place();
    }

    private static boolean isAround(Place place, Body body) {
        return place instanceof Place.OnOrbit orbit && orbit.around().equals(body);
    }

    /** Whether a sketch comes near all the orbits that are asked for on the way. */
    static boolean areNear(Problem problem, Trajectory sketch) {
        return sketch.all(Piece.Node.class).stream().allMatch(node -> comesNear(problem, node));
    }

    private static boolean comesNear(Problem problem, Piece.Node node) {
        if (!(problem.step(node.step()) instanceof Step.Reach reach && reach.place() instanceof Place.OnOrbit)
                || Leg.of(problem).stream().anyMatch(leg -> leg.to().target() == node.step())
                || problem.constraints(node.step()).isEmpty()) {
            return true;
        }
        Constraints constraints = problem.constraints(node.step()).orElseThrow();
        Rv rv = problem.bodies()
                .about(constraints.centre(), node.after(), node.time())
                .rv();
        DerivativeStructure one = VALUES.constant(1);
        DerivativeStructure[] rows = constraints.evaluate(
                VALUES.constant(node.time()), new FieldVector3D<>(one, rv.r()), new FieldVector3D<>(one, rv.v()));
        return IntStream.range(0, rows.length)
                .allMatch(i -> Math.abs(rows[i].getValue()
                                - constraints.rows().get(i).bounds().clamp(rows[i].getValue()))
                        < NEAR);
    }
}
