package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.optimizer.ocp.Possible;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;

/**
 * Low thrust all the way, along a {@link SpiralShape} of the natural number of revolutions or one more or fewer.
 *
 * <p>The variables are the radial, transverse and normal parts of the change of velocity at the departure, and then at
 * the arrival, in the speed there. They act only at an end that is a body or has a strong engine, so the search shares
 * the work between the engines, and between the legs on either side of a flyby.
 */
public final class ShapeModel implements LegModel {
    /** In circular speeds. A shape runs between ellipses, so it leaves the last of an escape to an impulse. */
    private static final double FASTEST = 1.37;

    /** The least excess speed of a seed, in the body's speed. An asymptote needs a direction. */
    private static final double LEAST_EXCESS = 0.02;

    @Override
    public String id() {
        return "shape";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        return leg.manoeuvres().stream()
                .filter(LegSpec.Manoeuvre::lowThrust)
                .mapToDouble(LegSpec.Manoeuvre::acceleration)
                .filter(acceleration -> acceleration > 0)
                .boxed()
                .min(Comparator.naturalOrder())
                .map(acceleration -> new Bound(leg, TwoBody.of(leg), acceleration));
    }

    private static boolean isFree(LegSpec.End end) {
        return end.kind() == LegSpec.Kind.BODY || end.impulsive();
    }

    private record Bound(LegSpec leg, TwoBody field, double acceleration) implements Transfers {
        private double period() {
            return field.period((leg.from().size() + leg.to().size()) / 2);
        }

        /** Three times what Edelbaum's change of speed takes, with a margin for the plane and the shape. */
        @Override
        public double horizon() {
            double first = field.circularSpeed(leg.from().size());
            double second = field.circularSpeed(leg.to().size());
            return 1.2 * period() + 3 * (Math.abs(first - second) + 0.3 * Math.min(first, second)) / acceleration;
        }

        @Override
        public double resolution() {
            // Where the phase must be met, each revolution has a minimum of its own.
            boolean phased = leg.to().kind() == LegSpec.Kind.STATE || leg.to().kind() == LegSpec.Kind.BODY;
            return Math.max(period() / 12, phased ? 0 : horizon() / 150);
        }

        @Override
        public double work() {
            return 10;
        }

        @Override
        public List<Transfer> between(Ends ends) {
            List<Transfer> seeds = new ArrayList<>();
            for (double leaving : excesses(leg.from(), leg.to())) {
                for (double arriving : excesses(leg.to(), leg.from())) {
                    for (int extra : leg.revolutions().isPresent() ? new int[] {0} : new int[] {0, 1, -1}) {
                        double[] variables = {0, leaving, 0, 0, arriving, 0};
                        Possible.of(() -> new Turns(leg, field, extra).fly(ends, variables))
                                .ifPresent(seeds::add);
                    }
                }
            }
            return seeds;
        }

        /** Some of the impulse of a Hohmann transfer, and all of it. */
        private double[] excesses(LegSpec.End end, LegSpec.End other) {
            double hohmann = field.apsisSpeed(end.size(), other.size()) / field.circularSpeed(end.size()) - 1;
            if (!isFree(end)) {
                return new double[] {0};
            }
            return DoubleStream.of(0.3, 1)
                    .map(share -> Math.copySign(Math.max(LEAST_EXCESS, Math.abs(share * hohmann)), hohmann))
                    .distinct()
                    .toArray();
        }
    }

    /** @param extra the revolutions beyond those that come naturally */
    private record Turns(LegSpec leg, TwoBody field, int extra) implements Transfer.Family {
        @Override
        public Transfer fly(Ends ends, double[] x) {
            Rv leaving = state(leg.from(), ends.from(), x, 0);
            Rv arriving = state(leg.to(), ends.to(), x, 3);
            SpiralShape shape = new SpiralShape(field, leaving, ends.departure(), arriving, ends.arrival());
            shape.setRevolutions(leg.revolutions().orElseGet(() -> shape.naturalRevolutions() + extra));
            return new Transfer(
                    this,
                    x,
                    List.of(Transfer.Arc.first(ends, leaving.v())),
                    ends.arrival(),
                    arriving.pv(),
                    shape.turns(),
                    Optional.of(new Transfer.Thrust(
                            shape.deltaV(), time -> shape.at(time).pv())));
        }

        private Rv state(LegSpec.End end, PVCoordinates given, double[] x, int first) {
            Rv state = Rv.of(given);
            Vector3D velocity = isFree(end)
                    ? state.v()
                            .add(LocalFrame.of(state).vector(x, first, state.v().getNorm()))
                    : state.v();
            double fastest = FASTEST * field.circularSpeed(state.r().getNorm());
            return new Rv(state.r(), velocity.scalarMultiply(Math.min(1, fastest / velocity.getNorm())));
        }

        @Override
        public int variant() {
            return extra;
        }
    }
}
