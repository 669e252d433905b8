package org.stickney.optimizer.indirect;

import java.util.Arrays;
import java.util.Optional;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Vectors;

/**
 * Finds a root of the shooting equations together with its active bounds.
 *
 * <p>Where the payoff is nearly flat, the exact optimum can lie far from the direct one, and Newton's method fails.
 * The trajectory is then tied to the last solution by a proximal term, which makes the problem strictly concave, and the
 * proximal term is slackened step by step. Each step raises the payoff, so the path has no folds, and an arc that shrinks
 * to nothing on the way is held there by its bound.
 */
public final class Continuation {
    private static final double TOLERANCE = 2e-12;
    /** Where rounding stops the solver short of the tolerance, this much is left to the certificate to judge. */
    private static final double ACCEPTABLE = 1e-8;

    /** How near the barrier leaves a bound that is active, and one that is only just so; in scaled units. */
    private static final double TOUCHING = 3e-6;

    private static final double NEARLY_TOUCHING = 2e-4;
    /** Below this residual, a solver that has run out of iterations is given more. */
    private static final double PROMISING = 1e-5;

    private static final double ON_THE_WAY = 1e-7;
    private static final double STIFFEST = 10;
    private static final double SLACKEST = 1e-8;
    private static final int ITERATIONS = 10;
    private static final int ACTIVE_SETS = 6;
    private static final int STEPS = 60;

    private final ShootingSystem system;
    private final ShootingSolver solver;

    /** The best point reached, in scaled units. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Root(double[] x, boolean found, double residual, int iterations) {}

    public Continuation(ShootingSystem system, ShootingSolver solver) {
        this.system = system;
        this.solver = solver;
    }

    public Root solve() {
        double[] x = system.start(TOUCHING);
        Root last = attempt(x, 0);
        if (!last.found()) {
            double[] strict = system.activeSet();
            double[] loose = system.start(NEARLY_TOUCHING);
            last = Arrays.equals(strict, system.activeSet()) ? last : attempt(loose, 0);
            if (!last.found()) {
                system.restore(strict);
            }
        }
        double stiffness = 1e-2;
        boolean followed = false;
        Trail trail = new Trail();
        for (int step = 0; step < STEPS && !last.found() && stiffness <= STIFFEST; step++) {
            double[] bounds = system.activeSet();
            Optional<double[]> ahead = trail.ahead(stiffness);
            Root next = attempt(x, ahead.orElse(x), stiffness);
            if (!next.found() && ahead.isPresent()) {
                stiffness *= 2.5;
                trail.doubt();
                continue;
            }
            if (!next.found()) {
                stiffness *= 6;
                continue;
            }
            double moved = Vectors.largest(Vectors.sum(next.x(), -1, x));
            x = next.x();
            trail.add(x, stiffness, Arrays.equals(bounds, system.activeSet()));
            Trace.iteration("proximal weight %.1e moved %.1e in %d iterations", stiffness, moved, next.iterations());
            if (stiffness < SLACKEST || (step > 0 && moved < 0.01 && stiffness < 1e-3)) {
                last = attempt(x, 0);
                if (!last.found() && !followed) {
                    // The floor of the valley is reached, and its top is too far along it for Newton's method.
                    followed = true;
                    double[] active = system.activeSet();
                    Root top = follow(x);
                    if (top.found()) {
                        last = top;
                    } else {
                        system.restore(active);
                    }
                }
            }
            stiffness /= next.iterations() <= 4 ? 10 : next.iterations() <= 6 ? 3 : 1;
        }
        system.setProximalTerm(x, 0);
        return last;
    }

    /** The same root with the least multipliers, if it has others. */
    public Root withLeastMultipliers(Root root) {
        double[] least = system.leastMultipliers(root.x());
        if (Vectors.largest(Vectors.sum(least, -1, root.x())) < ACCEPTABLE) {
            return root;
        }

        Root other = attempt(least, 0);
        return other.found() ? other : root;
    }

    /** From the root of a neighbouring problem, with little patience. */
    public Root follow() {
        return follow(system.start(TOUCHING));
    }

    private Root follow(double[] start) {
        double[] x = start;
        for (int round = 0; round < ACTIVE_SETS; round++) {
            Optional<double[]> near = Valley.follow(system, x);
            if (near.isEmpty()) {
                break;
            }
            ShootingSolver.Result result = solver.solve(system, near.get(), TOLERANCE, ITERATIONS);
            x = result.x();
            if (result.residual() > ACCEPTABLE) {
                break;
            }
            if (!system.reviseActiveSet(x)) {
                return new Root(x, true, result.residual(), result.iterations());
            }
        }
        return new Root(x, false, Double.POSITIVE_INFINITY, 0);
    }

    /** Solves with a proximal term to a point, and leaves the active bounds as they were if it fails. */
    private Root attempt(double[] start, double stiffness) {
        return attempt(start, start, stiffness);
    }

    private Root attempt(double[] anchor, double[] start, double stiffness) {
        system.setProximalTerm(anchor, stiffness);
        double enough = stiffness == 0 ? ACCEPTABLE : Math.max(1e-10, Math.min(ON_THE_WAY, 1e-3 * stiffness));
        double[] active = system.activeSet();
        double[] x = start;
        double residual = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ACTIVE_SETS; round++) {
            ShootingSolver.Result result = solver.solve(system, x, stiffness == 0 ? TOLERANCE : enough, ITERATIONS);
            x = result.x();
            residual = result.residual();
            if (result.termination() == ShootingSolver.Termination.ITERATION_LIMIT
                    && residual < PROMISING
                    && stiffness == 0
                    && round < 2) {
                continue;
            }
            if (residual > enough) {
                break;
            }
            if (!system.reviseActiveSet(x)) {
                return new Root(x, true, residual, result.iterations());
            }
        }
        system.restore(active);
        return new Root(x, false, residual, ITERATIONS);
    }
}
