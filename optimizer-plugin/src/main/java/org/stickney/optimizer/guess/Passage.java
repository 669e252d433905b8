package org.stickney.optimizer.guess;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

/**
 * A flyby in patched conics: two hyperbolas with one periapsis, which together turn one excess velocity into another.
 *
 * @param unturned the velocity that is still missing because the periapsis may be no lower
 */
record Passage(Field field, Rv before, Rv after, double unturned) {
    static Passage of(Problem problem, Leg.End end, Crossing in, Crossing out, double time) {
        Field field = end.host();
        Vector3D arriving = in.excess().negate();
        Vector3D leaving = out.excess();
        double turn = Vector3D.angle(arriving, leaving);
        double radius = problem.bodies().constants(field.body()).radius();
        double lowest =
                Math.max(field.floor(), radius + end.flyby().orElseThrow().minAltitude());
        double missing = turn - halfTurn(field, arriving, lowest) - halfTurn(field, leaving, lowest);
        double low = lowest;
        double high = missing > 0
                ? low
                : Math.max(low, 0.5 * problem.bodies().influence(field.body(), problem.gravity(end.target()), time));
        while (high > (1 + 1e-4) * low) {
            double middle = Math.sqrt(low * high);
            if (halfTurn(field, arriving, middle) + halfTurn(field, leaving, middle) > turn) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Vector3D normal = arriving.crossProduct(leaving).normalize();
        Vector3D ahead = arriving.normalize();
        double first = halfTurn(field, arriving, low) + Math.max(0, missing) / 2;
        Vector3D level = new Vector3D(Math.cos(first), ahead, Math.sin(first), normal.crossProduct(ahead));
        Vector3D periapsis = level.crossProduct(normal).scalarMultiply(low);
        double well = 2 * field.mu() / low;
        return new Passage(
                field,
                new Rv(periapsis, level.scalarMultiply(Math.sqrt(arriving.getNormSq() + well))),
                new Rv(periapsis, level.scalarMultiply(Math.sqrt(leaving.getNormSq() + well))),
                Math.max(0, missing) * leaving.getNorm());
    }

    private static double halfTurn(Field field, Vector3D excess, double periapsis) {
        return Math.asin(1 / (1 + periapsis * excess.getNormSq() / field.mu()));
    }

    Vector3D impulse() {
        return after.v().subtract(before.v());
    }

    /** The second half as an escape (1), or the first as a capture (-1). */
    Escape way(int sense) {
        Rv outwards = sense > 0 ? after : new Rv(before.r(), before.v().negate());
        return new Escape(Terminal.Pick.of(before), List.of(new Link(0, field.conic(outwards, 0))), 0);
    }
}
