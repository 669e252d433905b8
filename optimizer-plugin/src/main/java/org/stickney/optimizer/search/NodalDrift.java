package org.stickney.optimizer.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.search.Ends;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.ocp.Draw;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.LegEnd;
import org.stickney.optimizer.ocp.Possible;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;

/**
 * The turning of a leg's plane by its centre's J2. Conics are sought in a frame that turns with the node, so every model
 * of them finds the waits and the revolutions that bring two planes together.
 */
public final class NodalDrift {
    /** A node is held if this many of an end's states have theirs within an angle of each other. */
    private static final int SAMPLES = 8;

    private static final double HELD = 1;

    /** The sine of the inclination under which it hardly matters where the node is. */
    private static final double FLAT = 1e-3;

    private final Leg leg;
    private final double time;
    private final Vector3D pole;

    /** J2 R^2. It is zero where an end is at a lesser body, which the frame would leave behind. */
    private final double strength;

    NodalDrift(Problem problem, Leg leg) {
        this.leg = leg;
        time = problem.schedule().window(0, problem.schedule().blank()).clamp(0);
        boolean own = Stream.of(leg.from(), leg.to()).noneMatch(end -> end.nested() || end.junction());
        strength = own ? problem.oblateness(leg.centre()) : 0;
        pole = strength == 0
                ? Vector3D.PLUS_K
                : problem.toolkit().ephemeris().pole(leg.centre(), Dates.ofTdbSeconds(time));
    }

    /** The frame's angle, which grows at one rate before the transfer, one during it and one after. */
    public record Frame(
            Vector3D pole, double start, double departure, double arrival, double before, double during, double after) {
        private static final Frame FIXED = new Frame(Vector3D.PLUS_K, 0, 0, 0, 0, 0, 0);

        /** From the frame to inertial axes (1), or back (-1). */
        public Rv turn(Rv state, double time, int sense) {
            double angle = before * (Math.min(time, departure) - start)
                    + during * (Math.max(departure, Math.min(time, arrival)) - departure)
                    + after * Math.max(0, time - arrival);
            if (angle == 0) {
                return state;
            }
            Rotation rotation = new Rotation(pole, sense * angle, RotationConvention.VECTOR_OPERATOR);
            return new Rv(rotation.applyTo(state.r()), rotation.applyTo(state.v()));
        }
    }

    /**
     * The rates do not depend on the ends' nodes, so the ends may be given in either axes. An open-ended model does not
     * know its far end, and a spiral is turned when it is averaged.
     */
    Frame frame(Model model, double[] times, Ends ends) {
        if (strength == 0 || model.isOpenEnded() || model.transfers().horizon() > 0) {
            return Frame.FIXED;
        }
        Rv from = Rv.of(ends.from());
        Rv to = Rv.of(ends.to());
        double near = from.r().getNorm();
        double far = to.r().getNorm();
        // The transfer is taken as the Hohmann ellipse between the two.
        double during = Math.max(from.c3(mu()), to.c3(mu())) < 0
                ? rate(2 / (near + far), 2 * near * far / (near + far), (cosine(from) + cosine(to)) / 2)
                : 0;
        return new Frame(pole, times[leg.first()], ends.departure(), ends.arrival(), rate(from), during, rate(to));
    }

    /** Whether both ends hold their nodes, so that a longer flight is not the same flight again. */
    boolean matters() {
        return strength != 0 && holdsNode(leg.from()) && holdsNode(leg.to());
    }

    private boolean holdsNode(LegEnd end) {
        SplittableRandom random = new SplittableRandom(1);
        List<Vector3D> nodes = Stream.generate(
                        () -> random.doubles(end.terminal().coordinates(), 0, Draw.PERIOD)
                                .toArray())
                .limit(SAMPLES)
                .flatMap(point -> Possible.of(
                        () -> end.terminal().draw(new Draw(point, 0), time).state())
                        .stream())
                .filter(state -> state.c3(mu()) < 0 && state.momentum().getNorm() > 0)
                .map(state -> pole.crossProduct(state.momentum().normalize()))
                .toList();
        return !nodes.isEmpty()
                && nodes.stream().allMatch(node -> node.getNorm() > FLAT)
                && nodes.stream().allMatch(node -> Vector3D.angle(node, nodes.get(0)) < HELD);
    }

    private double mu() {
        return leg.field().mu();
    }

    private double cosine(Rv state) {
        return state.momentum().dotProduct(pole)
                / Math.max(Double.MIN_NORMAL, state.momentum().getNorm());
    }

    private double rate(Rv state) {
        double semiLatus = state.momentum().getNormSq() / mu();
        return state.c3(mu()) < 0 && semiLatus > 0 ? rate(-state.c3(mu()) / mu(), semiLatus, cosine(state)) : 0;
    }

    /** -3/2 n J2 (R / p)^2 cos i (Vallado, Fundamentals of Astrodynamics, section 9.6). */
    private double rate(double inverseAxis, double semiLatus, double cosine) {
        return -1.5 * Math.sqrt(mu() * inverseAxis) * inverseAxis * strength * cosine / (semiLatus * semiLatus);
    }
}
