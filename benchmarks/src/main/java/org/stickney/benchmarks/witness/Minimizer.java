package org.stickney.benchmarks.witness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.stickney.api.mission.Bounds;

/** Seeded minimisation in a box, without derivatives. The effort is a count of evaluations, so results repeat. */
final class Minimizer {
    /** The cost of a point that cannot be flown. It is finite because CMA-ES takes differences of costs. */
    static final double INFEASIBLE = 1e9;

    /** Storn and Price's usual rate, for variables that are strongly coupled. */
    private static final double CROSSOVER = 0.9;

    /** The best share of a population, towards which its members move. */
    private static final double ELITE = 0.2;

    private final MultivariateFunction cost;
    private final List<Bounds> box;
    private final RandomGenerator random;

    Minimizer(MultivariateFunction cost, List<Bounds> box, long seed) {
        this.cost = cost;
        this.box = List.copyOf(box);
        random = new Well512a(seed);
    }

    /** A point of the box, and its cost. */
    static final class Point {
        static final Comparator<Point> BY_COST = Comparator.comparingDouble(point -> point.cost);

        final double[] x;
        final double cost;

        private Point(double[] x, double cost) {
            this.x = x;
            this.cost = cost;
        }
    }

    /** The point of the box nearest to {@code x}. */
    Point at(double... x) {
        double[] inside = new double[x.length];
        Arrays.setAll(inside, i -> box.get(i).clamp(x[i]));
        double value = cost.value(inside);
        return new Point(inside, value < INFEASIBLE ? value : INFEASIBLE);
    }

    /** Differential evolution over the whole box, by the rule current-to-pbest/1/bin. Hipparchus has none. */
    Point evolve(int size, int generations) {
        Point[] population = new Point[size];
        Arrays.setAll(
                population,
                i -> folded(DoubleStream.generate(random::nextDouble)
                        .limit(box.size())
                        .toArray()));
        for (int generation = 0; generation < generations; generation++) {
            Arrays.sort(population, Point.BY_COST);
            for (int i = 0; i < size; i++) {
                Point trial = at(offspring(population, population[i].x));
                if (trial.cost <= population[i].cost) {
                    population[i] = trial;
                }
            }
        }
        return Arrays.stream(population).min(Point.BY_COST).orElseThrow();
    }

    private double[] offspring(Point[] ranked, double[] parent) {
        double[] elite = ranked[random.nextInt((int) Math.ceil(ELITE * ranked.length))].x;
        double[] plus = ranked[random.nextInt(ranked.length)].x;
        double[] minus = ranked[random.nextInt(ranked.length)].x;
        double weight = 0.4 + 0.5 * random.nextDouble();
        double[] child = parent.clone();
        for (int k = 0; k < child.length; k++) {
            if (random.nextDouble() < CROSSOVER) {
                double moved = parent[k] + weight * (elite[k] - parent[k] + plus[k] - minus[k]);
                double inside = box.get(k).clamp(moved);
                child[k] = inside == moved ? moved : (parent[k] + inside) / 2;
            }
        }
        return child;
    }

    /** CMA-ES from a point, with a first step that is a share of each side of the box. It never ends worse. */
    Point refine(Point start, double step, int evaluations) {
        int n = box.size();
        int size = 6 + n;
        double[] shares = IntStream.range(0, n)
                .mapToDouble(i -> width(i) == 0 ? 0 : (start.x[i] - box.get(i).min()) / width(i))
                .toArray();
        double[] steps = new double[n];
        Arrays.fill(steps, step);
        Point[] best = {start};
        new CMAESOptimizer(evaluations / size, Double.NEGATIVE_INFINITY, true, 0, 0, random, false, null)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(u -> {
                            Point point = folded(u);
                            if (point.cost < best[0].cost) {
                                best[0] = point;
                            }
                            return point.cost;
                        }),
                        GoalType.MINIMIZE,
                        SimpleBounds.unbounded(n),
                        new InitialGuess(shares),
                        new CMAESOptimizer.Sigma(steps),
                        new CMAESOptimizer.PopulationSize(size));
        return best[0];
    }

    /** The point at a share of each side. A share outside [0, 1] is mirrored back in. */
    private Point folded(double[] shares) {
        double[] x = new double[shares.length];
        Arrays.setAll(x, i -> box.get(i).min() + width(i) * Math.abs(shares[i] - 2 * Math.rint(shares[i] / 2)));
        return at(x);
    }

    private double width(int i) {
        return box.get(i).max() - box.get(i).min();
    }
}
