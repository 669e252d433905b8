package org.stickney.optimizer.nlp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A local minimum of a small cost that is mostly a sum of lengths, such as impulses and exact penalties, many of which
 * vanish there.
 *
 * <p>The lengths are smoothed, and their curvature is that of the primal-dual Newton method of Andersen, Christiansen,
 * Conn and Overton for sums of Euclidean norms. The rest of the Hessian comes from symmetric rank-one updates, and all
 * first derivatives from differences. A simplex or an evolution strategy would crawl along the kinks.
 */
public final class SumOfNorms {
    /** Of the differences. The variables are of order 1. */
    private static final double STEP = 1e-6;

    /** A variable that changes nothing when it moves by this much is left out. */
    private static final double PROBE = 0.01;

    /** The longest step in any variable. */
    private static final double TRUST = 1;

    /** The search ends once a step promises less than this share of the smoothing. */
    private static final double SETTLED = 3e-3;

    private static final int BACKTRACKS = 3;
    private static final int STRIDE = Norms.STRIDE;

    /** What is minimised. It is infinite where it cannot be computed. */
    public interface Cost {
        double at(double[] x, Norms norms);

        /** The same where only one variable differs from the last point given to {@link #at}. */
        default double nudged(double[] x, int variable, Norms norms) {
            return at(x, norms);
        }
    }

    private final Cost cost;
    private final double smoothing;
    private final int[] free;
    private final int n;
    private double[] x;
    private double value;
    private Norms norms;

    /** Three rows for each norm, and three dual variables, which tend to its direction and are never longer than 1. */
    private double[][] jacobian = new double[0][];

    private final double[] duals;
    private final double[] gradient;

    /** The part of the gradient that is not due to the norms. */
    private double[] smoothGradient;

    private final double[][] secant;
    private double damping;

    private SumOfNorms(Cost cost, double[] start, double smoothing) {
        this.cost = cost;
        this.smoothing = smoothing;
        x = start;
        norms = new Norms(smoothing);
        value = cost.at(x, norms);
        Norms unused = new Norms(smoothing);
        free = IntStream.range(0, Double.isFinite(value) ? x.length : 0)
                .filter(i -> nudged(i, PROBE, unused) != value)
                .toArray();
        n = free.length;
        duals = new double[3 * norms.count()];
        Arrays.setAll(duals, row -> residual(norms, row) / length(norms, row / 3));
        gradient = new double[n];
        smoothGradient = new double[n];
        secant = new double[n][n];
        damping = smoothing;
    }

    /** The best point within some iterations. The smoothing is in the units of the cost, and above zero. */
    public static double[] minimise(Cost cost, double[] start, double smoothing, int iterations) {
        SumOfNorms search = new SumOfNorms(cost, start, smoothing);
        double[] moved = null;
        for (int iteration = 0; iteration < iterations && search.n > 0; iteration++) {
            search.differentiate(moved);
            moved = search.step();
            if (moved == null) {
                break;
            }
        }
        return search.x;
    }

    private double nudged(int variable, double step, Norms into) {
        double[] other = x.clone();
        other[variable] += step;
        into.resume(norms, 0);
        return cost.nudged(other, variable, into);
    }

    private static double residual(Norms of, int row) {
        return of.terms[STRIDE * (row / 3) + 1 + row % 3];
    }

    private double length(Norms of, int term) {
        double[] t = of.terms;
        int at = STRIDE * term;
        return Math.sqrt(t[at + 1] * t[at + 1] + t[at + 2] * t[at + 2] + t[at + 3] * t[at + 3] + smoothing * smoothing);
    }

