package org.stickney.api.thruster;

import java.util.OptionalDouble;

/** An engine at full throttle. It is thread-safe, and twice differentiable in time and place. */
public interface Thruster {
    /**
     * Overwrites the thrust (N) and the mass flow (kg/s, positive), and their derivatives, without allocating.
     *
     * @param fromSun the spacecraft's position relative to the Sun, in m
     */
    void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow);

    /** Whether thrust and mass flow are the same at all times and places, so that no Sun is needed. */
    boolean isConstant();

    /** Thrust over mass flow, if that never changes. Impulses and the delta-v objective need it. */
    OptionalDouble exhaustVelocity();
}
