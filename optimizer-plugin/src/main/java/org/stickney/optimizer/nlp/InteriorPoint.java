package org.stickney.optimizer.nlp;

import java.util.Arrays;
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

    private static final double FIRST_DAMPING = 1e-3;
    private static final double LEAST_DAMPING = 1e-9;
    private static final double MOST_DAMPING = 1e8;
    /** Keeps the matrix regular when rows repeat each other. */
    private static final double ROW_SOFTNESS = 1e-12;

    /** Multipliers above this, as of a manoeuvre that is small beside the orbit's speed, get stiffer rows, or they would creep. */
    private static final double USUAL_MULTIPLIER = 5;

    private static final double FEASIBLE = 1e-6;
    /** What the integration of the coasts leaves uncertain in the merit. */
    private static final double NOISE = 2e-10;

    /** The method gives up after so many steps of less than a share. Controlled terms start near a solution, or have none. */
    private static final int STALLS = 12;

    private static final double STALL = 1e-3;
    private static final double CONTROLLED_STALL = 0.1;

    /** The method crawls if it gains less than a share of the payoff's scale in some iterations, once the barrier is low. */
    private static final double CRAWL = 1e-4;

    /** The damping under which a step only mends the rows, and the most such steps. */
    private static final double RESTORING = 1e4;

    private static final int RESTORATIONS = 10;
    private static final int WINDOW = 20;
    private static final double LATE = 1e-4;

    /** A second-order correction may be this share of its step. A longer one has found a flat direction, not the rows. */
    private static final double CORRECTION = 0.5;

    /**
     * Damping holds the states but not the steering of controlled terms, which then has all the work. So theirs starts at the
     * first of these, a failed step raises it to the second at most, and the inertia to the third.
     */
    private static final double[] CONTROLLED_DAMPING = {1e-2, 3e-2, 0.3};

    /** Their costates jump from node to node in a guess, which looks like curvature. For some steps it is not believed. */
    private static final int ROUGH_STEPS = 4;

    private static final double SMOOTH = 1e-5;

    private final Lagrangian lagrangian;
    private final Steps steps;
    private final boolean controlled;
    private final int size;
    private final int variables;
    private final SparseMatrix matrix;
    private final FrontalLdl factors;
    private final Barrier barrier;
    private double[] x;
    private boolean rough;
    private double damping = FIRST_DAMPING;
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
        steps = new Steps(lagrangian);
        controlled = lagrangian.isControlled();
        size = lagrangian.size();
        variables =
                (int) IntStream.range(0, size).filter(i -> !lagrangian.isRow(i)).count();
        matrix = new SparseMatrix(size);
        factors = new FrontalLdl(matrix);
        x = lagrangian.scaled(lagrangian.program().start());
        barrier = new Barrier(lagrangian, x, mu * lagrangian.program().share);
    }

    /** Lowers the barrier to {@code finalBarrier}. The checkpoint runs at each iteration, and may throw. */
    public Result solve(double finalBarrier, int maxIterations, Runnable checkpoint) {
        int iteration = 0;
        double earlier = Double.NaN;
        for (int stalls = 0; iteration < maxIterations && stalls < STALLS; iteration++) {
            checkpoint.run();
            if (iteration == 0 && controlled) {
                x = MultiplierFit.of(lagrangian, barrier, x);
                rough = true;
                damping = CONTROLLED_DAMPING[0];
                leastDamping = damping;
                continue;
            }
            double[] step = dampedStep();
            if (step == null) {
                break;
            }
            if (iteration == 0) {
                // The first step only finds the multipliers, without which the curvature is unknown.
                x = steps.move(x, step, 0, 1);
                continue;
            }
            Merit merit = new Merit(lagrangian, barrier, x, step);
            while (!rough && merit.slope() < CENTRED * barrier.mu() && barrier.mu() > finalBarrier) {
                barrier.set(Math.max(finalBarrier, BARRIER_FACTOR * barrier.mu()));
                step = newtonStep();
                merit = new Merit(lagrangian, barrier, x, step);
            }
            double error = error();
            if (rough && iteration > 1 && (error < SMOOTH || iteration > ROUGH_STEPS)) {
                rough = false;
                leastDamping = LEAST_DAMPING;
            } else if (!rough && merit.slope() < CENTRED * finalBarrier && error < FEASIBLE) {
                x = steps.move(x, step, 0, 1);
                return result(true, iteration);
            }
            if (iteration % WINDOW == 0 && !controlled) {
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
                    steps.longest(step),
                    share,
                    damping);
            stalls = share < (controlled ? CONTROLLED_STALL : STALL)
                    ? stalls + 1
                    : Math.max(0, controlled ? stalls - 2 : 0);
        }
        // Near the end, a method that can only stall is at an optimum that noise hides, as where impulses tie.
        Result last = result(false, iteration);
        return iteration < maxIterations && barrier.mu() < LATE && last.error() < 1e-3 * FEASIBLE
                ? result(true, iteration)
                : last;
    }

    /**
     * Goes back to the values of an earlier result, so that another solve can follow a change of the terms.
     *
     * @param earlier the barrier parameter at which that result was found
     */
    public void restart(double[] values, double earlier, double mu) {
        x = lagrangian.scaled(values);
        barrier.centre(x, earlier);
        barrier.set(mu);
        damping = FIRST_DAMPING;
        leastDamping = LEAST_DAMPING;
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
            x = steps.move(x, step, barrier.longestStep(x, step), 0);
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
        if (!Timers.time(Timers.Part.DERIVATIVES, () -> lagrangian.evaluate(x, 2, matrix))) {
            return null;
        }
        barrier.addHessian(x, matrix);
        int undamped = matrix.entries();
        double softness = ROW_SOFTNESS / Math.min(1e3, Math.max(1, Vectors.largest(x) / USUAL_MULTIPLIER));
        double previous = Double.POSITIVE_INFINITY;
        for (; damping < MOST_DAMPING && matrix.isFinite(); damping = Math.max(4 * damping, 1e-6)) {
            matrix.truncate(undamped);
            for (int i = 0; i < size; i++) {
                matrix.add(
                        i,
                        i,
                        lagrangian.isRow(i)
                                ? softness
                                : lagrangian.isOwn(i)
                                        ? -1
                                        : -damping * lagrangian.program().damping(i));
            }
            int negative = factors.factor();
            if (controlled
                    ? rough || damping >= CONTROLLED_DAMPING[2] || negative >= variables + lagrangian.conjugates()
                    : negative == variables) {
                double[] step = newtonStep();
                double length = steps.longest(step);
                if (length <= TRUST || (length > 0.9 * previous && damping > 1e-3 && (!controlled || damping > 100))) {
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
            right[i] = -right[i] - lagrangian.gradient()[i] - lagrangian.uncontrolled()[i];
        }
        return solve(x, right);
    }

    private double[] solve(double[] from, double[] right) {
        double[] step = factors.solve(right);
        lagrangian.complete(from, step);
        return step;
    }

    /** Moves as far along the step as pays, adapts the damping, and returns the share taken. */
    private double lineSearch(double[] step, Merit merit) {
        double start = merit.at(x);
        double length = steps.longest(step);
        double share = Math.min(barrier.longestStep(x, step), TRUST / Math.max(length, steps.longestOwn(x, step)));
        for (int attempt = 0; attempt < 8; attempt++, share *= 0.4) {
            double enough = start + 0.02 * share * merit.slope() - NOISE;
            double[] next = steps.move(x, step, share, share);
            double reached = merit(merit, next);
            if (reached < enough) {
                next = corrected(next, CORRECTION * share * length);
                reached = next == null ? reached : merit(merit, next);
            }
            if (next != null && reached >= enough) {
                barrier.advanceDuals(x, step, next);
                x = next;
                damping = attempt == 0
                        ? Math.max(leastDamping, damping / 4)
                        : raised(Math.max(damping, 1e-6) * Math.pow(3, attempt), CONTROLLED_DAMPING[1]);
                return share;
            }
        }
        damping = raised(Math.max(damping, 1e-4) * 100, CONTROLLED_DAMPING[2]);
        return 0;
    }

    private double raised(double wanted, double mostIfControlled) {
        return controlled ? Math.min(wanted, Math.max(damping, mostIfControlled)) : wanted;
    }

    /** Not a number where the point cannot be evaluated. */
    private double merit(Merit merit, double[] point) {
        return Timers.time(Timers.Part.FUNCTIONS, () -> lagrangian.evaluate(point, 0, matrix))
                ? merit.at(lagrangian.withSlacksReset(point))
                : Double.NaN;
    }

    /**
     * A second-order correction (Nocedal and Wright, Numerical Optimization, section 15.6): from a trial point that has just been
     * evaluated, back to the rows with the factors at hand. Without it, steps along a curved valley stay short.
     */
    private double @Nullable [] corrected(double[] trial, double longest) {
        double[] right = new double[size];
        Arrays.setAll(
                right,
                i -> lagrangian.isRow(i)
                        ? -lagrangian.gradient()[i] - lagrangian.uncontrolled()[i]
                        : 0);
        double[] step = solve(trial, right);
        double share = barrier.longestStep(trial, step);
        return share > 0.5 && steps.longest(step) < longest ? steps.move(trial, step, share, share) : null;
    }
}
