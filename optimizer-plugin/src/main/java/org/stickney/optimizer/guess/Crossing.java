package org.stickney.optimizer.guess;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

/**
 * How a transfer leaves a lesser body, or in reversed time, arrives at one.
 *
 * @param excess the velocity relative to that body, far from it, outwards
 * @param aboutPlanet where the body is a moon, the spacecraft's true state about its planet there
 */
record Crossing(Vector3D excess, Rv aboutPlanet) {
    /** From the change between the body's velocity and the transfer's, outwards, about the leg's centre. */
    static Crossing of(Problem problem, Leg.End end, Vector3D change, double time, int sense) {
        if (end.via().isEmpty()) {
            return new Crossing(change, Rv.ZERO);
        }
        Rv moon = problem.bodies().state(end.host().body(), end.via().get().body(), time);
        Vector3D carried = moon.v().scalarMultiply(sense);
        Vector3D velocity = Escape.leaving(end.via().get(), new Rv(moon.r(), carried), change.add(carried))
                .v();
        return new Crossing(velocity.subtract(carried), new Rv(moon.r(), velocity.scalarMultiply(sense)));
    }
}
