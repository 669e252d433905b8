package org.stickney.optimizer.ocp;

/** A path that can be sampled at any time, so that any mesh can be laid on it. */
@FunctionalInterface
public interface Curve {
    State at(double time);
}
