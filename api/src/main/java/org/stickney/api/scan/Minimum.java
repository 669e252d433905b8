package org.stickney.api.scan;

import java.util.List;
import org.stickney.api.mission.Bounds;

/**
 * A local minimum of the whole mission's delta-v over its dates.
 *
 * @param activeBounds those that hold it back; empty for an interior minimum
 * @param curvatures the eigenvalues of the Hessian, reduced to the dates that the active bounds leave free, the least
 *     first, in m/s per s squared
 * @param window the first leg's departures about this one at which, with the other dates chosen again, the delta-v
 *     stays within the scan's loss
 */
public record Minimum(
        List<Transfer> legs,
        List<ActiveBound> activeBounds,
        SecondOrder secondOrder,
        List<Double> curvatures,
        Bounds window) {

    public Minimum {
        legs = List.copyOf(legs);
        activeBounds = List.copyOf(activeBounds);
        curvatures = List.copyOf(curvatures);
    }

    public double deltaV() {
        return legs.stream().mapToDouble(Transfer::deltaV).sum();
    }

    /**
     * A bound that a minimum lies on.
     *
     * @param path by the keys of the mission file: {@code timeline.5.stay.duration.min}
     * @param price the delta-v saved by easing it, in m/s per s
     */
    public record ActiveBound(String path, double price) {}

    /** The verdict of the second-order check. */
    public enum SecondOrder {
        /** Every curvature is positive. */
        STRICT,
        /** The least curvature is zero to within rounding. */
        FLAT,
        /** The cheapest point found, but not a stationary one: it lies against an edge of its family of arcs. */
        UNCONFIRMED
    }
}
