package org.stickney.formats.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.formats.ccsds.OemText;

/** States of a leg, as dense as the interpolation of their OEM needs in order to keep to the {@link Accuracy}. */
record Samples(Leg leg, List<SpacecraftState> states) {
    /** Readers take the degree of a Hermite polynomial to mean this many states, or half as many. Both are checked. */
    private static final int WINDOW = OemText.DEGREE + 1;

    /** Where in an interval the errors peak: in the middle for position, and on either side for velocity. */
    private static final double[] PROBES = {0.25, 0.5, 0.75};

    private static final double ROUNDING = 1e-14;

    /** No interval is halved below this many seconds. */
    private static final double SHORTEST = 1e-3;

    static List<Samples> of(Solution solution, Toolkit toolkit, OemText.Form form) {
        List<Samples> all = new ArrayList<>();
        Deque<Leg> waiting = new ArrayDeque<>(Leg.of(solution, toolkit, UnaryOperator.identity()));
        while (!waiting.isEmpty()) {
            Leg leg = waiting.pop();
            Grid grid = new Grid(leg, form);
            List<Leg> parts = grid.refine();
            if (parts.isEmpty()) {
                all.add(new Samples(leg, grid.nodes.stream().map(grid::state).toList()));
            } else {
                waiting.push(parts.get(1));
                waiting.push(parts.get(0));
            }
        }
        return all;
    }

    /** Nodes are whole numbers over a power of two, so halving is exact and each state is flown once. */
    private static final class Grid {
        private final Leg leg;
        private final OemText.Form form;
        private final double duration;
        private final double gap;
        private final NavigableSet<Double> nodes = new TreeSet<>();
        private final Map<Double, SpacecraftState> flown = new HashMap<>();
        private final Map<List<Double>, Miss> judged = new HashMap<>();

        Grid(Leg leg, OemText.Form form) {
            this.form = form;
            this.leg = leg;
            duration = leg.duration();
            gap = leg.gap();
            for (int i = 0; i <= WINDOW; i++) {
                nodes.add((double) i / WINDOW);
            }
        }

        SpacecraftState state(double share) {
            return flown.computeIfAbsent(share, key -> leg.state(key * duration));
        }

        /**
         * Halves the intervals that miss. A jump between two arcs spoils the velocity more as its interval shrinks, so
         * there the leg must be parted instead, and the two parts are returned.
         */
        List<Leg> refine() {
            for (int size = 0; size < nodes.size(); balance()) {
                size = nodes.size();
                double[] at = array();
                for (int i = 0; i + 1 < at.length; i++) {
                    double middle = (at[i] + at[i + 1]) / 2;
                    Miss miss = miss(at, i);
                    if (miss.share() <= Accuracy.MARGIN) {
                        continue;
                    }
                    double noise = gap + ROUNDING * state(middle).getPosition().getNorm();
                    if (miss.metres() > noise && (at[i + 1] - at[i]) * duration > SHORTEST) {
                        nodes.add(middle);
                    } else if (!leg.partedNear(middle * duration).isEmpty()) {
                        return leg.partedNear(middle * duration);
                    }
                }
            }
            return List.of();
        }

        /** Keeps neighbours within a factor of two, since a polynomial through uneven nodes magnifies rounding. */
        private void balance() {
            for (int size = 0; size < nodes.size(); ) {
                size = nodes.size();
                double[] at = array();
                for (int i = 1; i + 1 < at.length; i++) {
                    double before = at[i] - at[i - 1];
                    double after = at[i + 1] - at[i];
                    if (before > 2 * after) {
                        nodes.add(at[i] - before / 2);
                    } else if (after > 2 * before) {
                        nodes.add(at[i] + after / 2);
                    }
                }
            }
        }

        private double[] array() {
            return nodes.stream().mapToDouble(Double::doubleValue).toArray();
        }

