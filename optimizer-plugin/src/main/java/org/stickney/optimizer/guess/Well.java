package org.stickney.optimizer.guess;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/**
 * An escape from a lesser body, or a capture by it, on an engine too weak to stand for an impulse. It is sketched as
 * an {@link Unwinding}, in reversed time for a capture.
 *
 * @param sense 1 for an escape and -1 for a capture
 * @param c3 the greatest that the target allows
 * @param mass an estimate of it when the engine starts
 */
record Well(Leg.End end, int sense, Problem.Performance engine, double c3, double mass) {
    /** An engine is weak here if it gives less than this share of the gravity at the target. */
    private static final double WEAK = 0.02;

    /** The cost of a radian between the planes of the spiral and of the body's orbit, as a share of the excess. */
    private static final double TILT = 0.05;

    /** A heading that misses by more is mended by changing the thrust, within a range and in some trials. */
    private static final double NEAR = 0.3;

    private static final double WIDEST_RANGE = 0.4;
    private static final int TRIALS = 24;

    /**
     * Empty unless one weak engine serves the end, and the target is deep enough in the well for it to matter.
     *
     * @param spent the delta-v that the leg needs before this end
     */
    static Optional<Well> at(Problem problem, Leg.End end, int sense, Engines engines, double spent) {
        if (!end.nested() || end.via().isPresent() || end.steps().size() != 1) {
            return Optional.empty();
        }
        int step = end.steps().get(0);
        double size = end.terminal().size();
        double acceleration = engines.acceleration(step);
        if (!(acceleration > 0 && acceleration < WEAK * end.host().mu() / (size * size))) {
            return Optional.empty();
        }
        double time = Leg.typicalTime(problem);
        Rv planet = problem.bodies().state(end.host().body(), problem.bodies().heaviest(problem.gravity(step)), time);
        Problem.Performance engine =
                problem.performance(step, State.of(problem.bodies().heaviest(problem.gravity(step)), planet), time);
        double mass =
                engines.mass(step) * Math.exp(engines.isWeak(step) ? -spent * engine.massFlow() / engine.thrust() : 0);
        return Optional.of(new Well(
                        end,
                        sense,
                        engine,
                        end.terminal().energies(end.host().mu(), time).max().orElse(Double.NaN),
                        mass))
                .filter(well -> well.c3 < well.speed() * well.speed());
    }

    /** The circular speed where the thrust equals gravity. It is the scale of all that happens near escape. */
    private double speed() {
        return Math.pow(end.host().mu() * engine.thrust() / mass, 0.25);
    }

    /** An estimate. Escape from a circle takes its speed, less 0.8 of {@link #speed}. */
    double deltaV(double excess) {
        return Math.max(0, Math.sqrt(Math.max(0, -c3)) - 0.8 * speed()) + Math.hypot(excess, speed()) - speed();
    }

    /** About how many revolutions it makes. From a circle, that is the gravity over 8 pi times the thrust. */
    int turns() {
        return (int) (Math.pow(Math.min(0, c3), 2) / Math.pow(speed(), 4) / (8 * Math.PI));
    }

    /** About how long the bound part takes. */
    double duration() {
        return -mass * Math.expm1(-deltaV(0) * engine.massFlow() / engine.thrust()) / engine.massFlow();
    }

    /**
     * The spiral whose heading is nearest to an excess velocity.
     *
     * @param delay from the target to the start of the thrust
     * @param inOrbit the mass at the target
     * @param north the pole of the body's own orbit, which decides between planes that are otherwise as good
     */
    Escape escape(Vector3D excess, double time, double delay, double inOrbit, Vector3D north, Runnable checkpoint) {
        Function<Draw, Rv> outwards = draw -> {
            Rv state = end.terminal().draw(draw, time).state();
            return new Rv(state.r(), state.v().scalarMultiply(sense));
        };
        BiFunction<Rv, Double, Unwinding> flight = (state, factor) -> new Unwinding(
                end.host(),
                end.host().conic(state, 0).at(delay),
                delay,
                factor * engine.thrust() / inOrbit,
                factor * sense * engine.massFlow() / inOrbit,
                excess.getNormSq());
        // The first search only lays the plane. The second turns the spiral that this gives, as if it were rigid.
        BiFunction<Rv, Vector3D, Double> cost = (state, miss) -> Math.sqrt(
                        Math.max(0, -state.c3(end.host().mu())))
                + excess.getNorm()
                        * (miss.getNormSq() + TILT * Vector3D.angle(state.momentum(), north.scalarMultiply(sense)))
                + end.host().dive(state);
        Vector3D wanted = excess.normalize();
        Rv laid = outwards.apply(least(checkpoint, draw -> {
                    Rv state = outwards.apply(draw);
                    Vector3D normal = state.momentum().normalize();
                    return cost.apply(state, normal.scalarMultiply(normal.dotProduct(wanted)));
                })
                .draw());
        Vector3D heading = flight.apply(laid, 1.0).heading();
        double up = heading.dotProduct(laid.r().normalize());
        double ahead = heading.dotProduct(level(laid));
        Search.Point best = least(checkpoint, draw -> {
            Rv state = outwards.apply(draw);
            return cost.apply(state, new Vector3D(up, state.r().normalize(), ahead, level(state)).subtract(wanted));
        });
        Rv start = outwards.apply(best.draw());
        Unwinding spiral = flight.apply(start, 1.0);
        // Where that is not enough, a turn more or less brings the heading right round.
        double range = 1.1 / spiral.turns();
        for (int k = 0; k < TRIALS && range < WIDEST_RANGE && Vector3D.angle(spiral.heading(), wanted) > NEAR; k++) {
            checkpoint.run();
            Unwinding trial = flight.apply(start, 1 + range * ((double) k / TRIALS - 0.5));
            spiral = trial.heading().dotProduct(wanted) > spiral.heading().dotProduct(wanted) ? trial : spiral;
        }
        return new Escape(
                end.terminal().draw(best.draw(), time), List.of(spiral.end()), spiral.deltaV(), Optional.of(spiral));
    }

    private static Vector3D level(Rv state) {
        return state.momentum().crossProduct(state.r()).normalize();
    }

    private static Search.Point least(Runnable checkpoint, ToDoubleFunction<Draw> cost) {
        return new Search(Terminal.COORDINATES, cost, checkpoint)
                .minima(new double[0]).stream()
                        .findFirst()
                        .orElseThrow(() -> new PropagationException("no spiral fits the orbit asked for"));
    }
}
