package org.stickney.optimizer.nlp;

import java.util.ArrayList;
import java.util.List;

/**
 * The logarithmic barrier of a program's bounds and cones, with a dual variable for each bound, in scaled units.
 *
 * <p>A cone s >= |v| is two bounds, s - |v| and s + |v|, whose logarithms add up to a smooth function. Its stiffness
 * across v is taken from the duals alone. That is the true curvature of the Lagrangian even off the central path,
 * where the usual scalings for cones are wrong by enough to make a flat valley look like a ridge.
 */
final class Barrier {
    /** The share of the way to a bound that one step may go. */
    private static final double REACH = 0.95;
    /** No product of a gap and its dual strays further than this factor from its target. */
    private static final double CENTRALITY = 1e3;

    private final List<Bound> bounds = new ArrayList<>();
    private double mu;

    /** Moves {@code x} strictly inside the bounds. The cones must hold strictly already. */
    Barrier(Lagrangian lagrangian, double[] x, double mu) {
        this.mu = mu;
        for (Program.Range range : lagrangian.program().ranges) {
            int slot = range.slot();
            double min = range.bounds().min() / lagrangian.unit(slot);
            double max = range.bounds().max() / lagrangian.unit(slot);
            // A bound that the guess breaks starts as far inside, or it would block the steps that mend it.
            double broken = Math.max(0, Math.max(min - x[slot], x[slot] - max));
            double margin = Math.min(0.1 * mu + broken, 0.5) * Math.min(1, max - min);
            x[slot] = Math.max(min + margin, Math.min(max - margin, x[slot]));
            // A lone bound would push a variable that nothing else holds to infinity, so it also pulls back.
            boolean alone = Double.isInfinite(max - min);
            if (range.bounds().hasMin()) {
                bounds.add(new Bound(slot, 1, min, 0, range.weight(), alone ? 1 / Math.max(1, x[slot] - min) : 0));
            }
            if (range.bounds().hasMax()) {
                bounds.add(new Bound(slot, -1, max, 0, range.weight(), alone ? 1 / Math.max(1, max - x[slot]) : 0));
            }
        }
        for (Program.Cone cone : lagrangian.program().cones) {
            bounds.add(new Bound(cone.slot(), 1, 0, -1, cone.weight() / 2, 0));
            bounds.add(new Bound(cone.slot(), 1, 0, 1, cone.weight() / 2, 0));
        }
        centre(x, mu);
    }

    double mu() {
        return mu;
    }

    void set(double value) {
        mu = value;
    }

    /** Centres the duals, at a point that was central for an earlier parameter. */
    void centre(double[] x, double earlier) {
        bounds.forEach(bound -> bound.dual = earlier * bound.weight / bound.gap(x));
    }

    /** To be added to the payoff. */
    double value(double[] x) {
        double sum = 0;
        for (Bound bound : bounds) {
            double gap = bound.gap(x);
            sum += bound.weight * (Math.log(gap) - bound.pull * gap);
        }
        return mu * sum;
    }

    double[] gradient(double[] x) {
        double[] gradient = new double[x.length];
        for (Bound bound : bounds) {
            double force = mu * bound.weight * (1 / bound.gap(x) - bound.pull);
            double[] normal = bound.normal(x);
            for (int i = 0; i < normal.length; i++) {
                gradient[bound.slot + i] += force * normal[i];
            }
        }
        return gradient;
    }

    void addHessian(double[] x, SparseMatrix matrix) {
        for (Bound bound : bounds) {
            double[] normal = bound.normal(x);
            double along = bound.dual / bound.gap(x);
            double across = bound.dual / x[bound.slot];
            for (int i = 0; i < normal.length; i++) {
                for (int j = 0; j <= i; j++) {
                    double product = normal[i] * normal[j];
                    double turning = j == 0 ? 0 : across * ((i == j ? 1 : 0) - product);
                    matrix.add(bound.slot + i, bound.slot + j, -along * product - turning);
                }
            }
        }
    }

    /** About the longest share of a {@link Turn}ed step, at most 1, that stays well inside. */
    double longestStep(double[] x, double[] step) {
        double longest = 1;
        for (Bound bound : bounds) {
            double change = bound.change(x, step);
            if (change < 0 && bound.side <= 0) {
                longest = Math.min(longest, -REACH * bound.gap(x) / change);
            }
        }
        while (longest > 1e-8 && !keepsClear(x, step, longest)) {
            longest *= 0.8;
        }
        return longest;
    }

    private boolean keepsClear(double[] x, double[] step, double share) {
        double[] from = new double[4];
        double[] to = new double[4];
        for (Bound bound : bounds) {
            if (bound.side < 0) {
                for (int i = 0; i < 4; i++) {
                    from[i] = x[bound.slot + i];
                    to[i] = from[i] + share * step[bound.slot + i];
                }
                Turn.apply(from, to, 1);
                if (!(to[0] - Turn.length(to, 1) >= 0.5 * (1 - REACH) * bound.gap(x))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Takes the Newton step of the duals that goes with a step from {@code x}, which ended at {@code next}. */
    void advanceDuals(double[] x, double[] step, double[] next) {
        for (Bound bound : bounds) {
            double target = mu * bound.weight;
            double stepped = (target - bound.dual * bound.change(x, step)) / bound.gap(x);
            double central = target / bound.gap(next);
            bound.dual = Math.max(
                    Math.max((1 - REACH) * bound.dual, central / CENTRALITY), Math.min(stepped, central * CENTRALITY));
        }
    }

    /** The gap sign (x - origin) + side |the next three| must stay positive. */
    private static final class Bound {
        final int slot;
        final double sign;
        final double origin;
        final double side;
        final double weight;
        final double pull;
        double dual;

        Bound(int slot, double sign, double origin, double side, double weight, double pull) {
            this.slot = slot;
            this.sign = sign;
            this.origin = origin;
            this.side = side;
            this.weight = weight;
            this.pull = pull;
        }

        double gap(double[] x) {
            return sign * (x[slot] - origin) + (side == 0 ? 0 : side * Turn.length(x, slot + 1));
        }

        /** The gap's gradient, from the bound's slot on. */
        double[] normal(double[] x) {
            if (side == 0) {
                return new double[] {sign};
            }
            double length = Turn.length(x, slot + 1);
            return length == 0
                    ? new double[] {1, side, 0, 0}
                    : new double[] {
                        1, side * x[slot + 1] / length, side * x[slot + 2] / length, side * x[slot + 3] / length
                    };
        }

        double change(double[] x, double[] step) {
            double[] normal = normal(x);
            double change = 0;
            for (int i = 0; i < normal.length; i++) {
                change += normal[i] * step[slot + i];
            }
            return change;
        }
    }
}
