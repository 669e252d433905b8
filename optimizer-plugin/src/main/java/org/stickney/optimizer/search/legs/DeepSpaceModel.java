package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.optimizer.ocp.Possible;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * Transfers with impulses on the way. The variables are those of {@link ImpulseChain}.
 *
 * <p>Between bodies it starts from each Lambert arc in the plane of one end. It keeps that arc's period, and so its
 * phasing, but turns the velocity at that end towards the body's own, which lowers the excess speed. An impulse at the
 * far apsis then brings the path to the other end. That is v-infinity leveraging, and with no turn it is a broken-plane
 * manoeuvre. From any good transfer it also tries each impulse elsewhere, one impulse more, and one fewer.
 */
public final class DeepSpaceModel implements LegModel {
    /** More are left to the primer vector, which asks for them on the exact extremal. */
    private static final int MOST_IMPULSES = 3;

    /** In circular speeds: the largest impulse of a seed, and how much excess speed leveraging may remove. */
    private static final double LARGEST = 0.08;

    private static final double LEVERAGED = 0.15;

    /** In radians: turns of the velocity that are too large to pay, and too small to sample halfway. */
    private static final double WIDEST_TURN = 0.5;

    private static final double SMALL_TURN = 0.05;

    /** Where an impulse is tried along a short arc, as shares of its time. */
    private static final double[] SHARES = {0.12, 0.35, 0.6, 0.85};

    @Override
    public String id() {
        return "deep-space";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        List<LegSpec.Manoeuvre> free =
                leg.manoeuvres().stream().filter(LegSpec.Manoeuvre::midCourse).toList();
        return free.isEmpty() ? Optional.empty() : Optional.of(new Bound(leg, TwoBody.of(leg), free));
    }

    /** An impulse on the way, with the velocities at both ends. */
    private record Split(Vector3D leaving, double offset, Rv before, LambertArc rest) {
        Vector3D deltaV() {
            return rest.departureVelocity().subtract(before.v());
        }
    }

    private record Bound(LegSpec leg, TwoBody field, List<LegSpec.Manoeuvre> free) implements Transfers {
        @Override
        public double work() {
            return 4;
        }

        @Override
        public List<Transfer> between(Ends ends) {
            List<Transfer> seeds = new ArrayList<>();
            Rv from = Rv.of(ends.from());
            Rv to = Rv.of(ends.to());
            if (leg.from().kind() != LegSpec.Kind.BODY) {
                addRandom(seeds, ends);
            }
            if (leg.from().kind() != LegSpec.Kind.BODY && leg.to().kind() != LegSpec.Kind.BODY) {
                return seeds;
            }
            Vector3D normal = from.momentum().normalize();
            Vector3D flat = to.r().subtract(Vectors3.dot(to.r(), normal), normal);
            Ends planar = new Ends(
                    ends.departure(), ends.from(), ends.arrival(), new PVCoordinates(flat, to.v()), ends.speeds());
            for (LambertArc arc :
                    LambertModel.arcs(leg, planar, normal, LEVERAGED * from.v().getNorm())) {
                for (int sense : new int[] {1, -1}) {
                    Rv near = (sense > 0 ? from : to).inSense(sense);
                    Vector3D velocity = sense > 0
                            ? arc.departureVelocity()
                            : arc.arrivalVelocity().negate();
                    Vector3D pole = near.momentum().normalize();
                    velocity = velocity.subtract(Vectors3.dot(velocity, pole), pole)
                            .normalize()
                            .scalarMultiply(velocity.getNorm());
                    double turn = Vectors3.angle(velocity, near.v());
                    for (double share = 0;
                            share <= 1 && share * turn < WIDEST_TURN;
                            share += turn < SMALL_TURN ? 1 : 0.5) {
                        Split split = share == 0 && sense < 0
                                ? null
                                : split(near, velocity, share, (sense > 0 ? to : from).r(), ends.duration());
                        if (split != null) {
                            add(seeds, ends, split, sense, arc.revolutions());
                        }
                    }
                }
            }
            return seeds;
        }