        /** Nodes are only added, so the ends of the wider window say whether an interval's verdict still holds. */
        private Miss miss(double[] at, int interval) {
            int reach = form == OemText.Form.GMAT ? Math.min(at.length, 2 * WINDOW) : WINDOW;
            int first = first(at, interval, reach);
            return judged.computeIfAbsent(
                    List.of(at[first], at[interval], at[first + reach - 1], (double) reach), key -> {
                        SpacecraftState origin = state(at[interval]);
                        DoubleUnaryOperator tdb = share -> (share - at[interval]) * duration;
                        // Orekit interpolates in SI seconds, from which those of TDB differ by up to 3 parts in 1e10.
                        DoubleUnaryOperator tai = share -> state(share).durationFrom(origin);
                        if (form == OemText.Form.GMAT) {
                            return lagrangeMiss(at, interval, tai);
                        }
                        return miss(at, interval, WINDOW, tdb)
                                .or(miss(at, interval, WINDOW, tai))
                                .or(miss(at, interval, WINDOW / 2, tdb))
                                .or(miss(at, interval, WINDOW / 2, tai));
                    });
        }

        private static int first(double[] at, int interval, int count) {
            return Math.max(0, Math.min(at.length - count, interval + 1 - count / 2));
        }

        private Miss miss(double[] at, int interval, int count, DoubleUnaryOperator clock) {
            int first = first(at, interval, count);
            HermiteInterpolator curve = new HermiteInterpolator();
            for (int i = first; i < first + count; i++) {
                PVCoordinates node = state(at[i]).getPVCoordinates();
                curve.addSamplePoint(
                        clock.applyAsDouble(at[i]),
                        node.getPosition().toArray(),
                        node.getVelocity().toArray());
            }
            return probe(at, interval, share -> {
                double[][] found = curve.derivatives(clock.applyAsDouble(share), 1);
                return new PVCoordinates(new Vector3D(found[0]), new Vector3D(found[1]));
            });
        }

        /** Most readers centre the window by counting states, and GMAT by time. Every window between is checked. */
        private Miss lagrangeMiss(double[] at, int interval, DoubleUnaryOperator clock) {
            int counted = first(at, interval, WINDOW);
            int earliest = Math.min(counted, centredOn(at, interval, at[interval]));
            int latest = Math.max(counted, centredOn(at, interval, at[interval + 1]));
            Miss worst = new Miss(0, 0);
            for (int first = earliest; first <= latest; first++) {
                HermiteInterpolator position = new HermiteInterpolator();
                HermiteInterpolator velocity = new HermiteInterpolator();
                for (int i = first; i < first + WINDOW; i++) {
                    PVCoordinates node = state(at[i]).getPVCoordinates();
                    position.addSamplePoint(
                            clock.applyAsDouble(at[i]), node.getPosition().toArray());
                    velocity.addSamplePoint(
                            clock.applyAsDouble(at[i]), node.getVelocity().toArray());
                }
                worst = worst.or(probe(
                        at,
                        interval,
                        share -> new PVCoordinates(
                                new Vector3D(position.value(clock.applyAsDouble(share))),
                                new Vector3D(velocity.value(clock.applyAsDouble(share))))));
            }
            return worst;
        }

        /** The first state of the window, of those that hold the interval, whose middle is nearest to a time. */
        private static int centredOn(double[] at, int interval, double share) {
            return IntStream.rangeClosed(Math.max(0, interval + 2 - WINDOW), Math.min(interval, at.length - WINDOW))
                    .boxed()
                    .min(Comparator.comparingDouble(first -> Math.abs(at[first] + at[first + WINDOW - 1] - 2 * share)))
                    .orElseThrow();
        }

        private Miss probe(double[] at, int interval, DoubleFunction<PVCoordinates> curve) {
            Miss worst = new Miss(0, 0);
            for (double probe : PROBES) {
                double share = at[interval] + probe * (at[interval + 1] - at[interval]);
                PVCoordinates truth = state(share).getPVCoordinates();
                PVCoordinates drawn = curve.apply(share);
                worst = worst.or(new Miss(
                        Accuracy.share(truth, drawn), truth.getPosition().distance(drawn.getPosition())));
            }
            return worst;
        }
    }

    private record Miss(double share, double metres) {
        Miss or(Miss other) {
            return new Miss(Math.max(share, other.share), Math.max(metres, other.metres));
        }
    }
}
