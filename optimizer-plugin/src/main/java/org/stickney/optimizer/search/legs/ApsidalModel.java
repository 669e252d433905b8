package org.stickney.optimizer.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.optimizer.ocp.Possible;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.TwoBody;

/**
 * From an orbit to conditions about the same centre, flown forwards with the manoeuvres near apsides: Hohmann and
 * bi-elliptic transfers, captures, and ascents that shed stages. It is open-ended, so it has none of the singularities
 * of Lambert's problem at half a turn, and it serves a timeline with no coast.
 *
 * <p>For each manoeuvre the variables are the angle swept before it, then its radial, transverse and normal parts in
 * local circular speeds. The last variable is the angle swept after them. The seeds are every pattern of waits: none, to
 * the next apoapsis, or to the next periapsis.
 */
public final class ApsidalModel implements LegModel {
    /** With more patterns than this, a seeded sample is taken. */
    private static final int MOST_PATTERNS = 243;

    /** An apsis nearer than this counts as the one that the spacecraft is at. */
    private static final double LEAST_SWEEP = Math.PI / 6;

    /** In the larger end's size, how far out a seed goes where the mission sets no limit. */
    private static final double FAR = 4;

    /** An angle is the square of its variable over this, so that it is never negative. */
    private static final double ANGLE_UNIT = 8;

    private static final int PER_MANOEUVRE = 4;

    private enum Wait {
        NONE,
        TO_APOAPSIS,
        TO_PERIAPSIS,
        ANY
    }

    /** One impulse of a pattern, and the coast that may come before it. */
    private record Slot(LegSpec.Manoeuvre manoeuvre, Bounds coast, Wait until) {}

    @Override
    public String id() {
        return "apsidal";
    }

    @Override
    public Optional<Transfers> bind(LegSpec leg) {
        if (leg.from().kind() == LegSpec.Kind.BODY
                || leg.to().kind() != LegSpec.Kind.ORBIT
                || leg.manoeuvres().isEmpty()) {
            return Optional.empty();
        }
        List<List<Slot>> patterns = patterns(leg);
        return Optional.of(new Transfers() {
            @Override
            public boolean isOpenEnded() {
                return true;
            }

            @Override
            public double work() {
                return 4.0 * leg.manoeuvres().size();
            }

            @Override
            public List<Transfer> between(Ends ends) {
                SplittableRandom random =
                        new SplittableRandom(Arrays.hashCode(Rv.of(ends.from()).toArray(6)));
                List<Transfer> seeds = new ArrayList<>();
                // A few patterns can afford more seeds each.
                int styles = Math.max(3, Math.min(8, MOST_PATTERNS / 4 / patterns.size()));
                for (int variant = 0; variant < styles * patterns.size(); variant++) {
                    Flight flight = new Flight(leg, patterns.get(variant / styles), variant);
                    int style = variant % styles;
                    // An open orbit has no next apsis.
                    Possible.of(() -> flight.seed(ends, style, random)).ifPresent(seeds::add);
                }
                return seeds;
            }
        });
    }

    private static List<List<Slot>> patterns(LegSpec leg) {
        List<List<List<Slot>>> options = new ArrayList<>();
        for (LegSpec.Manoeuvre manoeuvre : leg.manoeuvres()) {
            Bounds coast =
                    manoeuvre.repeats() ? Bounds.atLeast(manoeuvre.coast().min()) : manoeuvre.coast();
            List<Wait> waits = List.of(Wait.NONE, Wait.TO_APOAPSIS, Wait.TO_PERIAPSIS);
            if (coast.isFixed()
                    || (options.isEmpty()
                            && leg.from().kind() == LegSpec.Kind.ORBIT
                            && leg.from().anyPhase())) {
                waits = List.of(Wait.NONE);
            } else if (options.isEmpty()) {
                waits = List.of(Wait.ANY, Wait.TO_APOAPSIS, Wait.TO_PERIAPSIS);
            }
            List<List<Slot>> own = new ArrayList<>();
            waits.forEach(wait -> own.add(List.of(new Slot(manoeuvre, coast, wait))));
            int extra = !manoeuvre.repeats() ? 0 : leg.manoeuvres().size() == 1 ? 2 : 1;
            for (int i = 0; i < own.size() && own.get(i).size() <= extra; i++) {
                for (Wait wait : List.of(Wait.TO_APOAPSIS, Wait.TO_PERIAPSIS)) {
                    own.add(Stream.concat(own.get(i).stream(), Stream.of(new Slot(manoeuvre, Bounds.atLeast(0), wait)))
                            .toList());
                }
            }
            options.add(own);
        }
        double count = options.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        SplittableRandom random = new SplittableRandom(1);
        List<List<Slot>> patterns = new ArrayList<>();
        for (int k = 0; k < Math.min(count, MOST_PATTERNS); k++) {
            List<Slot> pattern = new ArrayList<>();
            int digits = k;
            for (List<List<Slot>> own : options) {
                pattern.addAll(own.get(count > MOST_PATTERNS ? random.nextInt(own.size()) : digits % own.size()));
                digits /= own.size();
            }
            patterns.add(pattern);
        }
        return patterns;
    }

