package org.stickney.benchmarks.witness;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A change of velocity at an instant. */
public record Impulse(double time, Vector3D deltaV) {
    public static double total(List<Impulse> impulses) {
        return impulses.stream()
                .mapToDouble(impulse -> impulse.deltaV.getNorm())
                .sum();
    }
}