    /** Takes the derivatives at the present point, and learns from how they changed along the last step. */
    private void differentiate(double @Nullable [] moved) {
        int count = norms.count();
        double[][] slopes = new double[3 * count][n];
        double[] smooth = new double[n];
        double[] lengths = new double[count];
        Arrays.setAll(lengths, k -> length(norms, k));
        Norms other = new Norms(smoothing);
        for (int j = 0; j < n; j++) {
            double step = STEP;
            double changed = nudged(free[j], step, other);
            if (!Double.isFinite(changed) || other.count() != count) {
                step = -STEP;
                changed = nudged(free[j], step, other);
            }
            gradient[j] = 0;
            if (!Double.isFinite(changed) || other.count() != count) {
                continue;
            }
            // The lengths are differentiated exactly, since a difference across a kink would be far off.
            double rest = changed - value;
            for (int k = 0; k < count; k++) {
                int at = STRIDE * k;
                double along = 0;
                boolean moves = false;
                for (int i = 1; i <= 3; i++) {
                    double slope = (other.terms[at + i] - norms.terms[at + i]) / step;
                    slopes[3 * k + i - 1][j] = slope;
                    along += slope * norms.terms[at + i];
                    moves |= slope != 0;
                }
                if (moves) {
                    gradient[j] += norms.terms[at] * along / lengths[k];
                    rest -= norms.terms[at] * (length(other, k) - lengths[k]);
                }
            }
            smooth[j] = rest / step;
            gradient[j] += smooth[j];
        }
        if (moved != null) {
            double[] change = Vectors.sum(smooth, -1, smoothGradient);
            for (int row = 0; row < slopes.length; row++) {
                double weight = norms.terms[STRIDE * (row / 3)] * duals[row];
                for (int j = 0; weight != 0 && j < n; j++) {
                    change[j] += weight * (slopes[row][j] - jacobian[row][j]);
                }
            }
            learn(moved, change);
        }
        jacobian = slopes;
        smoothGradient = smooth;
    }

