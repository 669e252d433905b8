package org.stickney.optimizer.ocp;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.mission.Bounds;

/** The states that meet a target, about the attracting body that they are nearest to. */
public interface Terminal {
    /** The most coordinates that {@link #draw} takes. */
    int MOST_COORDINATES = 6;

    /** How many it does take. */
    int coordinates();

    /** One of the states at a time. It throws a {@link PropagationException} if the coordinates give none. */
    Pick draw(Draw draw, double time);

    /** The typical distance from the centre. */
    double size();

    /** The range of C3 among the states. */
    Bounds c3();

    /** Whether the spacecraft may just as well be a little earlier or later along the same conic. */
    boolean anyPhase();

    /**
     * The orbit from which a hyperbola is cheapest to reach.
     *
     * @param sense 1 for an escape, and -1 for a capture, whose excess velocity is that of the escape in reversed time
     */
    Parking parking(Vector3D excess, double time, int sense);

    /**
     * A state that a terminal allows.
     *
     * @param lead for a moon whose phase is free, the time by which it is looked up ahead of the spacecraft's
     */
    record Pick(Rv state, OptionalDouble lead) {
        public static Pick of(Rv state) {
            return new Pick(state, OptionalDouble.empty());
        }
    }

    /**
     * An orbit that is left or entered at its periapsis.
     *
     * @param turn the angle by which it misses the direction of the asymptote
     */
    record Parking(double periapsis, double c3, double turn) {
        /** The speed at the periapsis on a conic with some C3 (vis-viva). */
        public double speed(double mu, double energy) {
            return Math.sqrt(Math.max(0, energy + 2 * mu / periapsis));
        }

        /** The impulse onto a hyperbola, along it and across it. */
        public Vector3D impulse(double mu, double excess) {
            double own = speed(mu, c3);
            return new Vector3D(speed(mu, excess * excess) - own * FastMath.cos(turn), own * FastMath.sin(turn), 0);
        }

        static Parking cheapest(List<Parking> orbits, double mu, double excess) {
            return orbits.stream()
                    .min(Comparator.comparingDouble(
                            orbit -> orbit.impulse(mu, excess).getNormSq()))
                    .orElseThrow(() -> new PropagationException("no orbit meets the target"));
        }
    }
}
