package org.stickney.optimizer.ocp;

import java.util.Optional;

/**
 * Estimates for an escape from a lesser body, or a capture by it, whose burn would last several revolutions.
 *
 * @param c3 the greatest that the target allows
 * @param mass an estimate of it when the engine starts
 */
public record EscapeSpiral(double mu, Problem.Performance engine, double c3, double mass) {
    /** A burn of more revolutions than this cannot be started from an impulse. */
    private static final double LONGEST_BURN = 3;

    /** Empty if the burn is short, or the target is so high that the body hardly matters. */
    static Optional<EscapeSpiral> of(TwoBody host, Terminal terminal, Problem.Performance engine, double mass) {
        double size = terminal.size();
        double burn = (Math.sqrt(2) - 1) * host.circularSpeed(size) * mass / engine.thrust();
        return Optional.of(new EscapeSpiral(host.mu(), engine, terminal.c3().max(), mass))
                .filter(spiral -> engine.thrust() > 0
                        && burn > LONGEST_BURN * host.period(size)
                        && spiral.c3 < spiral.speed() * spiral.speed());
    }

    /** The circular speed where the thrust equals gravity. It is the scale of all that happens near escape. */
    private double speed() {
        return Math.pow(mu * engine.thrust() / mass, 0.25);
    }

    /** A tangential escape from a circle takes its speed, less about 0.8 of {@link #speed}. */
    public double deltaV(double excess) {
        return Math.max(0, Math.sqrt(Math.max(0, -c3)) - 0.8 * speed()) + Math.hypot(excess, speed()) - speed();
    }

    /** About how many revolutions it makes. From a circle, that is the gravity over 8 pi times the thrust. */
    public int turns() {
        return (int) (Math.pow(Math.min(0, c3), 2) / Math.pow(speed(), 4) / (8 * Math.PI));
    }

    /** About how long the bound part takes. */
    public double duration() {
        return engine.duration(mass, deltaV(0));
    }
}