    /** The symmetric rank-one update, skipped where it is ill-conditioned (Nocedal and Wright, section 6.2). */
    private void learn(double[] moved, double[] change) {
        double[] error = new double[n];
        Arrays.setAll(error, i -> change[i] - Vectors.dot(secant[i], moved));
        double along = Vectors.dot(error, moved);
        if (Math.abs(along) > 1e-2 * Vectors.norm(error) * Vectors.norm(moved)) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    secant[i][j] += error[i] * error[j] / along;
                }
            }
        }
    }

    /** A norm's curvature, w (I - (u r' + r u') / 2 rho) / rho for the duals u, applied to three numbers in place. */
    private void bend(int k, double[] v) {
        double rho = length(norms, k);
        double withDual = 0;
        double withResidual = 0;
        for (int i = 0; i < 3; i++) {
            withDual += duals[3 * k + i] * v[i];
            withResidual += residual(norms, 3 * k + i) * v[i];
        }
        for (int i = 0; i < 3; i++) {
            double lost = (duals[3 * k + i] * withResidual + residual(norms, 3 * k + i) * withDual) / (2 * rho);
            v[i] = norms.terms[STRIDE * k] * (v[i] - lost) / rho;
        }
    }

    /** The lower triangle of the norms' part of the Hessian. */
    private double[][] curvature() {
        double[][] hessian = new double[n][n];
        double[] v = new double[3];
        for (int k = 0; k < norms.count(); k++) {
            double[] a = jacobian[3 * k];
            double[] b = jacobian[3 * k + 1];
            double[] c = jacobian[3 * k + 2];
            for (int i = 0; i < n; i++) {
                if (a[i] != 0 || b[i] != 0 || c[i] != 0) {
                    v[0] = a[i];
                    v[1] = b[i];
                    v[2] = c[i];
                    bend(k, v);
                    for (int j = 0; j <= i; j++) {
                        hessian[i][j] += v[0] * a[j] + v[1] * b[j] + v[2] * c[j];
                    }
                }
            }
        }
        return hessian;
    }

    /** Moves, and returns the step in the free variables; null once there is nothing more to gain. */
    private double @Nullable [] step() {
        double[][] hessian = curvature();
        for (int attempt = 0; attempt < 12; attempt++) {
            double[][] factor = cholesky(hessian);
            double[] step = factor == null ? null : solve(factor, gradient);
            if (factor == null || step == null || !(Vectors.largest(step) <= TRUST)) {
                for (int i = 0; factor == null && i < n; i++) {
                    secant[i] = Vectors.sum(secant[i], -0.5, secant[i]);
                }
                damping = Math.max(4 * damping, 1e-2 * smoothing);
                continue;
            }
            double promise = -Vectors.dot(gradient, step);
            if (promise < SETTLED * smoothing && (attempt > 0 || damping < 10 * smoothing)) {
                return null;
            }
            double[] taken = search(step, promise, factor);
            if (taken != null) {
                return taken;
            }
            damping = Math.max(30 * damping, 0.1 * promise / Vectors.dot(step, step));
        }
        return null;
    }

    /** Backtracks along the step, bent by a second-order correction that follows curved kinks. */
    private double @Nullable [] search(double[] step, double promise, double[][] factor) {
        double[] correction = new double[n];
        double share = 1;
        for (int trial = 0; trial <= BACKTRACKS; trial++) {
            double[] path = new double[n];
            double[] point = x.clone();
            for (int j = 0; j < n; j++) {
                path[j] = share * (step[j] + share * correction[j]);
                point[free[j]] += path[j];
            }
            Norms reached = new Norms(smoothing);
            double found = cost.at(point, reached);
            boolean valid = Double.isFinite(found) && reached.count() == norms.count();
            if (valid && found < value - (trial == 0 ? 0.2 : 0.02) * share * promise) {
                advanceDuals(step, share);
                x = point;
                value = found;
                norms = reached;
                damping *= share == 1 ? 0.25 : 2 / share;
                return path;
            }
            if (trial == 0 && valid) {
                correction = correction(step, reached, factor);
            } else {
                share *= 0.4;
            }
        }
        return null;
    }

    private double[] correction(double[] step, Norms reached, double[][] factor) {
        double[] pull = new double[n];
        double[] v = new double[3];
        for (int k = 0; k < norms.count(); k++) {
            for (int i = 0; i < 3; i++) {
                int row = 3 * k + i;
                v[i] = residual(reached, row) - residual(norms, row) - Vectors.dot(jacobian[row], step);
            }
            bend(k, v);
            for (int j = 0; j < n; j++) {
                pull[j] += v[0] * jacobian[3 * k][j] + v[1] * jacobian[3 * k + 1][j] + v[2] * jacobian[3 * k + 2][j];
            }
        }
        double[] correction = solve(factor, pull);
        return Vectors.norm(correction) < Vectors.norm(step) ? correction : new double[n];
    }

    /** Newton's step on rho u = r, kept within the unit ball. */
    private void advanceDuals(double[] step, double share) {
        double[] change = new double[3];
        for (int k = 0; k < norms.count(); k++) {
            double rho = length(norms, k);
            double growth = 0;
            for (int i = 0; i < 3; i++) {
                change[i] = share * Vectors.dot(jacobian[3 * k + i], step);
                growth += residual(norms, 3 * k + i) * change[i] / rho;
            }
            for (int i = 0; i < 3; i++) {
                change[i] = (residual(norms, 3 * k + i) + change[i] - duals[3 * k + i] * growth) / rho;
            }
            double size = Math.max(1, Vectors.norm(change));
            for (int i = 0; i < 3; i++) {
                duals[3 * k + i] = change[i] / size;
            }
        }
    }

    /** Of the damped Hessian; null unless that is positive. Hipparchus's would throw, which costs more than it does. */
    private double @Nullable [][] cholesky(double[][] hessian) {
        double[][] factor = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = hessian[i][j] + secant[i][j] + (i == j ? damping : 0);
                for (int k = 0; k < j; k++) {
                    sum -= factor[i][k] * factor[j][k];
                }
                if (i == j && !(sum > 0)) {
                    return null;
                }
                factor[i][j] = i == j ? Math.sqrt(sum) : sum / factor[j][j];
            }
        }
        return factor;
    }

    /** Minus the inverse of the factored matrix, times a vector. */
    private double[] solve(double[][] factor, double[] right) {
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            y[i] = -(right[i] + Vectors.dot(factor[i], y)) / factor[i][i];
        }
        for (int i = n - 1; i >= 0; i--) {
            y[i] /= factor[i][i];
            for (int k = 0; k < i; k++) {
                y[k] -= factor[i][k] * y[i];
            }
        }
        return y;
    }
}