        /** Where no body's gravity favours an impulse at the start, the first may be small and the second do the work. */
        private void addRandom(List<Transfer> seeds, Ends ends) {
            Rv from = Rv.of(ends.from());
            SplittableRandom random = new SplittableRandom(
                    Objects.hash(ends.departure(), ends.arrival(), from.r().getX()));
            double size = Math.min(ends.speeds().max(), 3 * LARGEST * from.v().getNorm())
                    * Math.pow(random.nextDouble(), 2)
                    / 2;
            Vector3D first = LocalFrame.of(from)
                    .vector(
                            size * random.nextGaussian() / 3,
                            size * random.nextGaussian(),
                            size * random.nextGaussian() / 2);
            Rv leaving = new Rv(from.r(), from.v().add(first));
            double before = random.nextDouble(0.05, 0.95) * ends.duration();
            Possible.of(() -> fly(leaving, before, ends.to().getPosition(), ends.duration()))
                    .ifPresent(split ->
                            add(seeds, ends, split, 1, (int) (ends.duration() / field.period(split.before()))));
        }

        /** With the velocity turned a share of the way to the body's. Null if the impulse is too large. */
        private @Nullable Split split(Rv body, Vector3D velocity, double share, Vector3D target, double duration) {
            double speed = velocity.getNorm();
            Vector3D direction = Vectors3.sum(
                            (1 - share) / speed, velocity, share / body.v().getNorm(), body.v())
                    .normalize();
            Rv state = new Rv(body.r(), direction.scalarMultiply(speed));
            double period = field.period(state);
            // A plane is best turned a quarter of a revolution before the point that it must pass through.
            double offset = duration - Math.min(duration / 2, period / 4);
            if (share > 0 && Double.isFinite(period)) {
                boolean outwards = speed > field.circularSpeed(body.r().getNorm());
                double sweep = MathUtils.normalizeAngle((outwards ? Math.PI : 0) - field.trueAnomaly(state), Math.PI);
                double first = field.timeToSweep(state, sweep);
                double last = first + period * Math.floor((duration - 0.2 * period - first) / period);
                offset = last > 0 ? last : offset;
            }
            double largest = LARGEST
                    * field.circularSpeed(Math.min(leg.from().size(), leg.to().size()));
            try {
                Split rough = fly(state, offset, target, duration);
                if (rough.deltaV().getNorm() > 3 * largest) {
                    return null;
                }
                // One Gauss-Newton step on the speed removes the error in phasing.
                double nudge = 1e-4;
                Vector3D slope = fly(new Rv(body.r(), state.v().scalarMultiply(1 + nudge)), offset, target, duration)
                        .deltaV()
                        .subtract(rough.deltaV());
                double factor = 1 - nudge * Vectors3.dot(slope, rough.deltaV()) / slope.getNormSq();
                Split better = share == 0
                        ? rough
                        : fly(new Rv(body.r(), state.v().scalarMultiply(factor)), offset, target, duration);
                return better.deltaV().getNorm() < largest ? better : null;
            } catch (PropagationException e) {
                return null;
            }
        }

        private Split fly(Rv state, double offset, Vector3D target, double duration) {
            Rv before = field.coast(state, offset);
            return new Split(state.v(), offset, before, ImpulseChain.close(field, before, target, duration - offset));
        }

        private void add(List<Transfer> seeds, Ends ends, Split split, int sense, int revolutions) {
            Vector3D leaving =
                    sense > 0 ? split.leaving() : split.rest().arrivalVelocity().negate();
            if (leaving.distance(ends.from().getVelocity()) > ends.speeds().max()) {
                return;
            }
            Vector3D after = sense > 0
                    ? split.rest().departureVelocity()
                    : split.before().v().negate();
            PVCoordinates arrival = new PVCoordinates(
                    ends.to().getPosition(),
                    sense > 0 ? split.rest().arrivalVelocity() : split.leaving().negate());
            double time = sense > 0 ? ends.departure() + split.offset() : ends.arrival() - split.offset();
            for (LegSpec.Manoeuvre manoeuvre : free) {
                Transfer.Arc second = new Transfer.Arc(
                        time, new PVCoordinates(split.before().r(), after), split.deltaV(), manoeuvre.step());
                seeds.add(ImpulseChain.of(
                        leg, ends, List.of(Transfer.Arc.first(ends, leaving), second), arrival, revolutions));
            }
        }

