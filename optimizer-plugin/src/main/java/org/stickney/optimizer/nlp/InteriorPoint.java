package org.stickney.optimizer.nlp;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A primal-dual interior-point method with exact second derivatives. Steps are damped until the Newton matrix has
 * the inertia of a maximum, so the method climbs and does not stop at saddles.
 */
public final class InteriorPoint {
    private static final double BARRIER_FACTOR = 0.15;
    /** The barrier is lowered once a step would gain less than this share of its parameter. */
    private static final double CENTRED = 0.03;
    /** The largest scaled move of a state or a time in one step. */
    private static final double TRUST = 0.5;

    private static final double LEAST_DAMPING = 1e-9;
    private static final double MOST_DAMPING = 1e8;
    /** Keeps the matrix regular when rows repeat each other. */
    private static final double ROW_SOFTNESS = 1e-12;

    /** Multipliers above this, as of a manoeuvre that is small beside the orbit's speed, get stiffer rows, or they would creep. */
    private static final double USUAL_MULTIPLIER = 5;

    private static final double FEASIBLE = 1e-6;
    /** What the integration of the coasts leaves uncertain in the merit. */
    private static final double NOISE = 2e-10;

    private static final int STALLS = 12;

    /** The method crawls if it gains less than a share of the payoff's scale in some iterations, once the barrier is low. */
    private static final double CRAWL = 1e-4;

    /** The damping under which a step only mends the rows, and the most such steps. */
    private static final double RESTORING = 1e4;

    private static final int RESTORATIONS = 10;
    private static final int WINDOW = 20;
    private static final double LATE = 1e-4;

    private final Lagrangian lagrangian;
    private final int size;
    private final int variables;
    private final SparseMatrix matrix;
    private final FrontalLdl factors;
    private final Barrier barrier;
    private double[] x;
    private double damping = 1e-3;
    private double leastDamping = LEAST_DAMPING;

    /**
     * The last iterate.
     *
     * @param values of all slots, in SI
     * @param error the largest of the rows', scaled
     * @param worstRow the name of that row
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Result(
            boolean converged, double[] values, double payoff, double error, String worstRow, int iterations) {}

    /** Starts from the program's guess, with a barrier parameter between 0 and 1. */
    public InteriorPoint(Lagrangian lagrangian, double mu) {
        this.lagrangian = lagrangian;
        size = lagrangian.size();
        variables =
                (int) IntStream.range(0, size).filter(i -> !lagrangian.isRow(i)).count();
        matrix = new SparseMatrix(size);
        factors = new FrontalLdl(matrix);
        x = lagrangian.scaled(lagrangian.program().start());
        barrier = new Barrier(lagrangian, x, mu);
    }

    /** Lowers the barrier to {@code finalBarrier}. The checkpoint runs at each iteration, and may throw. */
    public Result solve(double finalBarrier, int maxIterations, Runnable checkpoint) {
        int iteration = 0;
        double earlier = Double.NaN;
        for (int stalls = 0; iteration < maxIterations && stalls < STALLS; iteration++) {
            checkpoint.run();
            double[] step = dampedStep();
            if (step == null) {
                break;
            }
            if (iteration == 0) {
                // The first step only finds the multipliers, without which the curvature is unknown.
                x = move(step, 0, 1);
                continue;
            }
            Merit merit = new Merit(lagrangian, barrier, x, step);
            while (merit.slope() < CENTRED * barrier.mu() && barrier.mu() > finalBarrier) {
                barrier.lowerTo(Math.max(finalBarrier, BARRIER_FACTOR * barrier.mu()));
                step = newtonStep();
                merit = new Merit(lagrangian, barrier, x, step);
            }
            double error = error();
            if (merit.slope() < CENTRED * finalBarrier && error < FEASIBLE) {
                x = move(step, 0, 1);
                return result(true, iteration);
            }
            if (iteration % WINDOW == 0) {
                // Along a flat and curved valley the method crawls, and shooting is quicker. More damping ends the
                // crawl.
                boolean crawls = barrier.mu() < LATE && Math.abs(lagrangian.payoff() - earlier) < CRAWL;
                leastDamping = crawls ? Math.max(30 * leastDamping, 1e-2) : leastDamping;
                earlier = lagrangian.payoff();
            }
            double share = lineSearch(step, merit);
            Trace.iteration(
                    "%3d barrier %.1e payoff %.7f error %.1e gain %.1e step %.1e share %.3f damping %.1e ",
                    iteration,
                    barrier.mu(),
                    lagrangian.payoff(),
                    error,
                    merit.slope(),
                    longestMove(step),
                    share,
                    damping);
            stalls = share < 1e-3 ? stalls + 1 : 0;
        }
        // Near the end, a method that can only stall is at an optimum that noise hides, as where impulses tie.
        Result last = result(false, iteration);
        return iteration < maxIterations && barrier.mu() < LATE && last.error() < 1e-3 * FEASIBLE
                ? result(true, iteration)
                : last;
    }

