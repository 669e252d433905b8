package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Place;

/**
 * One end of a {@link Leg}.
 *
 * @param step that of its target
 * @param sense 1 at the start of the leg, and -1 at its end, which is described as a start in reversed time
 * @param host the attracting body that the target is nearest to
 * @param nested whether the host is a lesser body than the leg's centre
 * @param carrier the motion of the host about the leg's centre
 * @param manoeuvres the steps that serve this end, from the target outwards; none if it must be met unaided
 * @param waypoints the steps with conditions about a lesser host on the way to or from this end
 * @param junction whether another leg meets this one here with an excess velocity: at a flyby, or passing a point
 * @param planet present if the host is a moon whose planet is not the leg's centre
 * @param spiral present if the end is left or reached by a low-thrust spiral
 */
public record LegEnd(
        int step,
        int sense,
        Target target,
        Body host,
        TwoBody field,
        boolean nested,
        Motion carrier,
        Terminal terminal,
        List<Integer> manoeuvres,
        List<Integer> waypoints,
        boolean junction,
        Optional<Planet> planet,
        Optional<EscapeSpiral> spiral) {
    /**
     * The planet between a moon and a leg's centre.
     *
     * @param moon its motion about the planet
     */
    public record Planet(Body body, TwoBody field, Motion moon) {
        /**
         * The spacecraft's state about the planet at the moon, in the end's own sense of time.
         *
         * @param change from the moon's velocity to the transfer's, in that sense
         */
        public Rv crossing(Vector3D change, double time, int sense) {
            Rv carried = moon.at(time).inSense(sense);
            return field.hyperbola(carried, change.add(carried.v()));
        }
    }

    /** The velocity relative to the host, far from it, given the change from the carrier's velocity to the transfer's. */
    public Vector3D excess(Vector3D change, double time) {
        return planet.isEmpty()
                ? change
                : planet.get()
                        .crossing(change, time, sense)
                        .v()
                        .subtract(planet.get().moon().at(time).inSense(sense).v());
    }

    /** The least distance from the host at a flyby. */
    public double lowestPeriapsis(Bodies bodies) {
        double altitude = target.place() instanceof Place.Periapsis at ? at.minAltitude() : 0;
        return Math.max(field.floor(), bodies.constants(host).radius() + altitude);
    }

    /** The greatest that the mission asks; infinite if it asks none. */
    public double highestPeriapsis(Bodies bodies) {
        return target.place() instanceof Place.Periapsis at
                ? bodies.constants(host).radius() + at.maxAltitude()
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the target is a moon that the lower rungs may put anywhere on its orbit. */
    public boolean hasFreePhase() {
        return terminal instanceof PointTerminal point && point.freePhase();
    }
}
