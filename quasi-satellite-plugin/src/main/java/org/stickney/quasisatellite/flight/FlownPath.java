package org.stickney.quasisatellite.flight;

import java.util.DoubleSummaryStatistics;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.quasisatellite.search.Loops;

/** A coast near a moon. Only positions are interpolated, since a kernel's velocities may be rough. */
final class FlownPath extends Loops {
    private static final int STENCIL = 6;
    private static final int SAMPLES_PER_STEP = 16;

    private final double[][] states;
    private final double[][] offsets;

    /**
     * @param states position and velocity about the planet, at each node
     * @param offsets x, y and z from the moon in the axes of its orbit, each at every node
     */
    FlownPath(double[][] states, double[][] offsets, double stepsPerRevolution) {
        super(offsets[0], offsets[1], stepsPerRevolution);
        this.states = states;
        this.offsets = offsets;
    }

    /** Lagrange's polynomial through the nearest nodes. */
    @Override
    public Vector3D at(int node, double fraction) {
        int first = Math.max(0, Math.min(node + 1 - STENCIL / 2, steps() + 1 - STENCIL));
        double place = node - first + fraction;
        double[] sum = new double[3];
        for (int i = 0; i < STENCIL; i++) {
            double weight = 1;
            for (int j = 0; j < STENCIL; j++) {
                weight *= j == i ? 1 : (place - j) / (i - j);
            }
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += weight * offsets[axis][first + i];
            }
        }
        return new Vector3D(sum);
    }

    Vector3D offset(int node) {
        return new Vector3D(offsets[0][node], offsets[1][node], offsets[2][node]);
    }

    PVCoordinates state(int node) {
        double[] state = states[node];
        return new PVCoordinates(
                new Vector3D(state[0], state[1], state[2]), new Vector3D(state[3], state[4], state[5]));
    }

    /** From the moon's centre, between the nodes too. */
    DoubleSummaryStatistics distances() {
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        for (int node = 0; node < steps(); node++) {
            for (int sample = 0; sample < SAMPLES_PER_STEP; sample++) {
                distances.accept(at(node, (double) sample / SAMPLES_PER_STEP).getNorm());
            }
        }
        distances.accept(offset(steps()).getNorm());
        return distances;
    }
}
