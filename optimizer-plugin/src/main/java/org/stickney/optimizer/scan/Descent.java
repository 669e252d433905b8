package org.stickney.optimizer.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Bounds;
import org.stickney.api.scan.Minimum;

/** Newton's method with an active set, from allowed times down to a local minimum of the delta-v. */
final class Descent {
    private static final int MAX_ITERATIONS = 80;
    private static final int MAX_HALVINGS = 16;

    /** In m/s: a step that promises less ends the descent. */
    private static final double SETTLED = 1e-6;

    /** In m/s: what the error of the differences may promise in vain, near where two branches meet. */
    private static final double STALLED = 1e-3;

    /** The longest step, in periods. */
    private static final double REACH = 0.03;

    /** In m/s per period squared: a curvature below it cannot be told from rounding. */
    private static final double FLAT = 30;

    /** In m/s per period: a rule with a lower price does not count as active. */
    private static final double IDLE = 1e-2;

    private final DeltaV deltaV;
    private final Timetable timetable;
    private final int[] ends;
    private final double period;
    private final List<Timetable.Rule> active = new ArrayList<>();
    private double[] times;
    private double value;

    /** Those at the minimum, once it is reached. */
    private DeltaV.@Nullable Slopes settled;

    Descent(DeltaV deltaV, Timetable timetable, int[] ends, double period, double[] times) {
        this.deltaV = deltaV;
        this.timetable = timetable;
        this.ends = ends;
        this.period = period;
        this.times = times;
        value = deltaV.value(times);
    }

    /** Descends with every instant free. */
    Descent run() {
        return run(0);
    }

    /** Another descent, in which the first departure is held at a given time. */
    Descent leavingAt(double departure) {
        double[] wishes = times.clone();
        wishes[ends[0]] = departure;
        Descent held = new Descent(deltaV, timetable, ends, period, timetable.nearest(wishes, ends));
        held.active.add(new Timetable.Rule(Timetable.ORIGIN, ends[0], departure, ""));
        return held.run(1);
    }

    /** @param held how many of the first active rules are never released */
    private Descent run(int held) {
        DeltaV.Slopes slopes = deltaV.slopes(times);
        for (int iteration = 0; iteration < MAX_ITERATIONS && slopes != null; iteration++) {
            double[] step = new Face(times.length, active, ends).newtonStep(slopes, flat());
            double promise = 0;
            for (int i = 0; i < step.length; i++) {
                promise -= slopes.gradient[i] * step[i];
            }
            double[] before = times;
            if (promise > SETTLED && advance(step, promise)) {
                slopes = Arrays.equals(before, times) ? slopes : deltaV.slopes(times);
            } else if (promise > STALLED) {
                break;
            } else if (!release(slopes, held)) {
                settled = slopes;
                break;
            }
        }
        return this;
    }

    /** Goes along a step until a rule stops it, which becomes active, or less far if the delta-v does not fall. */
    private boolean advance(double[] step, double promise) {
        double length = 1;
        for (double shift : step) {
            length = Math.min(length, REACH * period / Math.abs(shift));
        }
        Timetable.Rule stop = null;
        for (Timetable.Rule rule : timetable.rules()) {
            double rate = step[rule.to()] - step[rule.from()];
            if (rate > 0 && rule.slack(times) < length * rate) {
                length = Math.max(0, rule.slack(times)) / rate;
                stop = rule;
            }
        }
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double[] trial = times.clone();
            for (int i = 0; i < trial.length; i++) {
                trial[i] += length * step[i];
            }
            double reached = deltaV.value(trial);
            if (reached <= value - 0.1 * length * promise + (stop == null ? 0 : SETTLED)) {
                times = trial;
                value = reached;
                if (stop != null) {
                    active.add(stop);
                }
                return true;
            }
            length /= 2;
            stop = null;
        }
        return false;
    }

    /** Frees the rule that pulls hardest the wrong way, if any does. */
    private boolean release(DeltaV.Slopes slopes, int held) {
        Timetable.Rule worst = null;
        double least = -IDLE / period;
        for (Timetable.Rule rule : active.subList(held, active.size())) {
            double price = Face.price(rule, active, slopes.gradient);
            if (price < least) {
                least = price;
                worst = rule;
            }
        }
        return worst != null && active.remove(worst);
    }

    private double flat() {
        return FLAT / (period * period);
    }

    double value() {
        return value;
    }

    double departure() {
        return times[ends[0]];
    }

    /** Whether both have come to the same trajectory. */
    boolean meets(Descent other) {
        for (int end : ends) {
            if (Math.abs(times[end] - other.times[end]) > 1e-3 * period) {
                return false;
            }
        }
        return Math.abs(value - other.value) < 1e4 * SETTLED;
    }

    /** Whether the descent came to rest, and not on a saddle. */
    boolean isMinimum() {
        return settled != null && curvatures(settled).stream().allMatch(curvature -> curvature > -flat());
    }

    Minimum minimum(Bounds window) {
        if (settled == null || !isMinimum()) {
            return new Minimum(deltaV.transfers(times), List.of(), Minimum.SecondOrder.UNCONFIRMED, List.of(), window);
        }
        double[] gradient = settled.gradient;
        List<Double> curvatures = curvatures(settled);
        return new Minimum(
                deltaV.transfers(times),
                binding(gradient).stream()
                        .filter(rule -> !isFixed(rule))
                        .map(rule -> new Minimum.ActiveBound(rule.path(), Face.price(rule, active, gradient)))
                        .sorted(Comparator.comparing(Minimum.ActiveBound::path))
                        .toList(),
                curvatures.isEmpty() || curvatures.get(0) > flat()
                        ? Minimum.SecondOrder.STRICT
                        : Minimum.SecondOrder.FLAT,
                curvatures,
                window);
    }

    /** A rule that is active at no price leaves its direction in the check, which makes the check sufficient. */
    private List<Double> curvatures(DeltaV.Slopes slopes) {
        List<Timetable.Rule> ties = new ArrayList<>(binding(slopes.gradient));
        timetable.rules().stream().filter(this::isFixed).forEach(ties::add);
        return new Face(times.length, ties, ends).curvatures(slopes, flat());
    }

    private List<Timetable.Rule> binding(double[] gradient) {
        return active.stream()
                .filter(rule -> Face.price(rule, active, gradient) > IDLE / period)
                .toList();
    }

    private boolean isFixed(Timetable.Rule rule) {
        Bounds allowed = timetable.between(rule.from(), rule.to());
        return allowed.isFixed() && rule.limit() - allowed.max() < 1e-3;
    }
}
