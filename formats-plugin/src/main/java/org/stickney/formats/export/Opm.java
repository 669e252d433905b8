package org.stickney.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.formats.ccsds.OpmText;
import org.stickney.formats.ccsds.OpmText.Impulse;

/** A solution as an orbit parameter message: the departure, and every change of velocity or mass after it. */
public final class Opm {
    /** A maneuver has one direction, so a burn is cut into parts in which the thrust turns no more than this. */
    private static final double TURN = Math.toRadians(5);

    /** Or in which the acceleration changes by this share, so that its integral is exact to a part in a million. */
    private static final double GROWTH = 0.1;

    private static final double SHORTEST = 1e-3;

    private Opm() {}

    public static void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        Deque<Leg> legs = new ArrayDeque<>(Leg.of(solution, toolkit, UnaryOperator.identity()));
        List<Impulse> impulses = new ArrayList<>();
        Event departure = solution.events().get(0);
        double mass = departure.mass();
        for (Event event : solution.events()) {
            while (!legs.isEmpty() && precedes(legs.element(), event)) {
                mass = fly(legs.pop(), impulses);
            }
            Vector3D deltaV = event.deltaV().orElse(Vector3D.ZERO);
            if (deltaV.getNorm() > 0 || event.kind() == Event.Kind.DROP) {
                String remark = "Step " + event.step() + ": "
                        + solution.mission().timeline().get(event.step()).kind();
                double lost = solution.mission().mass().isPresent() ? mass - event.mass() : 0;
                impulses.add(new Impulse(remark, event.date(), 0, lost, deltaV));
            }
            mass = event.mass();
        }
        legs.forEach(leg -> fly(leg, impulses));
        OpmText.write(solution.mission(), departure, impulses, out);
    }

    private static boolean precedes(Leg leg, Event event) {
        return leg.start() + leg.duration() / 2 < Dates.tdbSeconds(event.date());
    }

    /** Adds the leg's thrust, if it has any, and returns the mass at its end. */
    private static double fly(Leg leg, List<Impulse> impulses) {
        if (leg.first().engine().isPresent()) {
            double[] ends = DoubleStream.concat(leg.starts(), DoubleStream.of(leg.duration()))
                    .toArray();
            for (int i = 1; i < ends.length; i++) {
                cut(leg, Instant.of(leg, ends[i - 1]), Instant.of(leg, ends[i]), impulses);
            }
        }
        return leg.state(leg.duration()).getMass();
    }

    private static void cut(Leg leg, Instant from, Instant to, List<Impulse> impulses) {
        double duration = to.offset() - from.offset();
        Instant middle = Instant.of(leg, from.offset() + duration / 2);
        if (duration > SHORTEST && !(from.nearlyAs(middle) && middle.nearlyAs(to))) {
            cut(leg, from, middle, impulses);
            cut(leg, middle, to, impulses);
            return;
        }
        Vector3D simpson = new Vector3D(1, from.acceleration(), 4, middle.acceleration(), 1, to.acceleration());
        if (simpson.getNorm() > 0) {
            impulses.add(new Impulse(
                    leg.remark(),
                    from.date(),
                    duration,
                    from.mass() - to.mass(),
                    simpson.scalarMultiply(duration / 6)));
        }
    }

    private record Instant(double offset, AbsoluteDate date, double mass, Vector3D acceleration) {
        static Instant of(Leg leg, double offset) {
            SpacecraftState state = leg.state(offset);
            Vector3D thrust = new Vector3D(state.getAdditionalState(SolutionPropagator.THRUST));
            return new Instant(offset, state.getDate(), state.getMass(), thrust.scalarMultiply(1 / state.getMass()));
        }

        /** Whether the two can be the ends of half a part. */
        boolean nearlyAs(Instant other) {
            double size = acceleration.getNorm();
            double otherSize = other.acceleration.getNorm();
            return Math.abs(size - otherSize) <= GROWTH / 2 * size
                    && (size == 0 || Vector3D.angle(acceleration, other.acceleration) <= TURN / 2);
        }
    }
}
