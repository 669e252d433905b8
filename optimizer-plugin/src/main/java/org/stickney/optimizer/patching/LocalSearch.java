package org.stickney.optimizer.patching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.exception.MathRuntimeException;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.nlp.SumOfNorms;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.ocp.Draw;

/** The local minima of a cheap cost in the coordinates of a {@link Draw}: seeded samples, of which the best are refined. */
final class LocalSearch {
    /** The samples: for no coordinate, the factor for each one more, and at most. */
    private static final double SAMPLES = 24;

    private static final double PER_COORDINATE = 3;
    private static final double MOST_SAMPLES = 4000;

    /** Starts differ by this much in some coordinate. */
    private static final double APART = 0.8;

    /** As shares of the cost, in turn. */
    private static final double[] SMOOTHINGS = {0.01, 3e-4, 1e-5};

    private static final int ITERATIONS = 30;

    private LocalSearch() {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Point(double[] at, double cost) {}

    /** The cheapest first. The cost is a speed. It may throw a {@link PropagationException}, and so may the checkpoint. */
    static List<double[]> minima(int coordinates, SumOfNorms.Cost cost, Runnable checkpoint) {
        SumOfNorms.Cost safe = (x, norms) -> {
            try {
                double value = cost.at(x, norms);
                return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
            } catch (PropagationException | CoverageException | MathRuntimeException e) {
                return Double.POSITIVE_INFINITY;
            }
        };
        SplittableRandom random = new SplittableRandom(1);
        List<Point> samples = new ArrayList<>();
        for (int k = 0;
                k < (coordinates == 0 ? 1 : Math.min(MOST_SAMPLES, SAMPLES * Math.pow(PER_COORDINATE, coordinates)));
                k++) {
            double[] at = random.doubles(coordinates, 0, Draw.PERIOD).toArray();
            samples.add(new Point(at, safe.at(at, Norms.EXACT)));
        }
        samples.sort(Comparator.comparingDouble(Point::cost));
        List<Point> starts = new ArrayList<>();
        for (Point sample : samples) {
            if (starts.size() < 2 + 3 * coordinates
                    && Double.isFinite(sample.cost)
                    && starts.stream()
                            .allMatch(other -> Vectors.largest(Vectors.sum(sample.at, -1, other.at)) > APART)) {
                starts.add(sample);
            }
        }
        List<Point> minima = new ArrayList<>();
        for (Point point : starts) {
            checkpoint.run();
            for (double smoothing : SMOOTHINGS) {
                double[] at = SumOfNorms.minimise(safe, point.at, smoothing * (1 + Math.abs(point.cost)), ITERATIONS);
                point = new Point(at, safe.at(at, Norms.EXACT));
            }
            minima.add(point);
        }
        return minima.stream()
                .sorted(Comparator.comparingDouble(Point::cost))
                .map(Point::at)
                .toList();
    }
}
