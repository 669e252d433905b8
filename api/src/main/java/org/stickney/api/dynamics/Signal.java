package org.stickney.api.dynamics;

/** A continuous function along an arc, whose changes of sign are sought. */
@FunctionalInterface
public interface Signal {
    /** The value at a point laid out as in {@link Flow}. The array is only lent: neither keep nor change it. */
    double value(double t, double[] z);
}
