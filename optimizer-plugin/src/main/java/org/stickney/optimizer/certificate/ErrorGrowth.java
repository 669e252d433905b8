package org.stickney.optimizer.certificate;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How far the errors of its arcs take an open-loop flight from the solution. Each arc adds its own error, and the
 * linearised flow carries the sum on: {@code d(k+1) = Phi(k) (d(k) + e(k))}, with Phi the arc's state transition
 * matrix. The product is a finite difference about the solution's own arc, so it stays linear however large it grows.
 */
final class ErrorGrowth {
    /** The relative size of a finite difference: far above the integrator's noise, and linear even through a flyby. */
    private static final double DIFFERENCE = 1e-7;

    /** Measuring the growth takes another flight, which a miss under this part of the errors' plain sum is spared. */
    private static final double SAFE = 0.1;

    private final Trajectory trajectory;
    private final double mostDefect;
    /** The errors of the arcs before {@code summedTo}, with no amplification. */
    private double sum;

    private int summedTo;
    /** What the flow has made of the errors of the arcs before {@code carriedTo}. */
    private Deviation deviation = Deviation.ZERO;

    private int carriedTo;

    /**
     * @param first the index in the chain of the link at whose start the flight is at the solution's state
     * @param mostDefect the most that is allowed for the defect of one arc
     */
    ErrorGrowth(Trajectory trajectory, int first, double mostDefect) {
        this.trajectory = trajectory;
        this.mostDefect = mostDefect;
        summedTo = first;
        carriedTo = first;
    }

    /** The relative error that a miss at the end of an arc is held to. Indices in the chain must not go back. */
    double allowance(int index, double miss) {
        for (; summedTo <= index; summedTo++) {
            sum += trajectory.chain().get(summedTo) instanceof Link.Segment ? error(summedTo) : 0;
        }
        if (miss <= SAFE * sum) {
            return sum;
        }
        for (; carriedTo <= index; carriedTo++) {
            // An open-loop impulse and a change of centre both leave a deviation as it is.
            if (trajectory.chain().get(carriedTo) instanceof Link.Segment segment) {
                carry(carriedTo, segment);
            }
        }
        return sum + deviation.size(trajectory.scales().largest(index));
    }

    private double error(int index) {
        return ArcError.of(trajectory, index).allowed(mostDefect);
    }

    private void carry(int index, Link.Segment segment) {
        State start = segment.start().state();
        Scale scale = trajectory.scales().before(index);
        Deviation atStart = deviation.plus(worstUnitError(segment, scale).times(error(index)));
        double shrink = DIFFERENCE / atStart.size(trajectory.scales().smallest(index));
        State end = new OpenLoop(trajectory).fly(index, atStart.times(shrink).addedTo(start));
        deviation = Deviation.of(end, trajectory.flight(segment).end()).times(1 / shrink);
    }

    /**
     * An error along the velocity changes the period, and so grows the most on an orbit; one along the deviation so far
     * feeds whatever else grows. The sign is the one that adds to the deviation's change of energy, so that the errors
     * of different arcs do not cancel.
     */
    private Deviation worstUnitError(Link.Segment segment, Scale scale) {
        State state = segment.start().state();
        Vector3D velocity = state.velocity();
        Vector3D along = velocity.getNorm() > 0 ? velocity.normalize() : Vector3D.PLUS_I;
        Vector3D gravity = trajectory.setting().dynamics(segment).acceleration(state);
        double energy = velocity.dotProduct(deviation.velocity()) - gravity.dotProduct(deviation.position());
        Deviation ofSpeed = new Deviation(Vector3D.ZERO, along.scalarMultiply(Math.copySign(scale.speed(), energy)));
        double size = deviation.size(scale);
        return size > 0 ? ofSpeed.plus(deviation.times(1 / size)) : ofSpeed;
    }
}