        @Override
        public List<Transfer> near(Ends ends, Transfer transfer) {
            List<Transfer> others = new ArrayList<>();
            if (transfer.thrust().isPresent()) {
                return others;
            }
            List<Transfer.Arc> arcs = new ArrayList<>(transfer.arcs());
            arcs.subList(1, arcs.size()).removeIf(arc -> arc.step() == Transfer.Arc.DEFECT);
            for (int i = 1; i < arcs.size(); i++) {
                // Each impulse is also tried elsewhere on the arc before it, with its time as a variable.
                Transfer.Arc before = arcs.get(i - 1);
                for (double offset : places(
                        Rv.of(before.state()),
                        (i + 1 < arcs.size() ? arcs.get(i + 1).start() : ends.arrival()) - before.start())) {
                    List<Transfer.Arc> moved = new ArrayList<>(arcs);
                    moved.set(
                            i,
                            new Transfer.Arc(
                                    before.start() + offset,
                                    field.coast(Rv.of(before.state()), offset).pv(),
                                    arcs.get(i).deltaV(),
                                    arcs.get(i).step()));
                    others.add(ImpulseChain.of(leg, ends, moved, transfer.arrival(), transfer.revolutions()));
                }
            }
            for (int i = 1; i < arcs.size() && arcs.size() > 2; i++) {
                List<Transfer.Arc> fewer = new ArrayList<>(arcs);
                fewer.remove(i);
                others.add(ImpulseChain.of(leg, ends, fewer, transfer.arrival(), transfer.revolutions()));
            }
            for (int i = 0; i < arcs.size() && arcs.size() <= MOST_IMPULSES; i++) {
                Transfer.Arc arc = arcs.get(i);
                boolean last = i == arcs.size() - 1;
                int earliest = i == 0 ? Integer.MIN_VALUE : arc.step();
                int latest = last ? Integer.MAX_VALUE : arcs.get(i + 1).step();
                Rv state = Rv.of(arc.state());
                for (double offset :
                        places(state, (last ? ends.arrival() : arcs.get(i + 1).start()) - arc.start())) {
                    for (LegSpec.Manoeuvre manoeuvre : free) {
                        int step = manoeuvre.step();
                        if (manoeuvre.repeats()
                                ? step >= earliest && step <= latest
                                : step > earliest && step < latest) {
                            List<Transfer.Arc> more = new ArrayList<>(arcs);
                            more.add(
                                    i + 1,
                                    new Transfer.Arc(
                                            arc.start() + offset,
                                            field.coast(state, offset).pv(),
                                            Vector3D.ZERO,
                                            step));
                            others.add(ImpulseChain.of(leg, ends, more, transfer.arrival(), transfer.revolutions()));
                        }
                    }
                }
            }
            return others;
        }

        /** Times along an arc. On a long one they are the apsides and the points between, in its first and last turns. */
        private double[] places(Rv state, double duration) {
            double period = field.period(state);
            if (duration < 1.2 * period) {
                return Arrays.stream(SHARES).map(share -> share * duration).toArray();
            }
            double anomaly = field.trueAnomaly(state);
            return IntStream.range(0, 4)
                    .mapToDouble(quarter -> field.timeToSweep(
                            state, MathUtils.normalizeAngle(quarter * Math.PI / 2 - anomaly, Math.PI + 0.3)))
                    .flatMap(first ->
                            DoubleStream.of(first, first + period * Math.floor((duration - first) / period - 0.05)))
                    .filter(offset -> offset > 0 && offset < duration)
                    .distinct()
                    .toArray();
        }
    }
}
