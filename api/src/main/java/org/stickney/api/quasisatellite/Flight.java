package org.stickney.api.quasisatellite;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * A coast near a moon, in SI units.
 *
 * @param states about the planet in ICRF axes, at equal steps from the overflight to the end
 * @param offsets from the moon at the same instants: X away from the planet, Z along the moon's orbital momentum
 * @param passes the later passes over the overflight's longitude
 * @param leastDistance from the moon's centre, as is the greatest
 * @param holds whether it keeps rounding the moon to the end, clear of its surface
 */
public record Flight(
        List<TimeStampedPVCoordinates> states,
        List<Vector3D> offsets,
        List<Pass> passes,
        double leastDistance,
        double greatestDistance,
        boolean holds) {
    public Flight {
        states = List.copyOf(states);
        offsets = List.copyOf(offsets);
        passes = List.copyOf(passes);
    }

    /** The greatest miss of a pass; zero if there is none. */
    public double deviation() {
        return passes.stream().mapToDouble(Pass::miss).max().orElse(0);
    }

    /**
     * One return to the longitude of the overflight.
     *
     * @param elapsed since the overflight
     * @param distance from the moon's centre
     * @param miss the distance from the point of the overflight, in the axes of the offsets
     */
    public record Pass(double elapsed, double distance, double miss) {}
}