    /** Goes on from a solve's result to meet the rows to rounding, by the shortest moves. */
    public Result restore(Result solved) {
        Result best = solved;
        for (int k = 0; k < RESTORATIONS; k++) {
            damping = RESTORING;
            double[] step = dampedStep();
            if (step == null) {
                break;
            }
            x = move(step, barrier.longestStep(x, step), 0);
            Result next = result(solved.converged(), solved.iterations());
            if (!(next.error() < best.error() / 2) && k > 0) {
                break;
            }
            best = next.error() < best.error() ? next : best;
        }
        return best;
    }

    private Result result(boolean converged, int iterations) {
        boolean evaluated = lagrangian.evaluate(x, 0, matrix);
        return new Result(
                converged,
                lagrangian.physical(x),
                lagrangian.payoff() * lagrangian.payoffScale(),
                evaluated ? error() : Double.POSITIVE_INFINITY,
                lagrangian.program().name(lagrangian.worstRow()),
                iterations);
    }

    private double error() {
        return Math.abs(lagrangian.gradient()[lagrangian.worstRow()]);
    }

    /** Raises the damping until the model is concave and its maximum is near, or damping no longer helps. */
    private double @Nullable [] dampedStep() {
        matrix.truncate(0);
        if (!lagrangian.evaluate(x, 2, matrix)) {
            return null;
        }
        barrier.addHessian(x, matrix);
        int undamped = matrix.entries();
        double softness = ROW_SOFTNESS / Math.min(1e3, Math.max(1, Vectors.largest(x) / USUAL_MULTIPLIER));
        double previous = Double.POSITIVE_INFINITY;
        for (; damping < MOST_DAMPING && matrix.isFinite(); damping = Math.max(4 * damping, 1e-6)) {
            matrix.truncate(undamped);
            for (int i = 0; i < size; i++) {
                Program.Slot slot = lagrangian.program().slots.get(i);
                matrix.add(i, i, slot.isRow() ? softness : -damping * slot.stiffness());
            }
            if (factors.factor() == variables) {
                double[] step = newtonStep();
                double length = longestMove(step);
                if (length <= TRUST || (length > 0.9 * previous && damping > 1e-3)) {
                    return step;
                }
                previous = length;
            }
        }
        return null;
    }

    private double[] newtonStep() {
        double[] right = barrier.gradient(x);
        for (int i = 0; i < size; i++) {
            right[i] = -right[i] - lagrangian.gradient()[i];
        }
        return factors.solve(right);
    }

    private double longestMove(double[] step) {
        double longest = 0;
        for (int i = 0; i < size; i++) {
            if (lagrangian.program().slots.get(i).stiffness() == 1) {
                longest = Math.max(longest, Math.abs(step[i]));
            }
        }
        return longest;
    }

    /** Moves as far along the step as pays, adapts the damping, and returns the share taken. */
    private double lineSearch(double[] step, Merit merit) {
        double start = merit.at(x);
        double share = Math.min(barrier.longestStep(x, step), TRUST / longestMove(step));
        for (int attempt = 0; attempt < 8; attempt++, share *= 0.4) {
            double[] next = move(step, share, share);
            if (lagrangian.evaluate(next, 0, matrix)
                    && merit.at(next) >= start + 0.02 * share * merit.slope() - NOISE) {
                barrier.advanceDuals(x, step, next);
                x = next;
                damping = attempt == 0
                        ? Math.max(leastDamping, damping / 4)
                        : Math.max(damping, 1e-6) * Math.pow(3, attempt);
                return share;
            }
        }
        damping = Math.max(damping, 1e-4) * 100;
        return 0;
    }

    private double[] move(double[] step, double variableShare, double multiplierShare) {
        double[] moved = new double[size];
        for (int i = 0; i < size; i++) {
            moved[i] = x[i] + (lagrangian.isRow(i) ? multiplierShare : variableShare) * step[i];
        }
        lagrangian.program().vectors.forEach(slot -> Turn.apply(x, moved, slot));
        Workers.share(size, lagrangian.program().charts(), chart -> {
            if (!chart.apply(lagrangian, x, moved)) {
                Turn.apply(x, moved, chart.first());
                Turn.apply(x, moved, chart.first() + 3);
            }
        });
        return moved;
    }
}