    private record Flight(LegSpec leg, List<Slot> slots, int variant) implements Transfer.Family {
        /**
         * Each manoeuvre moves the opposite apsis. Style 0 takes it part of the way to the target's size, style 1 goes far
         * out first, and the others choose by a seed of their own, so that a variant is one basin whatever its start.
         */
        Transfer seed(Ends ends, int style, SplittableRandom random) {
            SplittableRandom own = new SplittableRandom(variant);
            TwoBody field = TwoBody.of(leg);
            double[] x = new double[PER_MANOEUVRE * slots.size() + 1];
            double far = Double.isFinite(leg.farthest())
                    ? leg.farthest()
                    : FAR * Math.max(leg.from().size(), leg.to().size());
            double near =
                    Math.max(leg.floor(), Math.min(leg.from().size(), leg.to().size()));
            Rv state = Rv.of(ends.from());
            for (int i = 0; i < slots.size(); i++) {
                Slot slot = slots.get(i);
                int at = PER_MANOEUVRE * i;
                state = field.coast(state, slot.coast().min());
                double angle = switch (slot.until()) {
                    case NONE -> 0;
                    case ANY -> style == 0 ? 0 : random.nextDouble(2 * Math.PI);
                    case TO_APOAPSIS, TO_PERIAPSIS ->
                        MathUtils.normalizeAngle(
                                (slot.until() == Wait.TO_APOAPSIS ? Math.PI : 0) - field.trueAnomaly(state),
                                Math.PI + LEAST_SWEEP);
                };
                x[at] = Math.sqrt(ANGLE_UNIT * angle);
                state = field.coast(state, field.timeToSweep(state, angle));
                double distance = state.r().getNorm();
                boolean last = i == slots.size() - 1;
                double opposite = style == 1 && i == 0 && !last
                        ? far
                        : style < 2 || last || own.nextBoolean()
                                ? leg.to().size()
                                : near * Math.pow(far / near, own.nextDouble());
                double speed = state.v().getNorm();
                // Energy is dear at an apoapsis, so a manoeuvre there may only be a trim.
                boolean trims = slots.size() > 2
                        && style != 1
                        && (slot.until() == Wait.TO_APOAPSIS
                                ? style == 0 || own.nextBoolean()
                                : style > 1 && own.nextInt(4) == 0);
                double share = trims ? 0.01 : style == 0 && !last ? 0.5 : 1;
                Vector3D deltaV = state.v().scalarMultiply(share * (field.apsisSpeed(distance, opposite) / speed - 1));
                LocalFrame frame = LocalFrame.of(state);
                frame.resolve(deltaV, x, at + 1, field.circularSpeed(distance));
                // Exactly in the plane, a turn of it would have no slope to follow.
                x[at + 3] = slot.manoeuvre().tangential() ? 0 : random.nextDouble(-2e-3, 2e-3);
                state = new Rv(state.r(), state.v().add(frame.vector(x, at + 1, field.circularSpeed(distance))));
            }
            x[x.length - 1] = leg.to().anyPhase() ? 0 : Math.sqrt(ANGLE_UNIT * random.nextDouble(2 * Math.PI));
            return fly(ends, x);
        }

        @Override
        public Transfer fly(Ends ends, double[] x) {
            TwoBody field = TwoBody.of(leg);
            Rv state = Rv.of(ends.from());
            List<Transfer.Arc> arcs = new ArrayList<>(slots.size() + 1);
            arcs.add(Transfer.Arc.first(ends, state.v()));
            double time = ends.departure();
            double turns = 0;
            for (int i = 0; ; i++) {
                int at = PER_MANOEUVRE * i;
                boolean last = i == slots.size();
                Bounds coast = last ? leg.to().coast() : slots.get(i).coast();
                boolean waits = last
                        ? !leg.to().anyPhase()
                                && (!coast.isFixed()
                                        || slots.get(i - 1).manoeuvre().repeats())
                        : slots.get(i).until() != Wait.NONE;
                double duration = coast.min();
                state = field.coast(state, duration);
                if (waits) {
                    double more = field.timeToSweep(state, x[at] * x[at] / ANGLE_UNIT);
                    state = field.coast(state, more);
                    duration += more;
                }
                time += duration;
                turns += duration / field.period(state);
                if (last) {
                    double end = Math.max(time, ends.arrival());
                    return new Transfer(
                            this, x, arcs, end, field.coast(state, end - time).pv(), (int) turns, Optional.empty());
                }
                Vector3D deltaV = LocalFrame.of(state)
                        .vector(x, at + 1, field.circularSpeed(state.r().getNorm()));
                state = new Rv(state.r(), state.v().add(deltaV));
                arcs.add(new Transfer.Arc(
                        time, state.pv(), deltaV, slots.get(i).manoeuvre().step()));
            }
        }
    }
}
