package org.stickney.optimizer.guess;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

/** The states in which a leg may begin or end, about the attracting body that they are nearest to. */
interface Terminal {
    /** The most coordinates that {@link #draw} takes. */
    int COORDINATES = 6;

    /** One of the states at a time. */
    Pick draw(Draw draw, double time);

    /** The C3 at the corners of the sizes and shapes that {@link #draw} chooses from. */
    default DoubleStream energies(double mu, double time) {
        return IntStream.range(0, 4).boxed().flatMapToDouble(corner -> {
            double[] point = new double[COORDINATES];
            point[0] = corner % 2;
            point[1] = corner < 2 ? 0 : 1;
            try {
                return DoubleStream.of(draw(new Draw(point, new double[COORDINATES]), time)
                        .state()
                        .c3(mu));
            } catch (PropagationException e) {
                return DoubleStream.empty();
            }
        });
    }

    /** The typical distance from the centre. */
    double size();

    /** Whether the spacecraft may just as well be a little earlier or later along the same conic. */
    boolean slides();

    /** About what it costs to leave on a hyperbola with this excess velocity, or to arrive from one. */
    double escapeCost(Vector3D excess, double time);

    /**
     * A state that a terminal allows.
     *
     * @param lead for a fast moon, the time by which it is looked up ahead of the spacecraft's
     */
    record Pick(Rv state, OptionalDouble lead) {
        static Pick of(Rv state) {
            return new Pick(state, OptionalDouble.empty());
        }
    }

    /** The impulse at a periapsis onto a hyperbola, with a turn of the plane. */
    static double escapeCost(Field field, double periapsis, double c3, double excess, double turn) {
        double well = 2 * field.mu() / periapsis;
        double bound = Math.sqrt(Math.max(0, c3 + well));
        double free = Math.sqrt(excess * excess + well);
        return Math.sqrt(Math.max(0, bound * bound + free * free - 2 * bound * free * Math.cos(turn)));
    }

    static Terminal of(Problem problem, int step, Field field, double otherSize, double time) {
        Bodies bodies = problem.bodies();
        Place place = ((Step.Target) problem.step(step)).place();
        if (place instanceof Place.Custom) {
            return new ConditionTerminal(problem, step, field, otherSize, time);
        }
        if (place instanceof Place.AtBody at) {
            return new MovingTerminal(field, when -> bodies.state(at.body(), field.body(), when), false, true, time);
        }
        if (place instanceof Place.AtState at) {
            Rv given = new Rv(
                    at.position(),
                    at.velocity()
                            .orElseGet(() -> at.position()
                                    .orthogonal()
                                    .scalarMultiply(
                                            field.circularSpeed(at.position().getNorm()))));
            return new MovingTerminal(
                    field, when -> given.plus(bodies.state(at.around(), field.body(), when)), false, false, time);
        }
        return new OrbitTerminal(
                problem,
                place instanceof Place.OnOrbit orbit ? orbit : Place.orbit(field.body()),
                field,
                otherSize,
                time);
    }
}
