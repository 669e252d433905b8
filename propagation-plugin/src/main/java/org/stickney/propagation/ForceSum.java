package org.stickney.propagation;

import java.util.List;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Force;

/** All the forces on an arc but thrust. */
final class ForceSum {
    private final Force[] forces;
    private final Acceleration sum = new Acceleration();

    ForceSum(List<Force> forces) {
        this.forces = forces.toArray(new Force[0]);
    }

    /** The result is the caller's to read and change until the next call. */
    Acceleration evaluate(double t, double[] z, Force.Order order) {
        sum.clear(order);
        for (Force force : forces) {
            force.add(t, z, order, sum);
        }
        return sum;
    }
}
