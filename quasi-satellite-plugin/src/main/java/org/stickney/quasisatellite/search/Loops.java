package org.stickney.quasisatellite.search;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A path about a moon in axes that turn with its orbit, known at equal steps and interpolated between them. */
public abstract class Loops {
    private static final int SECANT_STEPS = 4;

    private final double[] x;
    private final double[] y;
    private final double stepsPerRevolution;

    protected Loops(double[] x, double[] y, double stepsPerRevolution) {
        this.x = x;
        this.y = y;
        this.stepsPerRevolution = stepsPerRevolution;
    }

    /** The position a fraction of a step after a node. */
    public abstract Vector3D at(int node, double fraction);

    public final int steps() {
        return x.length - 1;
    }

    /** The clockwise crossings of the half-plane at an angle from the X axis, after the first step. */
    public final List<Crossing> crossings(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        List<Crossing> found = new ArrayList<>();
        for (int node = 1; node < steps(); node++) {
            double before = y[node] * cos - x[node] * sin;
            double after = y[node + 1] * cos - x[node + 1] * sin;
            if (before > 0 && after <= 0) {
                Crossing crossing = locate(node, cos, sin, before, after);
                if (crossing.position().getX() * cos + crossing.position().getY() * sin > 0) {
                    found.add(crossing);
                }
            }
        }
        return found;
    }

    /** The share of the path that is flown before two revolutions of the moon go by with no crossing. */
    public final double shareHeld(List<Crossing> crossings) {
        double last = 0;
        for (Crossing crossing : crossings) {
            if (crossing.step() - last > 2 * stepsPerRevolution) {
                break;
            }
            last = crossing.step();
        }
        return steps() - last > 2 * stepsPerRevolution ? last / steps() : 1;
    }

    private Crossing locate(int node, double cos, double sin, double before, double after) {
        double older = 0;
        double olderSide = before;
        double fraction = before / (before - after);
        Vector3D position = at(node, fraction);
        for (int i = 0; i < SECANT_STEPS; i++) {
            double side = position.getY() * cos - position.getX() * sin;
            if (side == olderSide) {
                break;
            }
            double next = Math.max(0, Math.min(1, fraction - side * (fraction - older) / (side - olderSide)));
            older = fraction;
            olderSide = side;
            fraction = next;
            position = at(node, fraction);
        }
        return new Crossing(node + fraction, position);
    }

    /** The step is counted from the start, and has a fraction. */
    public record Crossing(double step, Vector3D position) {}
}
