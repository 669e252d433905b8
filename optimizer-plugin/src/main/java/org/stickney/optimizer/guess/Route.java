package org.stickney.optimizer.guess;

import java.util.List;
import org.stickney.optimizer.ocp.Rv;

/**
 * One leg on conic arcs about its centre, with any lesser bodies as points.
 *
 * @param times of the boundaries chosen so far, on this leg and those before it
 * @param origin the motion before the first link
 * @param links at least two; the first leaves and the last arrives
 * @param out how it leaves the host at its start
 * @param in how it meets the host at its end
 * @param cost the delta-v with penalties; or for least time, the duration as a speed
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Route(
        Leg leg,
        Shape shape,
        double[] times,
        Motion origin,
        List<Link> links,
        Crossing out,
        Crossing in,
        double deltaV,
        double cost) {
    Link leaving() {
        return links.get(0);
    }

    Link arriving() {
        return links.get(links.size() - 1);
    }

    /** The state at the leg's last target, about the leg's centre. */
    Rv end() {
        return arriving().after().at(times[leg.to().target()]);
    }

    /** The revolutions of a spiral; else 0. */
    int turns() {
        return leaving().after() instanceof Thrusting spiral ? (int) spiral.turns() : 0;
    }
}
