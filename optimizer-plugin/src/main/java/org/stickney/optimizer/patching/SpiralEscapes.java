package org.stickney.optimizer.patching;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.optimizer.nlp.SumOfNorms;
import org.stickney.optimizer.ocp.Draw;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TangentialSpiral;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.ocp.Vectors3;

/** Finds the {@link Escape} by thrust along the velocity whose heading is nearest to a given excess velocity. */
record SpiralEscapes(LegEnd end, Vector3D excess, double time, Runnable checkpoint) {
    /** The cost of a radian between the planes of the spiral and of the body's orbit, as a share of the excess. */
    private static final double TILT = 0.05;

    /** A heading that misses by more is mended by changing the thrust, within a range and in some trials. */
    private static final double NEAR = 0.3;

    private static final double WIDEST_RANGE = 0.4;
    private static final int TRIALS = 24;

    /**
     * A capture is flown backwards from its end.
     *
     * @param delay from the target to the start of the thrust
     * @param mass at the target
     */
    Escape find(double delay, double mass) {
        Vector3D wanted = excess.normalize();
        // The first search only lays the plane. The second turns the spiral that this gives, as if it were rigid.
        Rv laid = outwards(least(state -> {
            Vector3D normal = state.momentum().normalize();
            return normal.scalarMultiply(normal.dotProduct(wanted));
        }));
        Vector3D heading = fly(laid, delay, mass, 1).heading();
        double up = heading.dotProduct(laid.r().normalize());
        double ahead = heading.dotProduct(level(laid));
        double[] best = least(state -> new Vector3D(up, state.r().normalize(), ahead, level(state)).subtract(wanted));
        Rv start = outwards(best);
        TangentialSpiral spiral = fly(start, delay, mass, 1);
        // Where that is not enough, a turn more or less brings the heading right round.
        double range = 1.1 / spiral.turns();
        for (int k = 0; k < TRIALS && range < WIDEST_RANGE && Vector3D.angle(spiral.heading(), wanted) > NEAR; k++) {
            checkpoint.run();
            TangentialSpiral trial = fly(start, delay, mass, 1 + range * ((double) k / TRIALS - 0.5));
            spiral = trial.heading().dotProduct(wanted) > spiral.heading().dotProduct(wanted) ? trial : spiral;
        }
        Link last = new Link(spiral.end(), end.field().conic(spiral.at(spiral.end()), spiral.end()));
        return new Escape(
                end.terminal().draw(new Draw(best, 0), time), List.of(last), spiral.deltaV(), Optional.of(spiral));
    }

    private TangentialSpiral fly(Rv state, double delay, double mass, double factor) {
        Problem.Performance engine = end.spiral().orElseThrow().engine();
        return new TangentialSpiral(
                end.field(),
                end.field().coast(state, delay),
                delay,
                factor * engine.thrust() / mass,
                factor * end.sense() * engine.massFlow() / mass,
                excess.getNormSq());
    }

    private Rv outwards(double[] point) {
        return end.terminal().draw(new Draw(point, 0), time).state().inSense(end.sense());
    }

    private static Vector3D level(Rv state) {
        return state.momentum().crossProduct(state.r()).normalize();
    }

    /** The highest orbit with a small miss of the heading. The body's own plane decides between those as good. */
    private double[] least(Function<Rv, Vector3D> miss) {
        Vector3D north = end.carrier().at(time).momentum().scalarMultiply(end.sense());
        TwoBody field = end.field();
        SumOfNorms.Cost cost = (point, norms) -> {
            Rv state = outwards(point);
            return Math.sqrt(Math.max(0, -state.c3(field.mu())))
                    + excess.getNorm()
                            * (miss.apply(state).getNormSq() + TILT * Vectors3.angle(state.momentum(), north))
                    + norms.positive(1, field.depth(state.periapsis(field.mu())));
        };
        return LocalSearch.minima(end.terminal().coordinates(), cost, checkpoint).stream()
                .findFirst()
                .orElseThrow(() -> new PropagationException("no spiral fits the orbit asked for"));
    }
}
