package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;

/**
 * The local minima of a cheap cost: seeded samples over the whole space, then Nelder and Mead's simplex from the
 * best that are a feature apart.
 */
final class Search {
    /** The cost of a point that makes no trajectory. */
    static final double INVALID = 1e12;

    private static final int PROBES = 24;
    private static final int SAMPLES_PER_FEATURE = 25;
    private static final int MOST_SAMPLES = 12_000;

    /** For each coordinate. */
    private static final int MOST_ITERATIONS = 400;

    /** A change of the cost, in m/s. Without it a search whose least cost is zero would never settle. */
    private static final double NEGLIGIBLE = 1e-6;

    private final ToDoubleFunction<Draw> cost;
    private final Runnable checkpoint;
    private final double[] features;
    private final SplittableRandom random = new SplittableRandom(1);

    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Point(double[] at, double cost) {
        Draw draw() {
            return new Draw(at, new double[at.length]);
        }
    }

    Search(int coordinates, ToDoubleFunction<Draw> cost, Runnable checkpoint) {
        this.cost = cost;
        this.checkpoint = checkpoint;
        features = new double[coordinates];
    }

    /** Samples the coordinates after a prefix, then refines them all. The best comes first. */
    List<Point> minima(double[] prefix) {
        List<Point> samples = sample(prefix, PROBES);
        int[] free =
                IntStream.range(0, features.length).filter(i -> features[i] > 0).toArray();
        double volume = Arrays.stream(features, prefix.length, features.length).reduce(1, (a, b) -> a * Math.max(1, b));
        if (Arrays.stream(free).anyMatch(i -> i >= prefix.length)) {
            samples.addAll(sample(prefix, (int) Math.min(MOST_SAMPLES, SAMPLES_PER_FEATURE * volume)));
        }
        samples.sort(Comparator.comparingDouble(Point::cost));
        List<Point> minima = new ArrayList<>();
        for (Point start : distinct(samples, 1, (int) Math.min(24, 3 + Math.sqrt(volume)))) {
            checkpoint.run();
            minima.add(free.length == 0 ? start : refine(refine(start, free, 0.4), free, 0.1));
        }
        minima.sort(Comparator.comparingDouble(Point::cost));
        return distinct(minima, 0.1, minima.size());
    }

    private List<Point> sample(double[] prefix, int count) {
        List<Point> samples = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            checkpoint.run();
            double[] at = Arrays.copyOf(prefix, features.length);
            for (int i = prefix.length; i < at.length; i++) {
                at[i] = random.nextDouble();
            }
            samples.add(new Point(at, evaluate(at)));
        }
        return samples;
    }

    private double evaluate(double[] at) {
        try {
            double value = cost.applyAsDouble(new Draw(at, features));
            return value < INVALID ? value : INVALID;
        } catch (CoverageException | PropagationException | MathRuntimeException e) {
            return INVALID;
        }
    }

    private List<Point> distinct(List<Point> sorted, double spacing, int most) {
        List<Point> kept = new ArrayList<>();
        for (int k = 0; k < sorted.size() && kept.size() < most && sorted.get(k).cost() < INVALID; k++) {
            Point point = sorted.get(k);
            if (kept.stream().allMatch(other -> distance(point, other) > spacing)) {
                kept.add(point);
            }
        }
        return kept;
    }

    private double distance(Point a, Point b) {
        double farthest = 0;
        for (int i = 0; i < features.length; i++) {
            farthest = Math.max(
                    farthest, Math.max(2, features[i]) * Math.signum(features[i]) * Math.abs(a.at[i] - b.at[i]));
        }
        return farthest;
    }

    private Point refine(Point start, int[] free, double size) {
        double[] guess = Arrays.stream(free).mapToDouble(i -> start.at[i]).toArray();
        double[] steps = Arrays.stream(free)
                .mapToDouble(i -> size / Math.max(2, features[i]))
                .toArray();
        UnaryOperator<double[]> whole = part -> {
            double[] at = start.at.clone();
            for (int i = 0; i < free.length; i++) {
                at[free[i]] = part[i];
            }
            return at;
        };
        // The simplex tells its checker no count of iterations, and compares each of its vertices.
        SimpleValueChecker settled = new SimpleValueChecker(1e-6, NEGLIGIBLE);
        int[] checks = {MOST_ITERATIONS * free.length * (free.length + 1)};
        PointValuePair best = new SimplexOptimizer(
                        (iteration, before, after) -> --checks[0] < 0 || settled.converged(iteration, before, after))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(part -> evaluate(whole.apply(part))),
                        GoalType.MINIMIZE,
                        new InitialGuess(guess),
                        new NelderMeadSimplex(steps));
        return new Point(whole.apply(best.getPoint()), best.getValue());
    }
}
